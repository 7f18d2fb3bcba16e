format: 1
title: Two stars in a circle
topic: two-body
natural_units: G = M = 1
given:
  q: {from: 1.5, to: 4, step: 0.25}
  d: {from: 2, to: 6, step: 0.2}
let:
  v: sqrt((1 + q)/d)
  T: 2*pi*d/v
bodies:
  potential: -G*m_i*m_j/r
  start:
    - {mass: M, position: [d*q/(1 + q), 0], velocity: [0, v*q/(1 + q)]}
    - {mass: q*M, position: [-d/(1 + q), 0], velocity: [0, -v/(1 + q)]}
statement: |
  Stars of masses $M$ and ${{ q }}M$ circle their centre of mass anticlockwise, a distance {{ d }} apart.
  The lighter one starts on the positive $x$ axis.
parts:
  - ask: Find the period.
    answer: T
    verify: simulated.orbital_period
  - ask: Find the lighter star's velocity after an eighth of a period.
    type: vector
    answer: [-v*q/(1 + q)*sin(45 deg), v*q/(1 + q)*cos(45 deg)]
    verify: ["simulated.vx(1, T/8)", "simulated.vy(1, T/8)"]
