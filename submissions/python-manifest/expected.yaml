# bezout.yaml says how to call a function whose layout could not be found by trial.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: missing, xgcd-euclid: missing, xgcd-binary: missing}
