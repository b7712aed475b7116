build: g++ -O1 -o lab lab.cpp
run: ./lab
functions: {gcd-binary: none, xgcd-binary: none}
