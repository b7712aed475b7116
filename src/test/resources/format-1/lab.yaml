format: 1
name: Stored lab
seed: 7
lang: en
pass-mark: 60
partial-credit: false
penalties: {wrong-method: 25%, forbidden: 1}
limits:
  {step-factor: 80, cpu-seconds: 4, waiting-seconds: 3, build-seconds: 40, memory-mb: 256, output-bytes: 1000000,
   answer-bytes: 100000, processes: 8, scratch-mb: 16}
groups:
  small: {weight: 50, count: 20}
  corner: {count: 10}
  large: {count: 6, bits: 80, dimension: 3}
tasks:
  - {task: gcd-euclid, points: 30, domain: ordered}
  - {task: gcd-binary, points: 50, domain: ordered, built-in-cases: false}
  - {task: gauss, points: 20, one-solution: true}
cases: [cases.yaml]
