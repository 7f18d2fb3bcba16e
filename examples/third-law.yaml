title: The third law on a circle
symbols: {G: positive, M: positive, m: positive, r: positive, v: positive, T: positive, omega: positive}
orbit: {gravity: G*M, mass: m, circular: r}
statement: A satellite of mass $m$ moves at speed $v$ on a circle of radius $r$, about a planet of mass $M$.
parts:
  - ask: Show that its period $T$ satisfies {{ answer }}.
    type: derivation
    points: 3
    answer: T^2 = 4*pi^2*r^3/(G*M)
    laws: [G*M*m/r^2 = m*v^2/r]
    definitions: [v = omega*r, omega = 2*pi/T]
    working: |
      Gravity supplies the centripetal force: G M m/r^2 = m v^2/r
      The mass cancels: v^2 = G M/r
      With v = 2 pi r/T, this gives 4 pi^2 r^2/T^2 = G M/r.
      T^2 = 4 pi^2 r^3/(G M)
