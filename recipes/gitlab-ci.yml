# For a private repository that holds lab.yaml and the class in submissions/. Copy it to .gitlab-ci.yml, and set the
# variable BEZOUT_REPOSITORY. The artifacts hold every student's grade, and the hidden cases.
stages: [build, grade, merge]

default:
  image: maven:3-eclipse-temurin-17

# Once, because merge refuses shards of different builds.
build:
  stage: build
  script:
    - git clone --depth 1 "$BEZOUT_REPOSITORY" /tmp/bezout
    - cp -R "$(/tmp/bezout/bezout --print-home)" bezout-build
  artifacts:
    paths: [bezout-build]
    expire_in: 1 day

grade:
  stage: grade
  parallel: 4
  script:
    - apt-get update && apt-get install -y --no-install-recommends bubblewrap python3 python3-numpy python3-sympy
    - sh bezout-build/bin/bezout grade submissions --lab lab.yaml
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX"
  artifacts:
    paths: [shards/*/results.json]
    expire_in: 1 day

merge:
  stage: merge
  script:
    - sh bezout-build/bin/bezout merge shards/* --out results
  artifacts:
    paths: [results]
    reports:
      junit: results/junit.xml
