format: 1
title: Final examination
course: "Classical Mechanics II: Central Forces"
seed: another-sample-seed-that-is-no-secret
paper: a4
round_points: whole
instructions: |
  **Time allowed: two hours.** Answer all four problems, in the spaces provided.

  - Show your working. A right method earns points even if the final number is wrong.
  - You may use a result that you were asked to show, even if you could not show it.
  - Give numbers to three significant figures, with their units. You may use a calculator, but no notes.
formulas: |
  In plane polar coordinates,
  \begin{align*}
    \vb{v} &= \dot r\,\vu{r} + r\dot\theta\,\vu*{\theta}, \\
    \vb{a} &= (\ddot r - r\dot\theta^2)\,\vu{r} + (r\ddot\theta + 2\dot r\dot\theta)\,\vu*{\theta}.
  \end{align*}
  The effective potential is $\Veff = V + \ell^2/(2mr^2)$. On a Kepler ellipse, $v^2 = GM(2/r - 1/a)$ and $T^2 = 4\pi^2a^3/(GM)$.

  For any three vectors, $\vb{a}\cross(\vb{b}\cross\vb{c}) = (\vb{a}\vdot\vb{c})\,\vb{b} - (\vb{a}\vdot\vb{b})\,\vb{c}$.
problems:
  - {use: any-force.yaml, room: {a.i: 5 lines, a.ii: 12 lines, b: 14 lines}}
  - {use: inverse-square.yaml, room: {b.ii: 6 lines, c.i: 10 lines, c.ii: 6 lines}}
  - {use: transfer.yaml, room: {d: 7 lines}}
  - {use: black-hole.yaml, points: 20, room: {b: 10 lines}}
