// The look of the calculation sheet. `sheet` and `words` are defined above this text, and the calls follow it.

#let ink = rgb("#1f4e79")
#let faint = rgb("#5c6670")
#let rule = 0.3pt + rgb("#c9ced4")
#let good = rgb("#2e7d32")
#let bad = rgb("#c62828")
#let amber = rgb("#9a5b00")
#let otherwise = math.upright(words.otherwise)
#let small(body) = text(7.5pt, fill: faint, body)

#set document(title: sheet.name + " – " + words.calculation, author: sheet.author, date: none)
#set text(9.5pt, font: ("Libertinus Serif", "Noto Serif SC", "New Computer Modern Math"), lang: sheet.language)
#show math.equation: set text(font: ("New Computer Modern Math", "Noto Serif SC"))
#show math.equation.where(block: true): set align(left)
// Chinese has no bold face: its emphasis is the gothic one.
#show selector.or(strong, heading): set text(font: ("Libertinus Serif", "Noto Sans SC", "New Computer Modern Math"))
#set par(leading: 0.5em)
#set page(
  "a4",
  margin: (left: 22mm, right: 16mm, top: 24mm, bottom: 20mm),
  header: {
    grid(
      columns: (1fr, auto, 1fr),
      align: (left, center, right),
      column-gutter: 1em,
      small(sheet.name),
      if not sheet.released { text(10pt, weight: "bold", fill: bad, words.unreleased) },
      small(sheet.title),
    )
    v(-0.6em)
    line(length: 100%, stroke: if sheet.released { rule } else { 1pt + bad })
  },
  footer: context small[#sheet.footer #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#set heading(numbering: "1")
#show heading: it => block(above: 1.6em, below: 0.7em, sticky: true, text(12pt, fill: ink, it))
#set table(stroke: (_, y) => (bottom: rule), inset: (x: 3pt, y: 3.5pt))

#let head(..names) = table.header(..names.pos().map(name => table.cell(fill: rgb("#e9eef4"), strong(name))))
#let named(title, source) = if source == "" { title } else [#title \ #small(source)]
#let caption(title) = block(above: 1.2em, below: 0.6em, sticky: true, strong(title))
#let verdict(check) = if check.passed { text(fill: good, words.passed) } else { text(fill: bad, strong(words.failed)) }
#let gauge(check) = box(width: 20mm, height: 2mm, fill: rgb("#e3e6ea"), align(left, rect(
  width: check.share * 100%,
  height: 100%,
  fill: if check.passed { good } else { bad },
)))

// A row that a summary links to, a link to it, and the number of its page. The review page links to the sections.
#let target(name, row) = [#block(spacing: 0pt, breakable: false, row)#label(name)]
#let linked(name, body) = if name == none { body } else { link(label(name), body) }
#let page-of(name) = link(label(name), text(fill: ink, context str(locate(label(name)).page())))
#let section(number, title) = [#heading(title)#label("section-" + str(number))]

#let opening(facts, outcome, failures, conditions) = {
  text(11pt, fill: faint, words.calculation)
  v(-0.4em)
  text(20pt, weight: "bold", fill: ink, sheet.title)
  v(-0.4em)
  grid(columns: 2, column-gutter: 1.5em, row-gutter: 0.6em, ..facts.map(((a, b)) => (text(fill: faint, a), b)).flatten())
  let tone = if not sheet.released { bad } else if sheet.qualified { amber } else { good }
  block(width: 100%, inset: 8pt, fill: tone.lighten(92%), stroke: (left: 2.5pt + tone), {
    text(11pt, weight: "bold", fill: tone, outcome)
    for check in failures {
      block(above: 0.9em)[#linked(check.target, strong(check.title)): #check.actual, #words.required #check.relation #check.limit. #check.cure]
    }
    set text(if conditions.map(((_, lines)) => lines.len()).sum(default: 0) > 12 { 8.5pt } else { 9.5pt })
    for (title, lines) in conditions {
      block(above: 1em, below: 0.5em, sticky: true, text(fill: tone, strong(title)))
      list(spacing: 0.5em, ..lines.map(((subject, body)) => [#strong(subject)#body]))
    }
  })
}

// Name and value, in two columns side by side.
#let pairs(rows) = {
  let half = calc.ceil(rows.len() / 2)
  let side(rows) = table(columns: (auto, 1fr), align: (left, right), ..rows.flatten())
  grid(columns: (1fr, 1fr), column-gutter: 8mm, side(rows.slice(0, half)), side(rows.slice(half)))
}

#let results(rows) = pairs(rows.map(((title, value, name)) => (linked(name, title), linked(name, value))))

#let signatures(roles) = block(breakable: false, above: 1.6em, table(
  columns: (24mm, 1fr, 30mm, 1fr),
  rows: (auto, 9mm),
  align: horizon,
  stroke: 0.4pt + faint,
  head("", words.name, words.date, words.signature),
  ..roles.map(((role, name)) => (role, name, "", "")).flatten(),
))

// Contents that find no room on the first page stand on the second, with the inputs under them.
#let leave-first-page() = context if query(<contents>).all(it => it.location().page() == 1) { pagebreak(weak: true) }
#let contents() = block(breakable: false, above: 1.2em, {
  [#metadata(none)<contents>]
  caption(words.contents)
  set text(8.5pt)
  context {
    let entries = query(heading).map(it => link(it.location(), grid(
      columns: (1.8em, 1fr, auto),
      str(counter(heading).at(it.location()).first()), it.body, str(it.location().page()),
    )))
    let side(entries) = stack(spacing: 0.6em, ..entries)
    let half = calc.ceil(entries.len() / 2)
    grid(columns: (1fr, 1fr), column-gutter: 8mm, side(entries.slice(0, half)), side(entries.slice(half)))
  }
})

#let inputs(rows) = pairs(rows.map(((title, key, value, given)) => (
  named(title, key),
  if given { strong(value) } else { value },
)))

#let summary(groups) = table(
  columns: (1fr, auto, auto, auto, auto, auto, auto, 9mm),
  align: (left, right, center, left, horizon, right, left, right),
  head(words.check, words.actual, "", words.limit, words.utilisation, "", words.verdict, words.page),
  ..for (number, title, checks) in groups {
    if title != "" {
      let cell = table.cell(colspan: 8, inset: (top: 7pt), text(fill: ink, strong[#number #h(0.5em) #title]))
      (table.header(level: 2, cell),)
    }
    for it in checks {
      (linked(it.target, it.title), it.actual, it.relation, it.limit, gauge(it), it.utilisation, verdict(it), page-of(it.target))
    }
  },
)

#let confirmations(rows) = table(
  columns: (9mm, 1fr, auto, 1.2fr, auto),
  align: (right, left, right, left, horizon),
  head(words.page, words.quantity, words.value, words.source, ""),
  ..rows.map(((at, title, value, source)) => (page-of(at), linked(at, title), value, small(source), square(size: 3mm, stroke: 0.4pt + faint))).flatten(),
)

// A formula too wide for its column is set smaller.
#let fitted(body, room) = context {
  let natural = measure(body).width
  if natural <= room { body } else { scale(room / natural * 100%, reflow: true, box(width: natural + 1pt, body)) }
}

#let outcome(results) = {
  strong(results.first())
  for other in results.slice(1) [\ #small(other)]
}
#let row(fill: none, ..cells) = block(spacing: 0pt, breakable: false, fill: fill, stroke: (bottom: rule), grid(
  columns: (49mm, 1fr, 27mm),
  align: (left + horizon, left + horizon, right + horizon),
  inset: (x: 3pt, y: 4pt),
  ..cells,
))

#let derived(title, source, lines, results) = row(
  named(title, source),
  fitted(stack(spacing: 6pt, ..lines), 96mm),
  outcome(results),
)
// The working takes the whole width, under its title.
#let wide(title, source, working, results) = row(
  grid.cell(colspan: 3)[#title #h(1em) #small(source)],
  grid.cell(colspan: 2, pad(left: 6mm, working)),
  grid.cell(align: right + bottom, outcome(results)),
)
#let derived-wide(title, source, lines, results) = wide(title, source, fitted(stack(spacing: 6pt, ..lines), 136mm), results)
#let derived-running(title, source, lines, results) = wide(title, source, {
  set text(8.5pt)
  for line in lines { block(spacing: 8pt, par(hanging-indent: 4em, leading: 0.9em, line)) }
}, results)
#let stated(title, sign, source, results) = row(
  title,
  grid.cell(colspan: 2, grid(
    columns: (15mm, 1fr, if results.first().len() > 60 { 1.4fr } else { auto }),
    column-gutter: 4pt,
    align: (left + horizon, left + horizon, right + horizon),
    sign, small(source), outcome(results),
  )),
)
#let checked(it) = row(
  fill: (if it.passed { good } else { bad }).lighten(92%),
  strong(it.title),
  {
    [#it.actual #h(0.4em) #it.relation #h(0.4em) #it.limit #h(1fr) #gauge(it) #box(width: 12mm, align(right, it.utilisation))]
    if not it.passed { block(above: 0.7em, text(fill: bad, it.cure)) }
  },
  verdict(it),
)
#let note(body) = block(above: 0.8em, below: 0.8em, inset: (x: 3pt), body)
#let tabled(title, names, numeric, rows) = {
  caption(title)
  set text(if names.len() > 8 { 7.5pt } else { 9pt })
  block(below: 1.2em, table(
    columns: names.len(),
    inset: (x: if names.len() > 6 { 3.5pt } else { 7pt }, y: 3.5pt),
    align: numeric.map(it => if it { right } else { left }),
    head(..names),
    ..rows.flatten(),
  ))
}
#let drawn(title, svg) = block(breakable: false, above: 1.2em, {
  caption(title)
  align(center, image(bytes(svg), format: "svg"))
})
