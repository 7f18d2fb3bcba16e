import pytest
from support import run_here

VIRIAL = """
title: The virial theorem in one step
statement: A particle is bound by an inverse-square force.
parts:
  - ask: Show that $2\\langle T\\rangle = -\\langle V\\rangle$.
    type: derivation
    symbols:
      m: positive
      k: positive
      t: real
      r: {domain: vector, of: t}
      p: {domain: vector, of: t}
      v: {domain: vector, of: t}
      F: {domain: vector, of: t}
      Q: {domain: real, of: t}
      T: {domain: positive, of: t}
      V: {domain: negative, of: t}
    answer: 2*avg(T) = -avg(V)
    laws: [p_dot = F, avg(Q_dot) = 0]
    definitions: ["Q = dot(r, p)", v = r_dot, p = m*v, T = m*v^2/2, V = -k/abs(r), F = -k*r/abs(r)^3]
    orbit: {potential: -k/r, mass: m, apsides: [1, 2]}
    working: |
      dp/dt = -k r/|r|^3
      dQ/dt = 2 T + V
      <dQ/dt> = 0
      2 <T> = -<V>
"""


@pytest.mark.slow
def test_a_part_that_would_take_hours_to_check_is_refused_with_the_way_out(tmp_path):
    (tmp_path / "virial.yaml").write_text(VIRIAL)
    assert "Split the part in two" in run_here("check", tmp_path / "virial.yaml", "--seeds", 1, status=1)
