# A language without a worker is never a silent zero.
gcd: {status: review, gcd-euclid: review, gcd-binary: review, xgcd-euclid: review, xgcd-binary: review}
