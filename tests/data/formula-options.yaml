format: 1
title: Forms of a central-force answer
symbols:
  m: {domain: positive, unit: kg}
  k: {domain: positive, unit: J m}
statement: A particle of mass $m$ moves in the potential $V = -k/r$.
parts:
  - ask: How does the period of a circular orbit depend on its radius $a$?
    type: formula
    symbols: {a: {domain: positive, unit: m}}
    answer: a^(3/2)
    up_to: factor
    variable: a
    orbit: {potential: -k/r, mass: m, circular: a}
    verify: simulated.orbital_period
    mistakes:
      - {answer: a^3, say: That is the square of the period.}

  - ask: Find the energy of a circular orbit of radius $a$, taking $V = 0$ at $r = a_0$.
    type: formula
    symbols: {a: {domain: positive, unit: m}, a_0: {domain: positive, unit: m}}
    answer: k/a_0 - k/(2*a)
    up_to: constant
    variable: a
    orbit: {potential: -k/r, mass: m, circular: a}
    verify: simulated.energy

  - ask: A term is added to $V$, so that the force is $-k(1/r^2 + b a/r^3)$. Find the apsidal angle if $\ell^2 = mka$.
    type: formula
    symbols: {a: {domain: positive, unit: m}, b: {domain: [0, 0.1]}}
    in_terms_of: [b]
    answer: pi*(1 + b/2)
    series: {in: b, order: 1}
    orbit:
      force: -k*(1/r^2 + b*a/r^3)
      mass: m
      launch: {radius: 1.2*a, speed: sqrt(k/(m*a))/1.2}
    verify: simulated.apsidal_angle

  - ask: Solve the orbit equation for $u = 1/r$, with angular momentum $\ell$.
    type: formula
    symbols:
      l: {domain: positive, unit: J s}
      A: {unit: 1/m}
      phi: real
      theta: real
    answer: m*k/l^2 + A*cos(theta - phi)
    arbitrary: [A, phi]
    variable: theta
    orbit: {potential: -k/r, mass: m, angular_momentum: l, energy: -0.4*m*k^2/l^2}
    verify: 1/simulated.radius_at_angle(theta)

  - ask: Write down the Laplace–Runge–Lenz vector.
    type: formula
    symbols:
      r: {domain: vector, unit: m}
      p: {domain: vector, unit: kg m/s}
    assume: p^2*abs(r) < 1.5*m*k
    answer: p × (r × p) - m*k*r_hat
    orbit:
      potential: -k/r
      mass: m
      launch: {radius: abs(r), speed: abs(p)/m, angle: acos(r · p/(abs(r)*abs(p)))}
    verify: abs(answer) = m*k*simulated.eccentricity
    mistakes:
      - {answer: (r × p) × p - m*k*r_hat, say: Check the order of the cross product.}
