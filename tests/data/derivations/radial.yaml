title: The radial equation
given: {n: {pick: [1, 2, 3, 4, 5, 6]}}
symbols:
  m: positive
  k: positive
  r_0: positive
  v_0: positive
  l: positive
  E: real
  r: {domain: positive, of: t}
  theta: {of: t}
  K: {domain: positive, of: t}
  V: {domain: positive, of: t}
orbit: {potential: k*r^n, mass: m, launch: {radius: r_0, speed: v_0}}
statement: A particle of mass $m$ moves in the potential $V = k r^{{ n }}$.
parts:
  - ask: Show that {{ answer }}.
    type: derivation
    answer: m*r_ddot = l^2/(m*r^3) - n*k*r^(n - 1)
    laws:
      - E = m*(r_dot^2 + r^2*theta_dot^2)/2 + k*r^n
      - l = m*r^2*theta_dot
    working: |
      Energy: E = (m/2) (r_dot^2 + r^2 theta_dot^2) + k r^{{ n }}
      Angular momentum: l = m r^2 theta_dot
      E = m r_dot^2/2 + l^2/(2 m r^2) + k r^{{ n }}
      Differentiate with respect to time.
      0 = m r_dot r_ddot - l^2 r_dot/(m r^3) + {{ n }} k r^{{ n - 1 }} r_dot
      m r_ddot = l^2/(m r^3) - {{ n }} k r^{{ n - 1 }}
  - ask: Show that {{ answer }}.
    type: derivation
    answer: avg(K) = n*E/(n + 2)
    laws: [2*avg(K) = n*avg(V), E = K + V]
    working: |
      2 <K> = {{ n }} <V>
      E = <K> + <V>
      <K> = {{ n }} E/{{ n + 2 }}
    verify:
      r: simulated.radius_at_time(t)
      K: m*(simulated.vx(t)^2 + simulated.vy(t)^2)/2
      V: k*r^n
      E: simulated.energy
