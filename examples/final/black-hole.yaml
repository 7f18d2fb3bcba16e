format: 1
title: Orbits of a black hole
topic: stability
level: 2
notation: [l]
natural_units: G = M = c = 1
given:
  l: {from: 4.3, to: 6.5, step: 0.01}
let:
  r_c: l^2*(1 + sqrt(1 - 12/l^2))/2
orbit: {potential: -1/r - l^2/r^3, mass: 1, circular: r_c}
statement: |
  Near a black hole of mass $M$, a particle of unit mass and angular momentum $\ell$ moves in the effective potential
  \[ \Veff(r) = -\frac{1}{r} + \frac{\ell^2}{2r^2} - \frac{\ell^2}{r^3}. \]
parts:
  - ask: Take $\ell = {{ l }}$.
    parts:
      - ask: Sketch $\Veff(r)$, showing its sign at each maximum and minimum.
        type: sketch
        points: 5
        symbols: {r: positive}
        variable: r
        y_label: $V_\text{eff}$
        answer: -1/r + l^2/(2*r^2) - l^2/r^3
        verify: simulated.effective_potential_at(r)
        mistakes: [{answer: -1/r + l^2/(2*r^2), say: That is the Newtonian curve. Which term wins at small r?, credit: 0.4}]
        solution: The last term wins at small $r$, and the first at large $r$. Between them are a barrier and a shallow well.
      - ask: Find the radius of the stable circular orbit.
        points: 4
        answer: r_c
        verify: simulated.stable_radius
        mistakes: [{answer: l^2 - r_c, say: That circular orbit is unstable., credit: 0.5}]
        solution: $\Veff' = 0$ gives $r^2 - \ell^2 r + 3\ell^2 = 0$. The minimum is the larger root, $r = {{ answer }}$.
  - ask: |
      For any circular orbit of radius $R$, show that $\ell^2 = R^2/(R - 3)$.
    type: derivation
    points: 4
    symbols:
      l: positive
      r: positive
      R: {domain: [3, inf]}
      V_eff: {domain: real, of: r, aliases: [V]}
    answer: l^2 = R^2/(R - 3)
    laws: ["V_eff'(R) = 0"]
    definitions: [V_eff = -1/r + l^2/(2*r^2) - l^2/r^3]
    working: |
      On a circle, V_eff'(R) = 0
      1/R^2 - l^2/R^3 + 3 l^2/R^4 = 0
      R^2 = l^2 (R - 3)
      l^2 = R^2/(R - 3)
  - ask: |
      A nearly circular orbit has a large radius, $R = 1/x$. Find the angle from one periapsis to the next.
    type: formula
    points: 6
    symbols: {x: {domain: [0, 0.1]}}
    answer: 2*pi*(1 + 3*x)
    series: {in: x, order: 1}
    orbit: {potential: -1/r - 1/(x*(1 - 3*x)*r^3), circular: 1/x}
    verify: 2*simulated.apsidal_angle
    mistakes: [{answer: 6*pi*x, say: "That is the advance of the periapsis, and not the whole angle.", credit: 0.5}]
    solution: |
      Use (b) to remove $\ell$ from the radial frequency and from the angular speed:
      \begin{align*}
        \omega^2 &= \Veff''(R) = \frac{R - 6}{R^3(R - 3)}, \\
        \dot\theta^2 &= \frac{\ell^2}{R^4} = \frac{1}{R^2(R - 3)}.
      \end{align*}
      The angle is $2\pi\dot\theta/\omega = 2\pi/\sqrt{1 - 6x} \approx 2\pi + 6\pi x$.
