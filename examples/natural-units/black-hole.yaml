format: 1
title: Circular orbits of a black hole
topic: stability
level: 3
natural_units: G = M = c = 1
given:
  l: {from: 3.6, to: 6.0, step: 0.01}
let:
  r_in: l^2*(1 - sqrt(1 - 12/l^2))/2
  r_out: l^2*(1 + sqrt(1 - 12/l^2))/2
orbit: {potential: -1/r - l^2/r^3, mass: 1, circular: r_out}
statement: |
  Near a black hole of mass $M$, a particle of unit mass with angular momentum $l = {{ l }}$ moves in the effective potential
  $$V_\text{eff} = -\frac{1}{r} + \frac{l^2}{2r^2} - \frac{l^2}{r^3}.$$
figure: {kind: potential, alt: A barrier and then a shallow well., range: [2.2, 40], units: [1, 1], limits: [-0.1, 0.4], turning_points: false}
parts:
  - ask: Find the radii of the circular orbits.
    type: set
    answer: [r_in, r_out]
    verify: [simulated.unstable_radius, simulated.stable_radius]
  - ask: Find the angular frequency of small radial oscillations about the stable one.
    answer: orbit.radial_frequency
  - ask: A circular orbit of radius $R > 3$ has $l^2 = R^2/(R - 3)$. For which $R$ is it stable?
    type: range
    variable: R
    symbols: {R: {domain: [3, inf]}}
    answer: R > 6
    orbit: {potential: -1/r - R^2/((R - 3)*r^3), circular: R}
    verify: simulated.stable
