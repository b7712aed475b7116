# The code is only in a Quarto report. The extended algorithm fails when b divides a.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: missing, xgcd-euclid: fail exact-multiple, xgcd-binary: missing}
