# No functions: each cell starts with its inputs as constants, and a script reads standard input.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: pass, xgcd-euclid: pass, xgcd-binary: missing}
