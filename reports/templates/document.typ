// The blocks of render/document.py as pages. They arrive as JSON, so no text is ever read as markup.
#let data = json(bytes(sys.inputs.document))
#let (ink, faint, rule, wash) = ("#1c2430", "#5b6675", "#c9d0d9", "#f1f4f7").map(rgb)
#let (red, amber) = (rgb("#b3261e"), rgb("#855400"))
#let colours = (
  pass: rgb("#17663a"), fail: red, invalid: red, warn: amber, unknown: amber, incomplete: amber,
  review: rgb("#1d5a96"), faint: faint, note: faint,
)
#let sans = "Noto Sans JP"

// The font comes in one weight, so bold is drawn with an outline.
#let bold(body, fill: ink) = text(fill: fill, stroke: 0.025em + fill, body)
#let toned(tone, body) = {
  let fill = colours.at(tone, default: ink)
  if tone in ("fail", "invalid", "strong") { bold(body, fill: fill) }
  else { text(fill: fill, size: if tone == "note" { 0.85em } else { 1em }, body) }
}
// A word too long for its line may break anywhere.
#show regex("[!-~]{28,}"): word => word.text.clusters().map(box).join()

// `symbol` takes exactly one letter, and an author's text may have none or several.
#let glyphs(letters) = letters.clusters().map(letter => [#symbol(letter)]).join()

#let typeset(node) = {
  let (kind, ..parts) = node
  let first = parts.first()
  if kind == "name" { math.italic(glyphs(first)) }
  else if kind in ("number", "upright", "text") { math.class("normal", math.upright(first)) }
  else if kind == "keyword" { h(0.4em) + math.class("normal", math.upright(first)) + h(0.4em) }
  else if kind == "unit" { h(0.22em) + math.class("normal", math.upright(first)) }
  else if kind == "operator" { h(0.2em) + math.class("normal", symbol(first)) + h(0.2em) }
  else if kind == "sign" { if first != " " { math.class("normal", glyphs(first.trim())) } + if first.ends-with(" ") { h(0.25em) } }
  else if kind == "fence" { math.class("normal", math.lr(size: if parts.at(3) { 100% } else { 0pt }, [#symbol(first)#typeset(parts.at(1))#symbol(parts.at(2))])) }
  else {
    let pieces = parts.map(typeset)
    if kind == "row" { pieces.join() }
    else if kind == "fraction" { math.frac(..pieces) }
    else if kind == "root" { math.sqrt(..pieces) }
    else if kind == "power" { math.attach(math.scripts(pieces.first()), t: pieces.last()) }
    else { math.attach(math.scripts(pieces.first()), b: pieces.last()) }
  }
}
#let equation(node) = box(math.equation(math.display(typeset(node))))

#let cell(it) = if type(it) == str { it } else {
  if it.math != none { equation(it.math) + " " + box(toned(it.tone, it.text)) } else { toned(it.tone, it.text) }
}

// The columns that wrap share the room by the length of their longest text.
#let share(rows, column) = {
  let cells = rows.filter(cells => cells.len() > 1).map(cells => cells.at(column))
  calc.clamp(calc.max(0, ..cells.map(it => it.text.len() * if it.tone == "note" { 0.85 } else { 1 })), 35, 75) * 1fr
}

#let tabulate(it, leads) = {
  let sides = it.sides.clusters()
  let crowded = sides.len() > 10
  set text(size: if crowded { 0.74em } else if sides.len() > 7 { 0.82em } else { 0.9em })
  set par(leading: 0.45em)
  align(center, block(breakable: it.rows.len() > 12 or it.may_break, sticky: leads, table(
    columns: if it.is_form { (auto, 3fr, 5fr, 3fr) } else { sides.enumerate().map(((column, side)) => if side == "*" { share(it.rows, column) } else { auto }) },
    align: sides.map(side => (if side == ">" { right } else { left }) + horizon),
    stroke: (_, y) => if it.is_form { 0.4pt + ink } else { (bottom: 0.4pt + if y == 0 and it.headings != () { ink } else { rule }) },
    inset: (x: if crowded { 2.2pt } else if "*" in sides { 3.5pt } else { 6pt }, y: 2.6pt),
    ..if it.headings != () { (table.header(..it.headings.map(cell)),) },
    ..it.rows.map(cells => if cells.len() > 1 or sides.len() == 1 { cells.map(cell) } else {
      let only = cells.first()
      if only.tone == "faint" { table.cell(colspan: sides.len(), align: left, pad(left: 2em, cell(only))) }
      else { table.cell(colspan: sides.len(), align: left, fill: wash, bold(only.text)) }
    }).flatten(),
  )))
}

// Japanese may break anywhere, which would leave the last letter of a label alone on its line.
#let last-word = regex("(?:[ァ-ー]{2,7}|(?:せん)?\\p{Han}{2,5}|\\p{Han}\\p{Hiragana}{1,2})）?$")
#let unbroken(words) = {
  let found = words.match(last-word)
  if found == none { words } else { words.slice(0, found.start) + box(found.text) }
}

#let step(it) = block(
  sticky: it.leads, breakable: false, width: 100%, spacing: 2pt, inset: (y: 2pt), fill: if it.status != "" { wash },
  grid(
    columns: (23%, 1fr), align: left + horizon,
    pad(left: 6pt, right: 5pt, text(size: 0.83em, par(leading: 0.35em, if it.status != "" { bold(unbroken(it.label)) } else { toned(it.tone, unbroken(it.label)) }))),
    par(leading: 0.5em, {
      it.parts.map(equation).join(sym.zws)
      if it.status != "" { h(0.8em, weak: true) + box(bold(it.status, fill: colours.at(it.tone, default: ink))) }
      if it.note != "" { h(0.8em, weak: true) + box(toned("note", it.note)) }
    }),
  ),
)

#let cover(it) = {
  v(1fr)
  align(center, {
    par(text(size: 15pt, it.work))
    block(width: 76%, above: 14pt, below: 16pt, inset: (y: 16pt), stroke: (y: 1.2pt + ink), text(size: 28pt, bold(it.title)))
    par(text(size: 14pt, it.subject))
  })
  v(1fr)
  set text(size: 10.5pt)
  align(center, block(width: 76%, {
    table(columns: (auto, 1fr), align: left + horizon, stroke: (_, _) => (bottom: 0.4pt + rule), inset: (x: 8pt, y: 7pt), ..it.facts.map(((name, words)) => (toned("faint", name), words)).flatten())
    v(14pt)
    align(right, table(columns: (24mm,) * it.seals.len(), rows: (auto, 22mm), align: center, stroke: 0.6pt + ink, ..it.seals.map(name => text(size: 8.5pt, name)), ..it.seals.map(_ => [])))
  }))
  v(0.4fr)
}

// In columns of equal height, since it shares its page.
#let contents(it) = {
  pagebreak(weak: true)
  block(width: 100%, stroke: (bottom: 0.7pt + ink), inset: (bottom: 4pt), below: 6pt, text(size: 12pt, bold(it.title)))
  context {
    let entries = query(selector(heading).after(here())).filter(one => one.level <= it.depth + 1).map(one => block(
      spacing: 4.2pt,
      link(one.location(), h((one.level - it.depth) * 1.2em) + one.body + box(width: 1fr, inset: (x: 3pt), text(fill: rule, repeat("."))) + str(one.location().page())),
    ))
    set text(size: 0.92em)
    let count = if entries.len() > 36 { 3 } else { 2 }
    let height = calc.max(calc.ceil(entries.len() / count), 1)
    grid(columns: (1fr,) * count, gutter: 14pt, ..entries.chunks(height).map(column => column.join()))
  }
}

#let picture(it) = box(inset: (x: 4pt), {
  image(bytes(it.svg), format: "svg", alt: it.caption)
  if it.caption != "" { toned("note", it.caption) }
})

#let has-cover = data.blocks.len() > 0 and data.blocks.first().kind == "cover"
#set document(title: data.title + " " + data.subtitle, date: if "dated" in sys.inputs { auto } else { none })
#set text(font: (sans, "New Computer Modern Math"), size: 9pt, lang: data.language, fill: ink, cjk-latin-spacing: none)
#set smartquote(enabled: false)
#set par(spacing: 0.8em)
#set page(paper: "a4", margin: (x: 16mm, top: 14mm, bottom: 17mm), footer: context if not (has-cover and here().page() == 1) {
  set text(size: 7pt, fill: faint)
  grid(columns: (1fr, auto), gutter: 1em, data.footer, counter(page).display("1 / 1", both: true))
})
#show math.equation: set text(font: ("New Computer Modern Math", sans), top-edge: "bounds", bottom-edge: "bounds")
#show heading: it => block(
  sticky: true, width: 100%, above: (14pt, 16pt, 10pt, 7pt).at(it.level - 1), below: (8pt, 5pt, 5pt, 3pt).at(it.level - 1),
  ..if it.level == 1 { (fill: wash, inset: 8pt) } else if it.level == 2 { (stroke: (bottom: 0.7pt + ink), inset: (bottom: 4pt)) },
  text(size: (15pt, 12pt, 10pt, 9pt).at(it.level - 1), bold(it.body)),
)

#if data.has_header { block(width: 100%, stroke: (bottom: 1.4pt + ink), inset: (bottom: 7pt), {
  par(text(size: 17pt, bold(data.title)))
  par(text(size: 11.5pt, data.subtitle))
}) }

// Figures that follow one another stand side by side, as far as they fit.
#let figures = ()
#let blocks = data.blocks + ((kind: "end"),)
#for (at, it) in blocks.enumerate() {
  if it.kind == "figure" { figures.push(it); continue }
  if figures != () { align(center, block(above: 7pt, below: 7pt, figures.map(picture).join(sym.zws))) }
  figures = ()
  if it.kind == "cover" {
    cover(it)
  } else if it.kind == "contents" {
    contents(it)
  } else if it.kind == "heading" {
    if it.new_page { pagebreak(weak: true) }
    heading(level: it.level + 1, it.text)  // The first is for a part, such as one section of an application.
  } else if it.kind == "paragraph" {
    if it.tone == "remark" { pad(left: 6pt, y: 1.5pt, text(size: 0.86em, it.text)) }
    else if it.tone == "state" { block(sticky: true, inset: (left: 6pt, y: 2pt), stroke: (left: 1.5pt + faint), text(size: 0.86em, bold(it.text))) }
    else if it.tone in ("right", "centre", "title") {
      align(if it.tone == "right" { right } else { center }, if it.tone == "title" { pad(y: 10pt, text(size: 15pt, bold(it.text))) } else { it.text })
    }
    else if it.tone == "note" { block(sticky: true, par(toned(it.tone, it.text))) }  // It belongs to its heading.
    else { par(toned(it.tone, it.text)) }
  } else if it.kind == "banner" {
    let fill = colours.at(it.tone, default: ink)
    block(width: 100%, stroke: 1.4pt + fill, inset: 8pt, text(size: 13pt, bold(it.text, fill: fill)) + h(1em) + it.detail)
  } else if it.kind == "bullets" {
    text(size: 0.9em, list(spacing: 0.8em, ..it.entries))
  } else if it.kind == "table" {
    tabulate(it, blocks.at(at + 1).kind == "figure")  // A small table keeps with the figure after it.
  } else if it.kind == "step" {
    step(it)
  }
}
