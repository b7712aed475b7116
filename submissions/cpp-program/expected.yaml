# Any language, through build: and run:. It needs g++, and bubblewrap or --sandbox none. long long fails the large group.
needs: [g++]
gcd: {status: graded, gcd-euclid: fail, gcd-binary: missing, xgcd-euclid: fail, xgcd-binary: missing}
