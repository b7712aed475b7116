# The gcd of polynomials, over GF(p) and over Z.
format: 1
name: polynomials
domain: ordered
tasks:
  - {task: poly-xgcd, points: 50}
  - {task: poly-gcd-z, points: 50}
