# Another lab has an extended Euclid as a helper, and the report has a copy of the code that differs from the script.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: fail lost-power-of-two, xgcd-euclid: missing, xgcd-binary: missing}
