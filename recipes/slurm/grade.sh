#!/bin/sh
#SBATCH --job-name=bezout-grade
#SBATCH --cpus-per-task=2
#SBATCH --mem=3G
#SBATCH --time=1:00:00
# One task of the array that submit.sh starts.
exec "$BEZOUT" grade "$CLASS" --shard "$SLURM_ARRAY_TASK_ID/$SHARDS" --out "$OUT/shard-$SLURM_ARRAY_TASK_ID" \
    --jobs "$SLURM_CPUS_PER_TASK" "$@"
