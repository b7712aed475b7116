format: 1
submissions:
  julia: {score: 80, reason: Read by eye}
  python-wrong-method:
    functions:
      gcd-euclid: {function: "gcd.py:gcd_euclid", arguments: "a, b", answer: "gcd=result"}
      gauss: none
