#set page(paper: "a4", margin: 22mm, numbering: "1")
#set text(font: "New Computer Modern", size: 11pt)
#set par(spacing: 0.95em)
#set table(stroke: (x, y) => if y == 0 { (bottom: 0.4pt) })
#show heading: set block(above: 1.4em, below: 0.9em)

// The parts of a sheet. Change these to change its look.
#let blank(width) = box(width: width, stroke: (bottom: 0.4pt), outset: (bottom: 2pt))
#let gap = blank(35mm) + sym.wj + blank(1fr)
#let indented(spaces) = h(spaces * 0.45em - 0.8em)
#let short-gap = blank(18mm)
#let new-copy = pagebreak(weak: true) + counter(page).update(1)
#let owner(name, remark) = new-copy + block(stroke: (bottom: 0.4pt), inset: (bottom: 0.5em), name + h(1fr) + strong(remark))
#let unnamed = new-copy + block([Name #gap #h(1em) Id #blank(35mm)])
#let exercise(title, points, whole: false, body) = context {
  let all = block(sticky: true, strong(title) + h(1fr) + text(0.9em, points)) + body
  let fits = whole and measure(all, width: page.width - 44mm).height < 22cm
  block(breakable: not fits, inset: (y: 0.5em), all)
}
#let example(body) = block(inset: (y: 0.2em), body)
#let subheading(title) = block(sticky: true, above: 1.2em, emph(title))
#let row(..cells) = block(width: 100%, cells.pos().join(h(0.5em) + " "))
#let gap-row(..cells) = block(above: 6.5mm, row(..cells))
#let tick(is-box, label) = box(width: 0.75em, height: 0.75em, radius: if is-box { 0pt } else { 50% }, stroke: 0.5pt) + sym.wj + sym.space.nobreak + label
#let room(label, height) = block(width: 100%, height: height, breakable: false, inset: 5pt, stroke: 0.5pt + luma(70%), text(0.8em, luma(40%), label))
#let code(..lines) = block(inset: (left: 1.5em), raw(block: true, lines.pos().join("\n") + ""))
#let fit(body) = layout(room => {
  let width = measure(body).width
  if width > room.width { scale(room.width / width * 100%, reflow: true, box(width: width, body)) } else { block(width: 100%, body) }
})
