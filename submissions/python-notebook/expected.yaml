# Magics, a shell line, a broken cell, and a later definition that replaces a right one with a float division.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: fail float-division, xgcd-euclid: pass, xgcd-binary: missing}
