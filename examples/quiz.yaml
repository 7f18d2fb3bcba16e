format: 1
title: Quiz on paper
course: Classical Mechanics
seed: another-sample-seed-that-is-no-secret
problems:
  - satellite.yaml
  - {use: kepler-orbits/ellipse-from-altitudes, points: 5}
  - equal-areas.yaml
