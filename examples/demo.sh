#!/bin/sh
# The whole story, from one problem to a class's gradebook. Usage: demo.sh OUTPUT-FOLDER
set -eu
here=$(dirname "$0")
out=$1
show() { printf '\n$ %s\n' "$*"; "$@"; }

show apsides generate "$here/satellite.yaml" --seed 1
show apsides answer "$here/satellite.yaml" --seed 1 "a=7,6 km/s"
show apsides answer "$here/satellite.yaml" --seed 1 "a=7596"
show apsides answer "$here/satellite.yaml" --seed 1 "a=27.3 km/s"

# The pages under /teach find an exam by its file, so a copy goes beside what is built from it.
mkdir -p "$out"
cp "$here/midterm.yaml" "$here/satellite.yaml" "$out"
show apsides build "$out/midterm.yaml" --roster "$here/roster.csv" -o "$out/midterm" --replace
show python "$here/sit_exam.py" "$out/midterm/key.csv" "$out/responses.csv"
show apsides grade "$out/midterm" "$out/responses.csv" --gradebook "$here/roster.csv" -o "$out/marks" --replace

printf '\nTo see this class in a browser, run this and open /teach:\n  apsides serve --exams %s\n' "$out"
