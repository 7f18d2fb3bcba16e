format: 1
title: Why the areas are equal
given:
  r: {from: 2, to: 9, step: 0.1, unit: m}
  v: {from: 11, to: 40, step: 1, unit: m/s}
statement: A puck under a central force passes {{ r }} from the centre at {{ v }}, at right angles to the radius.
parts:
  - ask: At what rate does its radius sweep out area?
    answer: r*v/2
    unit: m^2/s
    solution: The triangle swept in a time $dt$ has area $rv\,dt/2$.
    rubric:
      - {for: "Uses the triangle's area, $rv\\,dt/2$", points: 1.5}
      - {for: "Gets {{ answer }}", points: 0.5}
  - ask: Explain why that rate never changes.
    type: written
    solution: A central force exerts no torque about the centre, so $L = m r^2 \dot\theta$ is constant. The rate is $L/2m$.
    rubric:
      - {for: Says that the torque is zero, points: 1}
      - {for: Links the rate to $L/2m$, points: 2}
