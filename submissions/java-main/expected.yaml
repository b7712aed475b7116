# No functions: one main reads standard input, and the other starts with constants.
gcd: {status: graded, gcd-euclid: pass, gcd-binary: missing, xgcd-euclid: fail overflow, xgcd-binary: missing}
