format: 1
title: The effective potential of a planet
topic: effective-potential
level: 2
natural_units: G = M = m = 1
given:
  n: {pick: [2, 3, 4, 5, 6, 7]}
symbols: {l: positive, r: positive}
orbit: {potential: -G*M*m/r, mass: m, angular_momentum: l, energy: -1/(2*n*l^2)}
statement: A planet of mass $m$ and angular momentum $l$ orbits a star of mass $M$.
figure: {kind: potential, alt: The effective potential and the planet's energy., range: [0.4, 16], limits: [-0.6, 0.3]}
parts:
  - ask: Write down the effective potential.
    type: formula
    answer: -1/r + l^2/(2*r^2)
    verify: simulated.effective_potential_at(r)
  - ask: Find the radius of a circular orbit with this angular momentum.
    type: formula
    answer: l^2/(G*M*m^2)
    in_terms_of: [l]
    verify: simulated.stable_radius
  - ask: The planet's energy is ${{ -1/(2*n*l^2) }}$. Find its greatest distance from the star.
    type: formula
    answer: n*l^2*(1 + sqrt(1 - 1/n))
    in_terms_of: [l]
    verify: simulated.r_max
