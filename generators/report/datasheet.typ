// The look of the data sheet. `sheet` is defined above this text.

#let ink = rgb("#1f4e79")
#let faint = rgb("#5c6670")
#let rule = 0.3pt + rgb("#c9ced4")
#let bad = rgb("#c62828")

#set document(title: sheet.name + " – " + sheet.kind, date: none)
#set text(9pt, font: ("Libertinus Serif", "Noto Serif SC", "New Computer Modern Math"), lang: sheet.language)
#show strong: set text(font: ("Libertinus Serif", "Noto Sans SC", "New Computer Modern Math"))
#set par(leading: 0.5em)
#set page("a4", margin: (x: 16mm, y: 14mm))

#let ratings(group) = block(breakable: false, below: 3.5mm, table(
  columns: (1fr, auto),
  align: (left, right),
  stroke: (_, y) => (bottom: rule),
  inset: (x: 3pt, y: 3pt),
  table.cell(colspan: 2, fill: ink, text(fill: white, strong(group.title))),
  ..group.rows.flatten(),
))

// The first groups go on the left, until it holds half of the rows.
#let lines(groups) = groups.map(group => group.rows.len() + 2).sum(default: 0)
#let split = range(sheet.ratings.len() + 1).sorted(key: at => calc.abs(
  2 * lines(sheet.ratings.slice(0, at)) - lines(sheet.ratings),
)).first()

#grid(
  columns: 100%,
  rows: (auto, auto, auto, 1fr, auto, auto),
  row-gutter: 4mm,
  grid(
    columns: (1fr, auto),
    align: (left + bottom, right + bottom),
    column-gutter: 6mm,
    text(18pt, fill: ink, strong(sheet.heading)),
    block(width: 60mm, height: 13mm, clip: true, text(fill: faint)[#sheet.kind #sheet.issue \ #sheet.name \ #sheet.company]),
  ),
  if sheet.warning == "" { line(length: 100%, stroke: 1pt + ink) } else {
    block(width: 100%, fill: bad, inset: 4pt, align(center, text(12pt, fill: white, strong(sheet.warning))))
  },
  grid(columns: (1fr, 1fr), column-gutter: 8mm, row-gutter: 1.8mm, ..sheet.features.map(each => list(each))),
  align(center + horizon, image(bytes(sheet.outline), format: "svg", width: 100%, height: 100%, fit: "contain")),
  grid(
    columns: (1fr, 1fr),
    column-gutter: 8mm,
    sheet.ratings.slice(0, split).map(ratings).join(), sheet.ratings.slice(split).map(ratings).join(),
  ),
  text(7.5pt, fill: faint, sheet.notes.join(linebreak())),
)
