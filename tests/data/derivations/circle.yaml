title: The third law
constants: [G, M_earth]
given: {r: {from: 7000, to: 42000, step: 100, unit: km}}
orbit: {gravity: G*M_earth, circular: r}
statement: A satellite of mass $m$ moves on a circle of radius $r$ about a planet of mass $M$.
parts:
  - ask: Show that $T^2 = 4\pi^2 r^3/(GM)$.
    type: derivation
    points: 3
    symbols:
      G: {domain: positive, unit: m^3/(kg s^2)}
      M: {domain: positive, unit: kg}
      m: {domain: positive, unit: kg}
      r: {domain: positive, unit: m}
      v: {domain: positive, unit: m/s}
      T: {domain: positive, unit: s}
      omega: {domain: positive, unit: 1/s}
    answer: T^2 = 4*pi^2*r^3/(G*M)
    laws: [G*M*m/r^2 = m*v^2/r]
    definitions: [v = omega*r, omega = 2*pi/T]
    working: |
      Gravity supplies the centripetal force: G M m/r^2 = m v^2/r
      The mass $m$ cancels.
      v^2 = G M/r
      One turn takes the time $T$.
      With v = 2 pi r/T, this gives 4 pi^2 r^2/T^2 = G M/r.
      T^2 = 4 pi^2 r^3/(G M)
    verify: {T: simulated.orbital_period, v: simulated.speed, M: M_earth}
  - ask: Find $T$ for an orbit of radius {{ r }} about the Earth.
    answer: 2*pi*sqrt(r^3/(G*M_earth))
    unit: h
    verify: simulated.orbital_period
