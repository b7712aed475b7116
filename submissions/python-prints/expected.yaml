# Answers are only printed, after a trace; one as an equation.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: missing, xgcd-euclid: pass, xgcd-binary: missing}
