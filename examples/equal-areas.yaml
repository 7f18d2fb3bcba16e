format: 1
title: Equal areas
given:
  r: {from: 2, to: 9, step: 0.1, unit: m}
  v: {from: 11, to: 40, step: 1, unit: m/s}
statement: >
  A puck moves under a central force. It passes {{ r }} from the centre at {{ v }}, at right angles to the radius.
parts:
  - ask: Explain why its radius sweeps out area at a steady rate, and give that rate.
    type: written
    solution: >
      A central force exerts no torque about the centre, so $L = m r^2 \dot\theta$ is constant.
      The radius sweeps out area at the rate $r^2 \dot\theta/2 = L/(2m)$, which is {{ r*v/2 }}.
    rubric:
      - {for: Says that the torque is zero, points: 1}
      - {for: Links the rate to the angular momentum, points: 1.5}
      - {for: "Gets {{ r*v/2 }}", points: 0.5}
