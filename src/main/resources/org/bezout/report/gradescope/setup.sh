#!/usr/bin/env bash
# Gradescope runs this once, to build the image. Add any packages that your students may use.
set -euo pipefail

export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install -y --no-install-recommends openjdk-17-jdk-headless python3 python3-numpy python3-sympy bubblewrap g++
