# An exit, an endless loop and an exception each cost only the cases that they hit.
gcd: {status: graded, gcd-euclid: fail crash, gcd-binary: fail time-limit, xgcd-euclid: fail error, xgcd-binary: missing}
