# From the gcd to systems of congruences and linear systems over GF(p).
format: 1
name: fields
domain: positive
tasks:
  - {task: gcd-euclid, points: 10}
  - {task: gcd-binary, points: 15}
  - {task: xgcd-euclid, points: 15}
  - {task: crt, points: 20}
  - {task: garner, points: 20}
  - {task: gauss, points: 20}
