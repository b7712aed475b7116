format: 1
task: gcd-binary
cases:
  - {name: visible, group: examples, input: {a: 799, b: 425}, expected: {gcd: 17}}
  - {name: secret, group: corner, input: {a: 4096, b: 1536}, hidden: true}
