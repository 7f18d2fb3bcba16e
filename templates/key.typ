#set document(title: [<< exam.title >>: key], date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 9pt)
#set page(paper: <% if exam.paper == "letter" %>"us-letter"<% else %>"a4"<% endif %>, margin: 16mm, numbering: "1")
#set par(leading: 0.8em)
#let a(label, body) = [#box[#strong(label) #h(0.2em) #body] #h(1.2em, weak: true)]

#text(size: 13pt, weight: "bold")[<< exam.title >>: key]

<% for line in lines %>
#block(breakable: false, width: 100%, inset: (top: 0.6em), stroke: (top: 0.4pt))[
#strong[<< line.name >>] #h(1fr) Version #strong[<< line.code >>] \
<% for item, answer in line.answers %>
#a[<< item >>][<< answer >>]
<% endfor %>
]
<% endfor %>
<% for rubric in rubrics %>
#block(breakable: false, width: 100%, inset: (top: 0.6em), stroke: (top: 0.4pt))[
#strong[<< rubric.heading >>]

<< rubric.text >>
]
<% endfor %>
