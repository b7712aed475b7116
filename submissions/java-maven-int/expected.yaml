# Plain Java in a Maven layout: int and long, a private method, an out-array, fields, and a file that does not compile.
gcd: {status: graded, gcd-euclid: fail overflow, gcd-binary: fail overflow, xgcd-euclid: fail overflow, xgcd-binary: fail overflow}
fields:
  {status: graded, gcd-euclid: fail overflow, gcd-binary: fail overflow, xgcd-euclid: fail overflow, crt: fail overflow,
   garner: missing, gauss: missing}
