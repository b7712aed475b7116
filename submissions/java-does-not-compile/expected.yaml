gcd: {status: compile-error, gcd-euclid: missing, gcd-binary: missing, xgcd-euclid: missing, xgcd-binary: missing}
