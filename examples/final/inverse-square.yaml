format: 1
title: The inverse-square force
topic: kepler-orbits
level: 2
notation: [l]
given:
  E_0: {from: -9.5, to: -2.5, step: 0.1, unit: J}
symbols:
  m: {domain: positive, unit: kg}
  k: {domain: positive, unit: J m}
statement: |
  A particle of mass $m$ is bound by the force $\vb{F} = -k\,\vb{r}/r^3$, where $k > 0$. It has momentum $\vb{p}$, and
  angular momentum $\vb{L}$ of size $\ell$.
parts:
  - ask: |
      With $u = 1/r$, the shape of the orbit obeys
      \begin{equation}
        \dv[2]{u}{\theta} + u = \frac{mk}{\ell^2}. \label{orbit}
      \end{equation}
      Solve Eq.~\eqref{orbit} for $u(\theta)$.
    type: formula
    points: 3
    symbols:
      l: {domain: positive, unit: kg m^2/s}
      theta: real
      A: {domain: real, unit: 1/m}
      phi: real
    answer: m*k/l^2 + A*cos(theta - phi)
    arbitrary: [A, phi]
    variable: theta
    orbit: {potential: -k/r, mass: m, angular_momentum: l, energy: -0.4*m*k^2/l^2}
    verify: 1/simulated.radius_at_angle(theta)
    solution: A constant solves the equation, and any harmonic oscillation in $\theta$ may be added to it. So $u = {{ answer }}$.
  - ask: The Runge–Lenz vector is $\vb{A} = \vb{p}\cross\vb{L} - mk\,\vb{r}/r$.
    parts:
      - ask: Write $\vb{A}$ in terms of $m$, $k$, $\vb{r}$ and $\vb{p}$ alone.
        type: formula
        points: 3
        symbols:
          r: {domain: vector, unit: m}
          p: {domain: vector, unit: kg m/s}
        assume: [p^2/(2*m) < k/abs(r)]
        answer: p^2*r - dot(r, p)*p - m*k*r_hat
        orbit: {potential: -k/r, mass: m, launch: {radius: abs(r), speed: abs(p)/m, angle: "acos(dot(r, p)/(abs(r)*abs(p)))"}}
        verify: abs(answer) = m*k*simulated.eccentricity
        solution: Put $\vb{L} = \vb{r}\cross\vb{p}$, and use the rule for a triple product.
      - ask: The vector $\vb{A}$ is constant. Say where it points, and what its constancy tells you about the orbit.
        type: written
        solution: |
          At periapsis $\vb{r}\vdot\vb{p} = 0$, so $\vb{A}$ lies along $\vb{r}$: it points from the centre of force to the periapsis.
          As $\vb{A}$ is constant, the periapsis never moves. The orbit does not precess, and so it closes after one turn.
        rubric:
          - {for: Says that it points to the periapsis, points: 2}
          - {for: "Concludes that the orbit does not precess, or that it closes", points: 2}
  - ask: Let $Q = \vb{r}\vdot\vb{p}$. The kinetic energy is $T$, and the potential energy is $V = -k/r$.
    parts:
      - ask: Write down Newton's second law for the particle, and use it to show that {{ answer }}.
        type: derivation
        points: 4
        symbols:
          t: {domain: real, unit: s}
          r: {domain: vector, unit: m, of: t}
          p: {domain: vector, unit: kg m/s, of: t}
          v: {domain: vector, unit: m/s, of: t}
          F: {domain: vector, unit: N, of: t}
          Q: {domain: real, unit: J s, of: t}
          T: {domain: positive, unit: J, of: t}
          V: {domain: negative, unit: J, of: t}
        answer: Q_dot = 2*T + V
        laws: [p_dot = F]
        definitions: ["Q = dot(r, p)", v = r_dot, p = m*v, T = m*v^2/2, V = -k/abs(r), F = -k*r/abs(r)^3]
        orbit: {potential: -k/r, mass: m, apsides: [1 m, 2 m]}
        working: |
          Newton's second law: dp/dt = -k r/|r|^3
          dQ/dt = v · p + r · dp/dt
          dQ/dt = m v^2 - k/|r|
          dQ/dt = 2 T + V
      - ask: Hence show that the time averages obey {{ answer }}.
        type: derivation
        points: 3
        symbols:
          t: {domain: real, unit: s}
          Q: {domain: real, unit: J s, of: t}
          T: {domain: positive, unit: J, of: t}
          V: {domain: negative, unit: J, of: t}
        answer: 2*avg(T) = -avg(V)
        laws: [avg(Q_dot) = 0]
        definitions: [Q_dot = 2*T + V]
        orbit: {potential: -k/r, mass: m, apsides: [1 m, 2 m]}
        verify:
          T: m*(simulated.vx(t)^2 + simulated.vy(t)^2)/2
          V: -k/simulated.radius_at_time(t)
        working: |
          Q is bounded, so <dQ/dt> = 0
          <dQ/dt> = 2 <T> + <V>
          2 <T> = -<V>
  - ask: The particle's energy is {{ E_0 }}. Find $\tavg{V}$.
    points: 3
    answer: 2*E_0
    unit: J
    orbit: {potential: -1 J m/r, mass: 1 kg, energy: E_0, angular_momentum: 0.1 J s}
    verify: simulated.mean_potential
    solution: The energy is constant, so $E = \tavg{T} + \tavg{V} = \half\tavg{V}$. Hence $\tavg{V} = 2E = {{ answer }}$.
