format: 1
title: A quartic oscillator
topic: oscillations
level: 2
natural_units: k = m = 1
notation: [k, m]
given:
  A: {from: 1.50, to: 4.00, step: 0.01}
let:
  E: k*A^4/4
well: {potential: k*x^4/4, mass: m, position: A}
statement: A particle of mass $m$ is released from rest at $x = {{ A }}$ in the potential $V = kx^4/4$.
parts:
  - ask: Find its energy.
    answer: E
    verify: simulated.energy
  - ask: Find its greatest speed.
    answer: sqrt(2*E)
    verify: simulated.speed_at(0)
  - ask: Find the period.
    answer: well.period
