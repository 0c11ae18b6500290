// Every string arrives as JSON and is placed as text. None is evaluated.
#let report = json(bytes(sys.inputs.report))
#let project = report.project
#let (ink, pass, fail, faint) = (rgb("1f3a56"), rgb("25734a"), rgb("b3261e"), luma(95))

#set document(title: project.number + " " + project.title + ": calculation report")
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, lang: "en")
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 16mm, top: 22mm, bottom: 20mm),
  header: context if here().page() > 1 {
    set text(8.5pt, faint)
    grid(columns: (1fr, auto), gutter: 1em,
      [#project.number #h(0.6em) #project.title],
      if report.ok [Calculation report] else { text(fail, weight: "bold")[NOT FOR MANUFACTURE] })
    v(-0.7em)
    line(length: 100%, stroke: 0.4pt + faint)
  },
  footer: context {
    set text(8.5pt, faint)
    [#report.program #h(1em) #project.date]
    if project.revision != "" [#h(1em) Revision #project.revision]
    h(1fr)
    [Page #counter(page).display("1 of 1", both: true)]
  },
)
#set heading(numbering: "1.1")
#show heading: set text(ink)
#show heading.where(level: 1): set block(above: 1.7em, below: 0.9em)
#show heading.where(level: 2): set text(11pt)
#set table(
  stroke: (x, y) => (bottom: 0.3pt + luma(200)),
  inset: (x: 4pt, y: 3.6pt),
  align: left + horizon,
)
#set table.cell(breakable: false)
#show table: set text(9pt)
#show table: set par(leading: 0.45em)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))

#let heads(..names) = table.header(
  ..names.pos().map(name => table.cell(fill: rgb("e9eef4"), text(ink, weight: "bold", name))),
)
#let small(body) = text(8pt, faint, body)
#let signed(value) = value.replace(regex("^-"), "−")

// Symbols in running text, such as Δp_max, get their subscripts too.
#let prose(body) = {
  show regex("\\b[\\p{Greek}]?[\\p{L}]_[\\p{L}\\d]+\\b"): found => {
    let (base, index) = found.text.split("_")
    [#emph(base)#sub(index)]
  }
  body
}

#let typeset(node, nested: false) = {
  let inner = typeset.with(nested: true)
  if node.kind == "row" {
    let previous = none
    for item in node.items {
      if previous != none and item.at("spaced", default: false) and "operator" not in (item.kind, previous.kind) {
        h(if "word" in (item.kind, previous.kind) { 0.3em } else { 0.17em }, weak: true)
      }
      typeset(item, nested: nested)
      previous = item
    }
  } else if node.kind == "symbol" {
    node.text.clusters().map(letter => $#symbol(letter)$).join()
  } else if node.kind == "operator" {
    $#symbol(node.text)$
  } else if node.kind == "group" {
    math.lr($#symbol(node.open)#typeset(node.body, nested: nested)#if node.close != "" { symbol(node.close) }$)
  } else if node.kind == "root" {
    math.sqrt(typeset(node.body, nested: nested))
  } else if node.kind == "fraction" {
    let fraction = math.frac(inner(node.above), inner(node.below))
    if nested { fraction } else { math.display(fraction) }
  } else if node.kind == "scripts" {
    let script(side) = if side in node { inner(node.at(side)) }
    math.attach(typeset(node.base, nested: nested), br: script("below"), tr: script("above"))
  } else {
    math.class("normal", math.upright(node.text))
  }
}

#let equation(step) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0.5em)
  let sides = (step.symbol, step.formula).filter(side => side != none).map(typeset)
  if sides != () { math.equation(sides.join($=$)) }
}

#let bar(check) = if check.utilisation != none {
  box(width: 17mm, height: 5pt, fill: luma(228), align(left,
    rect(width: calc.min(check.utilisation, 1) * 100%, height: 100%, fill: if check.ok { pass } else { fail })))
  box(width: 10mm, align(right, check.percent))
}

#let data-table(data) = {
  heading(level: 2, data.title)
  set text(hyphenate: true)
  let longest(column) = calc.max(0, ..data.rows.map(row => row.at(column).len()))
  table(
    columns: range(data.width).map(column => calc.clamp(longest(column) + 4, 12, 48) * 1fr),
    ..if data.header != () { (heads(..data.header.map(prose)),) },
    ..data.rows.flatten().map(prose),
  )
}

#let listed(title, entries) = if entries != () {
  heading(level: 2, title)
  list(..entries.map(prose))
}

// Front page

#text(faint, 11pt)[#project.company #h(1fr) Calculation report]
#v(-0.6em)
#line(length: 100%, stroke: 1pt + ink)
#text(21pt, ink, weight: "bold", project.title)
#v(-1.2em)
#text(12pt, (
  project.number,
  report.family,
  if project.customer != "" { "for " + project.customer },
  if project.revision != "" { "revision " + project.revision },
  project.date,
).filter(part => part != none).join("  ·  "))

#let tone = if report.ok { pass } else { fail }
#block(width: 100%, inset: 9pt, fill: tone.lighten(92%), stroke: (left: 3pt + tone))[
  #text(13pt, tone, weight: "bold", report.verdict)
  #let failed = report.checks.filter(check => not check.ok)
  #list(..failed.map(check => prose[#check.name: #check.value #check.unit, required #check.limit #check.unit. #check.remedy]))
  #let warnings = report.warnings.len()
  #if warnings > 0 [There #if warnings == 1 [is 1 warning] else [are #warnings warnings].]
  @limits says what this calculation assumes and what it leaves out.
]

#let half = calc.ceil(report.figures.len() / 2)
#grid(columns: (1fr, 1fr), gutter: 8mm, ..report.figures.chunks(calc.max(half, 1)).map(figures => table(
  columns: (1fr, auto, auto),
  align: (left, right, left),
  ..figures.map(figure => (figure.label, strong(signed(figure.value)), figure.unit)).flatten(),
)))

#v(0.6em)
#outline(depth: 1, title: none)
#v(1fr)
#block(breakable: false)[
  #table(
    columns: (24mm, 1fr, 32mm, 1fr),
    rows: (auto, 9mm),
    stroke: 0.4pt + faint,
    heads([], [Name], [Date], [Signature]),
    [Prepared], project.drawn, [], [],
    [Checked], project.checked, [], [],
    [Approved], project.approved, [], [],
  )
  #small[This report is the output of a program. It is not a certificate or a conformity assessment, and holds only
    once a responsible engineer has checked and approved it.]
]
#pagebreak()

#if report.data_sheets != () [
  = Data sheet
  #for data in report.data_sheets { data-table(data) }
]

#if report.description != () [
  = Technical description
  #for paragraph in report.description { par(justify: true, prose(paragraph)) }
]

= Checks
#block(sticky: true, small[Utilisation is demand over capacity: a check passes up to 100 %.])
#table(
  columns: (1fr, auto, auto, auto, 30mm, auto),
  align: (x, y) => horizon + if x in (1, 2) { right } else { left },
  heads([Check and method], [Value], [Limit], [Unit], [Utilisation], [Result]),
  ..report.checks.map(check => (
    prose[#check.name \ #small(check.source)],
    signed(check.value), check.limit, check.unit, bar(check),
    if check.ok { text(pass)[pass] } else { text(fail, weight: "bold")[FAIL] },
  )).flatten(),
)

= Limits of this calculation <limits>
#if report.warnings == () [The calculation raised no warning.]
#listed([Warnings], report.warnings)
#listed([Assumptions], report.assumptions)
#listed([Not checked], report.not_checked)

= Inputs
#block(sticky: true, small[_Given_ in the design file, a _default_ of the program, or _chosen_ by the calculation.
  The package's design.yaml holds all of them.])
#table(
  columns: (5fr, 7fr, 3fr, auto),
  heads([Key], [Meaning], [Value], [Origin]),
  ..report.inputs.map(input => (
    text(7pt, font: "DejaVu Sans Mono", input.key.replace(".", ".\u{200b}")),
    input.meaning,
    signed(input.value),
    if input.origin == "given" { strong(input.origin) } else { input.origin },
  )).flatten(),
)

#if report.sections != () [= Calculation]
#for section in report.sections {
  heading(level: 2, section.title)
  table(
    columns: (1fr, 1.15fr, 18mm, 16mm),
    align: (x, y) => horizon + if x == 2 { right } else { left },
    heads([Quantity and method], [Formula], [Value], [Unit]),
    ..section.steps.map(step => (
      prose[#step.name #if step.method != "" [\ #small(step.method)]],
      equation(step), signed(step.value), step.unit,
    )).flatten(),
  )
}

#if report.tables != () [
  = Tables
  #for data in report.tables { data-table(data) }
]

#if report.plots != () [= Plots]
#for plot in report.plots {
  figure(image(bytes(plot.svg), format: "svg", width: 92%), caption: prose(plot.title))
  v(0.8em)
}
