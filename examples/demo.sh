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
cp "$here/midterm.yaml" "$here/quiz.yaml" "$here/satellite.yaml" "$here/equal-areas.yaml" "$out"
show apsides build "$out/midterm.yaml" --roster "$here/roster.csv" -o "$out/midterm" --replace
show python "$here/sit_exam.py" "$out/midterm/key.csv" "$out/responses.csv"
show apsides grade "$out/midterm" "$out/responses.csv" --gradebook "$here/roster.csv" -o "$out/marks" --replace

# A quiz that four students sat on paper. Its pages wait at the marking desk.
show apsides build "$out/quiz.yaml" --roster "$here/roster.csv" -o "$out/quiz" --no-solutions --replace
show python "$here/scan_exam.py" "$out/quiz" "$out/pile.pdf" 4
show apsides scan "$out/quiz" "$out/pile.pdf"
show apsides grade "$out/quiz" -o "$out/quiz-marks" --replace

printf '\nTo see both exams in a browser, run this and open /teach:\n  apsides serve --exams %s\n' "$out"
