format: 1
title: Motion under any central force
topic: stability
level: 2
notation: [l]
given:
  n: {pick: [2, 3, 4, 5, 6, 7]}
symbols:
  m: {domain: positive, unit: kg}
  l: {domain: positive, unit: kg m^2/s}
statement: |
  A particle of mass $m$ moves in a central potential $V(r)$. Its angular momentum about the centre has size $\ell$.
parts:
  - parts:
      - ask: Explain why the particle stays in one plane.
        type: written
        solution: |
          The force is along $\vb{r}$, so its torque $\vb{r}\cross\vb{F}$ is zero, and $\vb{L} = \vb{r}\cross\vb{p}$ is constant.
          Since $\vb{r}\vdot\vb{L} = 0$ at all times, the particle stays in the plane through the centre that is normal to $\vb{L}$.
        rubric:
          - {for: Says that a central force has no torque, points: 1}
          - {for: 'Concludes that $\vb{L}$ is constant in direction', points: 1}
          - {for: 'Notes that $\vb{r}$ is always perpendicular to $\vb{L}$', points: 1}
      - ask: |
          Starting from Newton's second law in polar coordinates, with $\ell = mr^2\dot\theta$ constant, show that the energy
          $E = \half m\dot r^2 + \ell^2/(2mr^2) + V(r)$ obeys $\dot E = 0$.
        type: derivation
        points: 6
        symbols:
          t: {domain: real, unit: s}
          r: {domain: positive, unit: m, of: t}
          theta: {domain: real, of: t}
          V: {domain: real, unit: J, of: r}
          E: {domain: real, unit: J, of: t}
        answer: E_dot = 0
        laws: ["m*(r_ddot - r*theta_dot^2) = -V'(r)"]
        definitions: [l = m*r^2*theta_dot, E = m*r_dot^2/2 + l^2/(2*m*r^2) + V]
        orbit: {potential: 1 N/m*r^2/2, mass: m, apsides: [1 m, 2 m]}
        working: |
          The radial equation is m (r_ddot - r theta_dot^2) = -V'(r)
          With theta_dot = l/(m r^2), this gives m r_ddot = l^2/(m r^3) - V'(r).
          dE/dt = m r_dot r_ddot - l^2 r_dot/(m r^3) + V'(r) r_dot
          = r_dot (m r_ddot - l^2/(m r^3) + V'(r))
          dE/dt = 0
  - ask: |
      The particle is on a circle of radius $r_0$, and is given a small radial push. It then oscillates about the circle
      with angular frequency $\omega$, where $m\omega^2 = \Veff''(r_0)$. Show that
      $${{ answer }}.$$
    type: derivation
    points: 5
    symbols:
      r: {domain: positive, unit: m}
      r_0: {domain: positive, unit: m}
      omega: {domain: positive, unit: 1/s}
      V: {domain: real, unit: J, of: r}
      V_eff: {domain: real, unit: J, of: r}
    answer: m*omega^2 = V''(r_0) + 3*V'(r_0)/r_0
    laws: ["V_eff'(r_0) = 0"]
    definitions: [V_eff = V + l^2/(2*m*r^2), "m*omega^2 = V_eff''(r_0)"]
    orbit: {potential: 1 N/m*r^2/2, mass: m, circular: r_0}
    verify:
      omega: simulated.radial_frequency
      l: simulated.angular_momentum
      V_eff: simulated.effective_potential_at(r)
    working: |
      On the circle, V_eff'(r_0) = 0
      V'(r_0) = l^2/(m r_0^3)
      m omega^2 = V''(r_0) + 3 l^2/(m r_0^4)
      m omega^2 = V''(r_0) + 3 V'(r_0)/r_0
  - ask: Now let the force be $F(r) = -kr^{ {{ n }} }$, where $k > 0$.
    parts:
      - ask: Find the potential $V(r)$.
        type: formula
        points: 2
        symbols: {r: positive, k: positive}
        answer: k*r^(n + 1)/(n + 1)
        up_to: constant
        variable: r
        orbit: {force: -k*r^n, mass: m, circular: r}
        verify: simulated.mean_potential
        mistakes: [{answer: -k*r^(n + 1)/(n + 1), say: "The force is minus the slope of the potential."}]
        solution: Since $F = -\dv{V}{r}$, integrating gives $V = {{ answer }}$, plus any constant.
      - ask: For a nearly circular orbit, find the angle that the particle sweeps from its least distance to its greatest.
        points: 4
        answer: pi/sqrt(n + 3)
        unit: deg
        orbit: {force: -1 N*(r/(1 m))^n, mass: 1 kg, circular: 1 m}
        verify: simulated.apsidal_angle
        solution: |
          On the circle, $m\dot\theta^2 = V'(r_0)/r_0$. From (b), $\omega^2 = {{ n + 3 }}\,\dot\theta^2$. The particle takes a time
          $\pi/\omega$ to go from one apsis to the next, so it sweeps $\pi\dot\theta/\omega = {{ answer }}$.
