# Subtraction handed in as Euclid, and Euclid handed in as the binary algorithm.
needs: [python3]
gcd: {status: graded, gcd-euclid: fail repeated-subtraction, gcd-binary: fail wrong-method, xgcd-euclid: missing, xgcd-binary: missing}
