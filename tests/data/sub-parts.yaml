format: 1
title: A satellite in a circular orbit
given:
  r: 8000 km
  GM: 4.0e14 m^3/s^2
  m: 500 kg
let:
  v: sqrt(GM/r)
  T: 2*pi*r/v
statement: A satellite circles a planet with $GM = {{ GM }}$.
parts:
  - ask: The radius of its orbit is {{ r }}.
    parts:
      - {ask: Find its speed., answer: v, unit: km/s, hints: [Gravity supplies the centripetal force.]}
      - {ask: Find its period., answer: T, unit: s, points: 2}
  - ask: Its mass is {{ m }}. Find its kinetic energy.
    answer: m*v^2/2
    unit: GJ
