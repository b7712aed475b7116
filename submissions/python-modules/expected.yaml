# Several modules: pairs for CRT, moduli first for Garner, an augmented matrix, and polynomials from the lowest degree.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: missing, xgcd-euclid: pass, xgcd-binary: missing}
fields: {status: graded, gcd-euclid: pass, gcd-binary: missing, xgcd-euclid: pass, crt: pass, garner: pass, gauss: pass}
polynomials: {status: graded, poly-xgcd: pass, poly-gcd-z: fail content-dropped}
