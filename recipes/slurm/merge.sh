#!/bin/sh
#SBATCH --job-name=bezout-merge
#SBATCH --mem=1G
#SBATCH --time=0:15:00
# The job that submit.sh starts after the array. Shards are named one by one, since an earlier run may have had more.
set -eu
for shard in $(seq "$SHARDS"); do
    set -- "$@" "$OUT/shard-$shard"
done
exec "$BEZOUT" merge "$@" --out "$OUT/merged"
