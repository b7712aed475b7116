functions:
  gcd-euclid: {function: "lab.py:run", arguments: "7, line(a, b)", answer: "gcd=result[1]"}
