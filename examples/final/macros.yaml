macros: |
  \newcommand{\Veff}{V_{\rm eff}}
  \newcommand{\half}{\tfrac{1}{2}}
  \newcommand{\tavg}[1]{\left\langle #1 \right\rangle}
