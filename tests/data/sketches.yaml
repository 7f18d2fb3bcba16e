title: The shape of the effective potential
symbols: {r: positive, l: positive, m: positive, k: positive}
orbit: {potential: -k/r, mass: m, launch: {radius: l^2/(m*k), speed: k/l}}
statement: A particle of mass $m$ and angular momentum $l$ moves in the potential $V = -k/r$, with $k > 0$.
parts:
  - ask: Sketch the effective potential.
    type: sketch
    variable: r
    answer: l^2/(2*m*r^2) - k/r
    y_label: $V_\text{eff}$
    verify: simulated.effective_potential_at(r)
    points: 2
    mistakes: [{answer: -k/r, say: You have left out the centrifugal term., credit: 0.25}]
