# A Solution with one slip in each task that it attempts.
gcd: {status: graded, gcd-euclid: pass, gcd-binary: fail lost-power-of-two, xgcd-euclid: fail swapped-coefficients, xgcd-binary: missing}
fields:
  {status: graded, gcd-euclid: pass, gcd-binary: fail lost-power-of-two, xgcd-euclid: fail swapped-coefficients,
   crt: fail not-reduced, garner: missing, gauss: missing}
