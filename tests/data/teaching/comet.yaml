title: A comet
given: {r_p: {from: 0.3, to: 0.9, step: 0.01, unit: au}, r_a: {from: 20, to: 40, step: 1, unit: au}}
statement: A comet's distance from the Sun runs from {{ r_p }} to {{ r_a }}.
parts:
  - ask: Find its semi-major axis.
    answer: (r_p + r_a)/2
    unit: au
    points: 2
  - ask: Explain why its orbit lies in a plane.
    type: written
    solution: A central force has no torque about the Sun, so $\mathbf{L}$ is constant, and $\mathbf{r}$ is always at right angles to it.
    rubric:
      - {for: Says that the torque is zero, points: 1}
      - {for: 'Says that $\mathbf{r}$ is at right angles to a fixed $\mathbf{L}$', points: 3}
