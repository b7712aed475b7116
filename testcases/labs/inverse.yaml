# The four gcd algorithms and the modular inverse, zero included.
format: 1
name: inverse
domain: non-negative
tasks:
  - {task: gcd-euclid, points: 20}
  - {task: gcd-binary, points: 20}
  - {task: xgcd-euclid, points: 20}
  - {task: xgcd-binary, points: 20}
  - {task: mod-inverse, points: 20}
