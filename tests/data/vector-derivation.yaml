format: 1
title: The conserved vectors of the Kepler problem
symbols:
  m: {domain: positive, unit: kg}
  k: {domain: positive, unit: J m}
  t: {unit: s}
  r: {domain: vector, unit: m, of: t}
  p: {domain: vector, unit: kg m/s, of: t}
  L: {domain: vector, unit: J s, of: t}
  A: {domain: vector, unit: kg J m, of: t}
orbit: {potential: -k/r, mass: m, apsides: [1 m, 2 m]}
statement: A particle of mass $m$ and momentum $\mathbf p$ moves in the potential $V = -k/r$.
parts:
  - ask: Show that $\mathbf A = \mathbf p \times \mathbf L - mk\hat{\mathbf r}$ is conserved.
    type: derivation
    answer: dA/dt = 0
    laws: [dp/dt = -k*r/abs(r)^3]
    definitions: [A = p × L - m*k*r_hat, L = r × p, p = m*r_dot]
    working: |
      Newton's law: dp/dt = -k r/|r|^3
      The force is central, so dL/dt = r × dp/dt = 0
      d/dt(p × L) = -k r × (r × p)/|r|^3
      = -k ((r·p) r - r^2 p)/|r|^3
      = m k d(r_hat)/dt
      so dA/dt = 0
