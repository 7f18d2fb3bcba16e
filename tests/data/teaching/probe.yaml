title: A probe
given: {r_p: {from: 1, to: 2, step: 0.1, unit: au}, r_a: {from: 20, to: 40, step: 1, unit: au}}
let: {a: (r_p + r_a)/2}
statement: A probe's distance from the Sun runs from {{ r_p }} to {{ r_a }}.
parts:
  - ask: Find its semi-major axis.
    answer: a
    unit: au
    points: 2
    mistakes: [{answer: r_p + r_a, say: That is the whole major axis.}]
  - ask: Find how far the centre of the orbit is from the Sun.
    answer: a - r_p
    unit: au
    points: 3
