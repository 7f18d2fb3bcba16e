#set document(title: [<< sheet.title or sheet.items[0].variant.title >>], date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 11pt)
#set par(spacing: 1em)
#show heading: set text(size: 12pt)
#show heading: set block(above: 1.8em, below: 1em)
#set page(
  paper: <% if sheet.paper_size == "letter" %>"us-letter"<% else %>"a4"<% endif %>,
  margin: 24mm,
<% if sheet.candidate %>
  header: pad(x: <% if sheet.is_coded %>3mm<% else %>0mm<% endif %>, text(size: 10pt)[
    #context query(<candidate>).first().value
    #v(-0.6em) #line(length: 100%, stroke: 0.4pt)
  ]),
<% if not sheet.is_coded %>
  footer: context align(center, text(size: 10pt)[Page #counter(page).display() of #counter(page).final().first()]),
<% endif %>
<% endif %>
)
<% if sheet.candidate %>
// The header looks this up. Were it set there, Typst could reuse nothing that it laid out for another student.
#metadata[<% if sheet.candidate.label %><< sheet.candidate.label >><% elif not sheet.is_coded %>Name and id: #box(width: 85mm, stroke: (bottom: 0.4pt))<% endif %> #h(1fr) Version #strong[<< sheet.candidate.code >>]] <candidate>
<% endif %>
#let number(printed) = float(printed.text)
#let labelled(indent, label, body) = pad(left: indent)[#box(width: 0pt, move(dx: -indent, box(width: indent, strong(label))))#body]
#let points(body) = [#box(width: 1fr)#sym.wj#box(inset: (left: 0.8em), text(size: 10pt)[\[#body\]])]
#let final(body) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  show math.frac: math.display
  [#strong[Answer:] #body]
}
// A spot tells the scanner where an item's "answer" or "working" goes, or the "name". It prints nothing.
// All the spots of one kind and item on a page are joined into one rectangle.
#let spot(kind, item, height) = <% if sheet.is_coded %>place(pdf.artifact(link("apsides:" + kind + "/" + item, box(width: 100%, height: height))))<% else %>none<% endif %>

#let answer-box(item) = block(width: 100%, above: 2mm, spot("working", item, 11mm) + align(right)[#text(size: 10pt)[Answer] #h(0.4em) #box(width: 72mm, height: 11mm, baseline: 4mm, stroke: 0.5pt, align(top + left, spot("answer", item, 11mm)))])
// On one page, unless it would fill most of one.
#let kept-together(body) = context {
  let height = measure(body, width: page.width - 48mm).height
  block(width: 100%, breakable: height > 0.6 * page.height, body)
}
// Room for working, all on one page. It may be ruled every 8 mm.
#let room-of(item, count, left-over, indent, ruled) = {
  let height = count * 8mm + left-over
  let rule = line(length: 100% - indent, stroke: (thickness: 0.5pt, paint: luma(110), dash: "dotted"))
  let rules = if ruled { for n in range(1, count + 1) { place(top + right, dy: n * 8mm, rule) } }
  block(width: 100%, height: height, spacing: 0pt, breakable: false, spot("working", item, height) + rules)
}
// A question stays with its room. If no page could hold both, it keeps four lines and the rest run on.
// `opening` is the problem's statement, which stays with its first question where a page can hold both.
#let with-room(item, opening, question, count, left-over, indent, ruled, ending) = context {
  let page-height = page.height - 48mm
  let height-of(body) = measure(body, width: page.width - 48mm).height
  let room(count) = room-of(item, count, 0mm, indent, ruled)
  let last-room(count) = room-of(item, count, left-over, indent, ruled) + ending
  let start = question + last-room(count)
  let rest = none
  if height-of(start) > page-height and count > 5 {
    start = question + room(4)
    rest = room(1) * (count - 5) + block(breakable: false, width: 100%, above: 0pt, below: 1.7em, last-room(1))
  }
  if opening != none {
    block(width: 100%, above: 2em, sticky: height-of(opening) + height-of(start) + 5mm < page-height, opening)
  }
  block(width: 100%, breakable: height-of(start) > page-height, below: if rest == none { 1.7em } else { 0pt }, start)
  rest
}

<% if sheet.title %>
#block(width: 100%, below: 1.8em, align(center)[
  #text(size: 15pt, weight: "bold")[<< sheet.title >><< ": solutions" if sheet.solutions else "" >>]

  << sheet.course >><% if sheet.course %> · <% endif %><< sheet.points | points >>
])
<% endif %>

<% if sheet.is_coded and not sheet.candidate.label %>
#block(width: 100%, height: 22mm, stroke: 0.5pt, below: 1.5em, spot("name", "", 22mm) + pad(3mm, text(size: 10pt)[Name #v(4mm) Student id]))
<% endif %>

<% if sheet.link %>
#grid(columns: (auto, 1fr), column-gutter: 2mm, align: horizon, << sheet.link.typst >>, text(size: 10pt)[
  Your private page for this exam. Show this code and link to nobody.

  #text(font: "DejaVu Sans Mono", size: 8pt)[<< sheet.link.text >>]
])
<% endif %>

<< sheet.instructions >>

<% for item in sheet.items %>
<% set problem_number = loop.index %>
#let indent = number[<< item.indent >>] * 1em
#let indented(body) = pad(left: indent, body)
#let opening = [
#heading[<% if sheet.title %><< loop.index >>. #h(0.2em) <% endif %><< item.variant.title >><% if sheet.title %> #text(weight: "regular", points[<< item.points | points >> in all])<% endif %>]

<< item.variant.statement >>

<< item.variant.figure >>
]

<% for part in item.variant.parts %>
#let item = [<< problem_number ~ part.id >>].text
#let question = [
<% if part.lead_in %>
#labelled(indent)[(<< part.letter >>)][<< part.lead_in >>]

<% endif %>
#labelled(indent)[<< part.label >>][<< part.own_ask >> #points[<< (part.points * item.weight) | points >>]]

<< part.figure >>
<% if part.axes and not sheet.solutions %>

#spot("working", item, 1mm)
<< part.axes >>
<% endif %>
<% if part.options %>
#spot("working", item, 1mm)
#indented(pad(left: 1em, grid(columns: (2em, 1fr), row-gutter: 0.9em,
<% for option in part.options %>
  [(<< letters[loop.index0] >>)], [<< option >>],
<% endfor %>
)))
<% endif %>
]
<% if sheet.has_boxes %>
<% set room = item.room(part) %>
#with-room(
  item, <% if loop.first %>opening<% else %>none<% endif %>, question,
  int(number[<< room.lines >>]), number[<< room.left_over >>] * 1mm, indent, <% if room.is_ruled %>true<% else %>false<% endif %>,
  <% if part.on_paper.has_answer_box %>answer-box(item)<% else %>none<% endif %>,
)
<% else %>
<% if loop.first %>
#block(sticky: true, width: 100%, above: 1.8em, opening)
<% endif %>
#block(breakable: false, width: 100%<% if sheet.solutions %>, sticky: true<% endif %>, question)
<% endif %>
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

#kept-together[
<< part.printed_rubric(part.points * item.weight) >>
]
<% endif %>
]
<% endif %>
<% endfor %>
<% if sheet.theory(item) %>

#text(size: 10pt)[#emph[Theory:] << sheet.theory(item) >>]

<% endif %>
<% endfor %>
<% if sheet.formulas %>

#kept-together[
#heading[Formulas]

<< sheet.formulas >>
]
<% endif %>
