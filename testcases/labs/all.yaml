# Every task, on integers of either sign.
format: 1
name: all
domain: integers
tasks:
  - {task: gcd-euclid, points: 8}
  - {task: gcd-binary, points: 8}
  - {task: xgcd-euclid, points: 8}
  - {task: xgcd-binary, points: 8}
  - {task: mod-inverse, points: 8}
  - {task: linear-congruence, points: 8}
  - {task: crt, points: 8}
  - {task: garner, points: 9}
  - {task: gauss, points: 9}
  - {task: poly-divide, points: 8}
  - {task: poly-xgcd, points: 9}
  - {task: poly-gcd-z, points: 9}
