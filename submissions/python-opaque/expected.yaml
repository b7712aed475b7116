# Names that say nothing, in no order; (x, y, d); and a helper that is no task.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: pass, xgcd-euclid: pass, xgcd-binary: missing}
