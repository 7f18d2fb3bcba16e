#set document(title: [<< exam.title >>: extra sheet], date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 11pt)
#set page(paper: <% if exam.paper == "letter" %>"us-letter"<% else %>"a4"<% endif %>, margin: 24mm)

#align(center, text(size: 15pt, weight: "bold")[<< exam.title >>: extra sheet])

// The link tells the scanner where the name goes.
#block(width: 100%, height: 22mm, stroke: 0.5pt)[
  #place(link("apsides:name/", box(width: 100%, height: 22mm)))
  #pad(3mm, text(size: 10pt)[Name #v(4mm) Student id])
]

#text(size: 10pt)[Say which part your work is for. You may use both sides. Do not write on the codes in the corners.]
