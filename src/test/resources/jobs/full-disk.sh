#!/usr/bin/env bash
# Usage, in a mount namespace of its own: full-disk.sh DIR COMMAND...
# Runs a job that writes DIR/disk/out on a disk that grows until the job ends, and copies the result to DIR/kept.
set -euo pipefail
dir=$1
shift
mkdir "$dir/disk"
mount -t tmpfs tmpfs "$dir/disk"

# The disk fills during the tasks, while their logs are joined, and while the tables are written.
for size in 200k 900k 1600k; do
  mount -o "remount,size=$size" "$dir/disk"
  status=0
  "$@" 2>&1 || status=$?
  [[ $status == 1 && ! -e $dir/disk/out/sweep.csv ]] || { echo "status $status on $size"; exit 1; }
done
mount -o remount,size=50m "$dir/disk"
"$@" 2>&1
cp -r "$dir/disk/out" "$dir/kept"
