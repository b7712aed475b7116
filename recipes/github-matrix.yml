# For a private repository that holds lab.yaml and the class in submissions/. Copy it to .github/workflows/, and set the
# variable BEZOUT_REPOSITORY to OWNER/NAME. The artifacts hold every student's grade, and the hidden cases.
name: Grade the class
on: workflow_dispatch
permissions:
  contents: read

jobs:
  # Once, because merge refuses shards of different builds.
  build:
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.BEZOUT_REPOSITORY }}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17}
      - run: cp -R "$(./bezout --print-home)" bezout-build
      - uses: actions/upload-artifact@v4
        with: {name: bezout-build, path: bezout-build, retention-days: 1}

  grade:
    needs: build
    runs-on: ubuntu-22.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
        with: {persist-credentials: false}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17}
      - uses: actions/download-artifact@v4
        with: {name: bezout-build, path: bezout-build}
      - run: sudo apt-get update && sudo apt-get install -y bubblewrap python3-numpy python3-sympy
      - run: >-
          sh bezout-build/bin/bezout grade submissions --lab lab.yaml
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out shard
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shard/results.json
          retention-days: 1

  merge:
    needs: grade
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17}
      - uses: actions/download-artifact@v4
      - run: sh bezout-build/bin/bezout merge shard-* --out results
      - uses: actions/upload-artifact@v4
        with: {name: results, path: results}
