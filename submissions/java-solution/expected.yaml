# All twelve tasks through org.bezout.api.Solution, all right.
gcd: {status: graded, gcd-euclid: pass, gcd-binary: pass, xgcd-euclid: pass, xgcd-binary: pass}
all:
  {status: graded, gcd-euclid: pass, gcd-binary: pass, xgcd-euclid: pass, xgcd-binary: pass, mod-inverse: pass,
   linear-congruence: pass, crt: pass, garner: pass, gauss: pass, poly-divide: pass, poly-xgcd: pass, poly-gcd-z: pass}
