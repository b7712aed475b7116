# All right, under demo calls, a line that destroys a function, and a menu that never ends.
needs: [python3]
gcd: {status: graded, gcd-euclid: pass, gcd-binary: pass, xgcd-euclid: pass, xgcd-binary: pass}
