#!/bin/sh
# Grades a class as a Slurm job array, and merges the shards when all of them have succeeded.
#
#     submit.sh SHARDS CLASS OUT [options of bezout grade]
#
# BEZOUT names the launcher, if it is not on the PATH. It, CLASS and OUT must be on a file system that the nodes share.
# Slurm's own variables, such as SBATCH_PARTITION, SBATCH_ACCOUNT and SBATCH_TIMELIMIT, apply.
set -eu

if [ $# -lt 3 ]; then
    echo "usage: $0 SHARDS CLASS OUT [options of bezout grade]" >&2
    exit 2
fi
export BEZOUT="${BEZOUT:-bezout}" SHARDS="$1" CLASS="$2" OUT="$3"
shift 3
here=$(dirname "$0")
mkdir -p "$OUT/logs"

# Once here, instead of once in every job. The jobs also work without it.
"$BEZOUT" --prepare || true

array=$(sbatch --parsable --array="1-$SHARDS" --output="$OUT/logs/grade-%a.log" "$here/grade.sh" "$@")
merge=$(sbatch --parsable --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes \
    --output="$OUT/logs/merge.log" "$here/merge.sh")
echo "Job $array grades, and job $merge then writes $OUT/merged/index.html."
