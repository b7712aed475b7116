# Names that say nothing, in no order; (x, y, d); and a helper that is no task.
gcd: {status: graded, gcd-euclid: pass, gcd-binary: pass, xgcd-euclid: pass, xgcd-binary: missing}
