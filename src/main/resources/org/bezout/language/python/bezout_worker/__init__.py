"""Lists and calls what a Python submission holds, for the grader at the other end of the wire.

A worker starts for every submission, so these modules import little: `typing` only while types are checked.
"""
