#set document(title: [<< sheet.title or sheet.items[0].variant.title >>], date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 11pt)
#set par(spacing: 1em)
#show heading: set text(size: 12pt)
#show heading: set block(above: 1.8em, below: 1em)
#set page(
  paper: <% if sheet.paper_size == "letter" %>"us-letter"<% else %>"a4"<% endif %>,
  margin: 24mm,
<% if sheet.candidate %>
  header: text(size: 10pt)[
    <% if sheet.candidate.label %><< sheet.candidate.label >><% else %>Name and id: #box(width: 85mm, stroke: (bottom: 0.4pt))<% endif %> #h(1fr) Version #strong[<< sheet.candidate.code >>]
    #v(-0.6em) #line(length: 100%, stroke: 0.4pt)
  ],
  footer: context align(center, text(size: 10pt)[Page #counter(page).display() of #counter(page).final().first()]),
<% endif %>
)
#let indented(body) = pad(left: 2.2em, body)
#let ask(label, points, body) = indented[#box(width: 0pt, move(dx: -2.2em, box(width: 2em, strong[(#label)])))#body #box(width: 1fr)#sym.wj#box(inset: (left: 0.8em), text(size: 10pt)[\[#points\]])]
#let final(body) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  show math.frac: math.display
  [#strong[Answer:] #body]
}
#let answer-box = [#v(24mm) #align(right)[#text(size: 10pt)[Answer] #h(0.4em) #box(width: 72mm, height: 11mm, baseline: 4mm, stroke: 0.5pt)]]

<% if sheet.title %>
#align(center)[
  #text(size: 15pt, weight: "bold")[<< sheet.title >><< ": solutions" if sheet.solutions else "" >>]

  << sheet.course >><% if sheet.course %> · <% endif %><< sheet.points | points >>
]
<% endif %>

<< sheet.instructions >>

<% for item in sheet.items %>
#heading[<% if sheet.title %><< loop.index >>. #h(0.2em) <% endif %><< item.variant.title >>]

#block(sticky: true, width: 100%)[
<< item.variant.statement >>

<< item.variant.figure >>
]

<% for part in item.variant.parts %>
#block(breakable: false, width: 100%<% if sheet.solutions %>, sticky: true<% endif %>)[
#ask([<< part.id >>], [<< (part.points * item.weight) | points >>])[<< part.ask >>]

<< part.figure >>
<% if part.axes and not sheet.solutions %>

<< part.axes >>
<% endif %>
<% if part.options %>
#indented(pad(left: 1em, grid(columns: (2em, 1fr), row-gutter: 0.9em,
<% for option in part.options %>
  [(<< letters[loop.index0] >>)], [<< option >>],
<% endfor %>
)))
<% endif %>
<% if sheet.has_boxes %>
<% if part.on_paper.extra_room %>
#v(1mm * float([<< part.on_paper.extra_room >>].text))
<% endif %>
#answer-box
<% endif %>
]
<% if sheet.solutions %>
#indented[
<% if part.solution %>
#emph[Solution.] << part.solution >>

<% endif %>
<< part.solution_figure >>

<% if part.has_answer %>
#final[<< part.printed_answer >>]
<% endif %>
<% if part.rubric %>

<< part.printed_rubric(part.points * item.weight) >>
<% endif %>
]
<% endif %>
<% endfor %>
<% endfor %>
<% if sheet.formulas %>

#heading[Formulas]

<< sheet.formulas >>
<% endif %>
