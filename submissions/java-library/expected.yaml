# The library does the work of one task, and only checks the answer of the other.
gcd: {status: graded, gcd-euclid: pass, gcd-binary: fail library-call, xgcd-euclid: missing, xgcd-binary: missing}
