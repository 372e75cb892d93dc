#set page(width: auto, height: auto, margin: 10pt)
#set text(font: "New Computer Modern", top-edge: 0.8em, bottom-edge: -0.25em)

// A conclusion under its premises; with no name, it has no line. Call it in a context.
#let rule(name, conclusion, ..premises) = {
  let (row, gap) = (1.75em.to-absolute(), 1.6em.to-absolute())
  let (marks, next, left, right, rows) = ((), 0pt, none, 0pt, 0)
  for premise in premises.pos() {
    marks += premise.marks.map(((x, up, body)) => (x + next, up + row, body))
    if left == none { left = premise.left }
    (right, rows) = (next + premise.right, calc.max(rows, premise.rows))
    next += premise.width + gap
  }
  let width = measure(conclusion).width
  if left == none { left = 0pt }
  let start = (left + right - width) / 2
  let (from, to) = (calc.min(left, start), calc.max(right, start + width))
  marks.push((start, 0pt, conclusion))
  if name != none {
    let label = text(0.8em, h(0.3em) + name)
    marks += ((from, row * 0.5, line(length: to - from, stroke: 0.45pt)), (to, row * 0.5, label))
    to += measure(label).width
  }
  let shift = calc.max(-from, 0pt)
  (
    marks: marks.map(((x, up, body)) => (x + shift, up, body)),
    width: calc.max(next - gap, to) + shift,
    left: start + shift,
    right: start + shift + width,
    rows: rows + 1,
  )
}

#let derivation(tree) = box(width: tree.width, height: tree.rows * 1.75em + 0.4em, {
  for (x, up, body) in tree.marks {
    place(bottom + left, dx: x, dy: -up, box(height: 1.2em, width: measure(body).width + 1pt, align(horizon + left, body)))
  }
})
