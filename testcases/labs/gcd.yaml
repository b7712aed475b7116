# The four gcd algorithms, for 0 < b ≤ a.
format: 1
name: gcd
domain: ordered
tasks:
  - {task: gcd-euclid, points: 25}
  - {task: gcd-binary, points: 25}
  - {task: xgcd-euclid, points: 25}
  - {task: xgcd-binary, points: 25}
