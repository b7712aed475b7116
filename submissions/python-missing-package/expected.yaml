needs: [python3]
gcd: {status: review, gcd-euclid: pass, gcd-binary: missing, xgcd-euclid: review, xgcd-binary: missing}
