name: Bezout
description: Check a number-theory lab, with a step summary and annotations on the student's lines.

inputs:
  path:
    description: The folder or file to check.
    default: .
  lab:
    description: A built-in lab's name, or a lab file. By default, the lab.yaml in the path or the repository's root.
    default: ""
  lang:
    description: en or ru. By default, the lab's language.
    default: ""
  sandbox:
    description: auto, bwrap or none. The build and run commands of a bezout.yaml need bwrap or none.
    default: auto

outputs:
  reports:
    description: The folder that holds results.json, junit.xml and the other reports.
    value: ${{ steps.check.outputs.reports }}

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: "17"
    # Inputs reach the script as variables, never as its text, so none can run as code.
    - id: check
      shell: bash
      env:
        BEZOUT_INPUT_PATH: ${{ inputs.path }}
        BEZOUT_INPUT_LAB: ${{ inputs.lab }}
        BEZOUT_INPUT_LANG: ${{ inputs.lang }}
        BEZOUT_INPUT_SANDBOX: ${{ inputs.sandbox }}
      run: |
        reports=$(mktemp -d "${RUNNER_TEMP:-/tmp}/bezout-XXXXXX")
        echo "reports=$reports" >>"${GITHUB_OUTPUT:-/dev/null}"
        options=(--out "$reports" --format github "--sandbox=${BEZOUT_INPUT_SANDBOX:-auto}")
        [ -z "$BEZOUT_INPUT_LAB" ] || options+=("--lab=$BEZOUT_INPUT_LAB")
        [ -z "$BEZOUT_INPUT_LANG" ] || options+=("--lang=$BEZOUT_INPUT_LANG")
        sh "$GITHUB_ACTION_PATH/bezout" check "${options[@]}" -- "${BEZOUT_INPUT_PATH:-.}"
