format: 1
title: Raising a satellite
topic: kepler-orbits
level: 2
given:
  r_1: {from: 6700, to: 7400, step: 10, unit: km}
  r_2: {from: 20000, to: 42000, step: 500, unit: km}
let:
  GM: 3.986e14 m^3/s^2
  a: (r_1 + r_2)/2
  v_1: sqrt(GM/r_1)
  v_P: sqrt(GM*(2/r_1 - 1/a))
orbit: {gravity: GM, apsides: [r_1, r_2]}
orbits:
  low: {circular: r_1}
statement: |
  A satellite circles the Earth at a radius $r_1 = {{ r_1 }}$. A short burn at P puts it on an ellipse whose furthest point, Q,
  is at $r_2 = {{ r_2 }}$. For the Earth, $GM = \SI{3.986e14}{\metre\cubed\per\second\squared}$.

  ![A small and a large circle about the Earth. Half an ellipse runs from P on the small one to Q on the large one.](transfer.svg){width=7cm}
parts:
  - ask: Find the satellite's speed
    parts:
      - ask: before the burn;
        points: 3
        answer: v_1
        unit: km/s
        verify: simulated.low.speed
        solution: On a circle, $v_1 = \sqrt{GM/r_1} = {{ answer }}$.
      - ask: just after the burn.
        answer: v_P
        unit: km/s
        verify: simulated.speed_at(r_1)
        room: 5 cm
        rubric:
          - {for: "Finds the semi-major axis, {{ a | km }}", points: 2}
          - {for: "Uses the vis-viva equation, or conserves energy and angular momentum", points: 2}
          - {for: "Gets {{ v_P | km/s | 3 }}", points: 1}
        solution: |
          \begin{align*}
            a &= \half(r_1 + r_2) = {{ a | km }}, \\
            v_P &= \sqrt{GM\qty(\frac{2}{r_1} - \frac{1}{a})} = {{ answer }}.
          \end{align*}
  - ask: How fast is it moving when it reaches Q?
    points: 4
    answer: v_P*r_1/r_2
    unit: km/s
    verify: simulated.speed_at(r_2)
    solution: Angular momentum is conserved, so $v_Q = v_P r_1/r_2 = {{ answer }}$.
  - ask: How long does it take to go from P to Q?
    points: 4
    answer: pi*sqrt(a^3/GM)
    unit: h
    verify: simulated.radial_period/2
    mistakes: [{answer: 2*pi*sqrt(a^3/GM), say: That is the time for the whole ellipse., credit: 0.5}]
    solution: It takes half a period, $\pi\sqrt{a^3/(GM)} = {{ answer }}$.
  - ask: |
      A second burn at Q puts the satellite on the outer circle. Both burns speed it up, yet it ends up slower than it began.
      Explain why.
    type: written
    solution: |
      Each burn adds energy. But as the satellite climbs from P to Q, gravity slows it by more than the two burns speed it up.
      On a circle $T = -E$, so a higher total energy means a lower kinetic energy: the potential energy rises by twice the work done.
    rubric:
      - {for: Says that the total energy rises, points: 2}
      - {for: Says that kinetic energy becomes potential energy during the climb, points: 2}
