// What is given back: a summary, and then a page for each scan. The scan is put in afterwards, at the left of its page.
#set document(title: [<< paper.title >>: << paper.student >>], date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 11pt)
#let mm(printed) = float(printed.text) * 1mm
#let red = rgb("#a3231b")

#page(width: mm[<< paper.size.width >>], height: mm[<< paper.size.height >>], margin: 24mm)[
  #text(size: 15pt, weight: "bold")[<< paper.title >>]

  << paper.student >> · Version << paper.version >>

  #block(above: 1.5em, below: 1.5em, text(size: 13pt, weight: "bold", fill: red)[<< paper.total >>])

<% if paper.missing %>
  << paper.missing >>

<% endif %>
  #table(
    columns: (auto, auto, 1fr), stroke: (x, y) => (bottom: 0.4pt + luma(170)), inset: (x: 2mm, y: 2.2mm),
    table.header(strong[Part], strong[Points], strong[Comment]),
<% for note in paper.notes %>
    [<< note.item >>], [<< note.points >>], [<% for line in note.lines %>#par[<< line >>]<% endfor %>],
<% endfor %>
  )
]

#let column = mm[<< column >>] - 8mm
#let card(item, points, comment) = block(width: column, inset: (left: 2.5mm, y: 1mm), stroke: (left: 1.5pt + red), {
  set align(left)
  set text(size: 9.5pt, hyphenate: true)
  set par(spacing: 0.7em)
  par(text(size: 11pt, weight: "bold", fill: red)[#item: #points])
  comment
})
// Each card is as near to the height of its box as the others allow. If they do not all fit, the longest give way.
#let cards(notes) = context {
  let gap = 2mm
  let bodies = notes.map(note => card(note.item, note.points, note.comment))
  let height-of(body) = measure(body).height + gap
  for (at, note) in notes.enumerate().sorted(key: ((at, _)) => -height-of(bodies.at(at))) {
    if bodies.map(height-of).sum() > page.height - 24mm {
      bodies.at(at) = card(note.item, note.points, emph[See the summary.])
    }
  }
  let tops = ()
  let free = 16mm
  for (note, body) in notes.zip(bodies) {
    tops.push(calc.max(note.top, free))
    free = tops.last() + height-of(body)
  }
  let limit = page.height - 8mm
  for (body, wanted) in bodies.zip(tops).rev() {
    limit = calc.min(wanted, limit - height-of(body))
    place(top + right, dx: -5mm, dy: limit, body)
  }
}

<% for side in paper.sides %>
#page(width: mm[<< side.size.width + column >>], height: mm[<< side.size.height >>], margin: 0pt, fill: none)[
  #place(top + right, rect(width: mm[<< column >>], height: 100%, fill: luma(247)))
  #place(top + right, dx: -5mm, dy: 8mm, block(width: column, align(left, text(size: 9pt, fill: luma(80))[<< side.heading >>])))
  #cards((
<% for top, note in side.notes %>
    (top: mm[<< top >>], item: [<< note.item >>], points: [<< note.points >>], comment: [<% for line in note.lines %>#par[<< line >>]<% endfor %>]),
<% endfor %>
  ))
]
<% endfor %>
