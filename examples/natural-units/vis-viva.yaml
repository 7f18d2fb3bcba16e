format: 1
title: An ellipse in natural units
topic: kepler-orbits
natural_units: G = M = 1
given:
  r_p: {from: 1.1, to: 2.5, step: 0.1}
  r_a: {from: 4, to: 9, step: 0.25}
let:
  a: (r_p + r_a)/2
orbit: {gravity: G*M, apsides: [r_p, r_a]}
statement: A satellite orbits a planet of mass $M$. Its distance from the centre varies from {{ r_p }} to {{ r_a }}.
figure: {kind: orbit, alt: An ellipse with the planet at one focus., labels: {periapsis: P, apoapsis: A}}
parts:
  - ask: Find the semi-major axis.
    answer: a
    verify: simulated.semi_major_axis
  - ask: Find the speed at P.
    answer: sqrt(2/r_p - 1/a)
    verify: simulated.speed_at(r_p)
    solution: By vis-viva, $v = \sqrt{2/r - 1/a} = {{ answer }}$.
  - ask: Find the period.
    answer: orbital_period(G*M, a)
    verify: simulated.radial_period
