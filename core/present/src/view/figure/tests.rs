use super::why::landmarks;
use super::*;
use crate::analysis::Analysis;
use crate::explain::plain;
use crate::view::Mark;
use crate::{Algorithm, Options, Trace};
use std::collections::{BTreeMap, BTreeSet};

const TWO_USES: &str = "let f = fun(x) cons(x,nil) end in pair(f(0),f(true)) end";
const PROGRAMS: &[&str] = &[
    TWO_USES,
    "fun(x) fun(y) x((car(y))(x)) end end",
    "cons(succ(x),car(x))",
    "λx. x x",
    "let r = ref [] let rec map f = function [] as l -> l | h :: t -> f h :: map f t let () = r := map succ [1]",
    "let g (a, b) = match a with Some (c : 'a) when c > b -> c | _ -> b let _ = try g (None, 1) with _ -> 0",
];
const KINDS: [FigureKind; 3] = [FigureKind::Derivation, FigureKind::Graph, FigureKind::Syntax];

fn trace(source: &str, settings: &[(&str, &str)]) -> Trace {
    let mut options = Options::default();
    settings.iter().for_each(|(option, value)| options.set(option, value).unwrap());
    Trace::new(source, &options)
}

fn drawn(trace: &Trace, kind: FigureKind, step: u32) -> Figure {
    trace.figure(&FigureRequest { kind, step, ..Default::default() })
}

fn words(node: &FigureNode) -> String {
    plain(&node.description).replace('`', "")
}

fn text_form(figure: &Figure) -> Vec<String> {
    figure.nodes.iter().map(|node| "  ".repeat(node.depth as usize) + &words(node)).collect()
}

fn subterm(trace: &Trace, source: &str, at: &str) -> u32 {
    trace.hover(0, source.find(at).unwrap() as u32).unwrap().subterm
}

fn assert_tidy(figure: &Figure, context: &str) {
    let overlap = |a: Area, b: Area| {
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
    };
    for (index, node) in figure.nodes.iter().enumerate() {
        let Area { x, y, width, height } = node.area;
        assert!(x >= 0 && y >= 0 && x + width <= figure.width && y + height <= figure.height, "{context}");
        for other in &figure.nodes[..index] {
            assert!(node.key != other.key && !overlap(node.area, other.area), "{}: {context}", words(node));
        }
    }
    let keys: BTreeSet<_> = figure.nodes.iter().map(|node| node.key).collect();
    assert!(figure.strokes.iter().all(|it| keys.contains(&it.from) && keys.contains(&it.to)), "{context}");
}

#[test]
fn nodes_never_overlap_and_those_of_the_graph_never_move() {
    let systems = [
        trace("let id = ΛX. λ(x : X). x in (id [int] 3, id [bool] true)", &[("system", "explicit")]),
        trace(
            "(λx. [x] : (int → int list) ∧ (∀X. X → X list) ∧ (bool → bool list))",
            &[("system", "explicit")],
        ),
        trace("let twice f x = f (f x) in twice (fun { a } -> { a = 1 })", &[("system", "subtyping")]),
        trace("λr. r.a + 1", &[("system", "records")]),
        trace("λx. x *. x", &[("system", "dimensions")]),
        trace("λx. x x", &[("system", "recursive")]),
        trace("let rec f x = if f 1 then f true else true", &[("system", "mycroft")]),
        trace("let id : 'a. 'a -> 'a = fun x -> 1", &[]),
    ];
    let each = |source| Algorithm::ALL.iter().map(move |it| trace(source, &[("algorithm", it.name())]));
    for (index, trace) in PROGRAMS.iter().flat_map(|&source| each(source)).chain(systems).enumerate() {
        assert!(trace.steps() > 3, "trace {index}");
        let (mut places, mut stretch) = (BTreeMap::new(), None);
        for step in 0..=trace.steps() {
            let figures = KINDS.map(|kind| drawn(&trace, kind, step));
            figures.iter().for_each(|figure| assert_tidy(figure, &format!("trace {index}, step {step}")));
            let frame = trace.frame(crate::view::FrameRequest { step, ..Default::default() });
            let now = Some((frame.timeline.definition, figures[1].omission.clone()));
            if std::mem::replace(&mut stretch, now) != stretch {
                places.clear();
            }
            for node in &figures[1].nodes {
                assert_eq!(
                    *places.entry(node.key).or_insert(node.area),
                    node.area,
                    "trace {index}, step {step}"
                );
            }
        }
    }
}

#[test]
fn a_derivation_grows_with_the_steps() {
    let trace = trace(TWO_USES, &[("algorithm", "j")]);
    let sizes: Vec<_> = (0..=trace.steps()).map(|step| drawn(&trace, KINDS[0], step)).collect();
    let sizes: Vec<_> = sizes.iter().map(|figure| figure.strokes.len()).collect();
    assert!(sizes.is_sorted() && sizes[0] == 0, "{sizes:?}");
    let expected = [
        "  ⊢ fun(x) cons(x,nil) end : α → list(α), by Fun",
        "    x : α ⊢ cons(x,nil) : list(α), by cons",
        "      x : α ⊢ x : α, by Var",
        "      x : α ⊢ nil : list(α), by nil",
        "  f : ∀α. α → list(α) ⊢ pair(f(0),f(true)) : list(Int) × list(Bool), by pair",
        "    Γ₁ ⊢ f(0) : list(Int), by App",
        "      Γ₁ ⊢ f : Int → list(Int), by Var",
        "        f : ∀α. α → list(α)",
    ];
    assert_eq!(text_form(&drawn(&trace, KINDS[0], trace.steps()))[1..9], expected);
}

/// Each example that has a type, with its last figure of one kind.
fn last_figures(kind: FigureKind) -> impl Iterator<Item = (&'static str, Trace, Figure)> {
    let examples = crate::catalog::examples().into_iter().flat_map(|group| group.examples);
    let traces = examples
        .map(|it| (it.title, trace(it.source, &[&it.settings[..], &[("notation", "ocaml")]].concat())));
    traces.filter(|(_, trace)| trace.answer().ok).map(move |(title, trace)| {
        let request = FigureRequest { kind, ..Default::default() };
        let figure = figure(trace.scene(trace.steps()), &request, Bounds::EXPORT);
        (title, trace, figure)
    })
}

/// A type without its outermost `∀`, and with its variables numbered in order.
fn canonical(ty: &str) -> String {
    let (mut text, mut met) = (String::new(), Vec::new());
    let ty = ty.strip_prefix('∀').and_then(|rest| rest.split_once(". ")).map_or(ty, |(_, body)| body);
    for (index, piece) in crate::types::with_ascii_dimensions(ty).split('\'').enumerate() {
        let length =
            piece.find(|c: char| index == 0 || !c.is_alphanumeric() && c != '_').unwrap_or(piece.len());
        let (name, rest) = piece.split_at(length);
        met.extend((!met.iter().any(|known| known == name)).then(|| name.to_owned()));
        text += &format!("'{}{rest}", met.iter().position(|known| known == name).unwrap());
    }
    text
}

#[test]
fn the_root_of_each_example_has_the_type_of_the_answer() {
    for (title, trace, figure) in last_figures(KINDS[0]) {
        let (answer, root) = (trace.answer(), &figure.nodes[0].lines[0]);
        let after_term = root.iter().rposition(|piece| piece.style == crate::view::Style::Code).unwrap() + 1;
        let piece =
            |it: &crate::view::Fragment| it.variable.map_or(it.text.clone(), |it| format!("'v{}", it.id));
        let drawn: String = root[after_term..].iter().map(piece).collect();
        let wanted = answer.ty.as_ref().unwrap_or_else(|| &answer.bindings.last().unwrap().ty);
        assert_eq!(canonical(drawn.trim_start_matches([' ', ':', '⇒'])), canonical(wanted), "{title}");
    }
}

#[test]
fn a_derivation_defines_its_environments_and_looks_names_up_in_them() {
    for (title, _, figure) in last_figures(KINDS[0]) {
        let lines: Vec<_> = figure.nodes.iter().map(words).collect();
        for rest in lines.iter().flat_map(|line| line.split('Γ').skip(1)) {
            let name: String = rest.chars().take_while(|digit| ('₀'..='₉').contains(digit)).collect();
            assert!(lines.iter().any(|line| line.starts_with(&format!("Γ{name} = "))), "{title}: Γ{name}");
        }
        let next = figure.nodes.iter().skip(1);
        for (node, next) in figure.nodes.iter().zip(next).filter(|(node, _)| node.badge == "Var") {
            let line = words(node).replace(" ⇐ ", " : ").replace(" ⇒ ", " : ");
            let Some((_, entry)) = line.trim_end_matches(", by Var").split_once("⊢ ") else { continue };
            let is_given = |line: &String| line.split('⊢').next().unwrap().contains(entry);
            assert!(next.depth > node.depth || lines.iter().any(is_given), "{title}: {line}");
        }
    }
}

#[test]
fn no_last_graph_shows_a_solved_variable_alone() {
    for (title, _, figure) in last_figures(FigureKind::Graph) {
        for node in figure.nodes.iter().filter(|node| words(node).contains(", linked to ")) {
            let is_link =
                |it: &Stroke| it.role == StrokeRole::Link && (it.from == node.key || it.to == node.key);
            assert!(figure.strokes.iter().any(is_link), "{title}: {}", words(node));
        }
    }
}

#[test]
fn subsumption_constraints_and_both_sides_of_a_conjunction_are_drawn() {
    let has = |system, source, wanted: &[&str]| {
        let lines = text_form(&drawn(&trace(source, &[("system", system)]), KINDS[0], u32::MAX));
        for wanted in wanted {
            assert!(lines.iter().any(|line| line.ends_with(wanted)), "{wanted}: {lines:#?}");
        }
    };
    has("subtyping", "1 +. 2.0", &["⊢ 1 : float, by Sub", "⊢ 1 : int, by Const", " int ≤ float"]);
    has("records", "{ a = 1 }.a", &[" {a : int} :: <a : int>"]);
    has("overloading", "less 'a' 'b'", &[" Comparable char char"]);
    let both = "(λ(f : (int → int) ∧ (bool → bool)). f 3) (λx. x)";
    has("explicit", both, &["x : Int ⊢ x ⇐ Int, by Var", "x : Bool ⊢ x ⇐ Bool, by Var", ", by Both"]);
    has("explicit", both, &["f ⇒ Int → Int, by Conjunct"]);
}

#[test]
fn a_name_has_one_type_within_its_own_definition() {
    let lines = text_form(&drawn(&trace("λy. let rec f x = f x in f", &[]), KINDS[0], u32::MAX));
    let quantifies =
        |rule: &str| lines.iter().skip(2).find(|line| line.ends_with(rule)).unwrap().contains('∀');
    assert!(!quantifies("by Fun") && lines.iter().any(|line| line.contains("f : ∀")), "{lines:?}");
}

#[test]
fn the_judgement_that_the_checker_objects_to_is_marked() {
    let trace = trace("λx. let y = x in y", &[("break", "side-condition")]);
    let objection = trace.overview().objection.unwrap();
    let figure = drawn(&trace, KINDS[0], trace.steps());
    let marked: Vec<_> = figure.nodes.iter().filter(|node| node.mark == Mark::Failed).collect();
    assert_eq!(marked.iter().map(|node| node.range).collect::<Vec<_>>(), [Some(objection.range)]);
}

#[test]
fn an_occurs_failure_shows_its_cycle() {
    for algorithm in Algorithm::ALL {
        let trace = trace("λx. x [x]", &[("algorithm", algorithm.name())]);
        let figure = drawn(&trace, FigureKind::Graph, trace.steps());
        let failed: Vec<_> = figure.strokes.iter().filter(|stroke| stroke.mark == Mark::Failed).collect();
        let ends =
            |end: fn(&Stroke) -> u32| failed.iter().map(|&stroke| end(stroke)).collect::<BTreeSet<_>>();
        assert_eq!((failed.len(), ends(|it| it.from)), (3, ends(|it| it.to)), "{algorithm:?}");
    }
}

#[test]
fn a_type_is_small_as_a_graph() {
    let source = "fun pair x y = fn z => z x y;
        let val x1 = fn y => pair y y in let val x2 = fn y => x1(x1(y)) in let val x3 = fn y => x2(x2(y)) in
        let val x4 = fn y => x3(x3(y)) in x4(fn z => z) end end end end;";
    let figure = drawn(&trace(source, &[]), FigureKind::Graph, u32::MAX);
    // Each of 8 pairings adds three arrows and a variable, and makes a tree of n nodes one of 2n + 5.
    let (nodes, as_tree) = (2 + 8 * 4, (0..8).fold(3, |size, _| 2 * size + 5));
    assert_eq!((figure.nodes.len(), as_tree), (nodes, 2043));
    assert!(plain(&figure.caption).contains("34 nodes as a graph, and 2,043 as a tree"));
    let cyclic = drawn(&trace("λx. x x", &[("system", "recursive")]), FigureKind::Graph, u32::MAX);
    assert!(plain(&cyclic.caption).contains("infinitely many as a tree"));
}

#[test]
fn a_large_program_is_folded_around_the_step_and_says_so() {
    let lets: String = (0..2000).map(|n| format!("let x{} = (x{n}, {n}) in ", n + 1)).collect();
    let wide = format!("[{}]", vec!["succ 1"; 2000].join("; "));
    for source in [format!("fun x0 -> {lets} x2000"), wide] {
        let trace = trace(&source, &[("algorithm", "j")]);
        for kind in KINDS {
            let figure = drawn(&trace, kind, trace.steps() / 2);
            assert_tidy(&figure, "a large program");
            assert!(
                figure.nodes.len() < 200 && figure.omission.is_some() && figure.focus.is_some(),
                "{kind:?}"
            );
        }
    }
}

#[test]
fn a_reader_can_fold_a_subtree() {
    let trace = trace(TWO_USES, &[]);
    let folded = vec![subterm(&trace, TWO_USES, "pair")];
    let figure = trace.figure(&FigureRequest { step: u32::MAX, folded, ..Default::default() });
    assert!(text_form(&figure).contains(&"    ⋮ 6 more".into()), "{:?}", text_form(&figure));
}

#[test]
fn the_general_rule_has_letters_for_subterms() {
    let trace = trace(TWO_USES, &[]);
    let Inspection { general, instance, .. } =
        trace.inspect(u32::MAX, subterm(&trace, TWO_USES, "cons")).unwrap();
    let text = |line| plain(line).replace('`', "");
    assert_eq!(text(&general.conclusion), "Γ ⊢ cons(e₁,e₂) : list(τ)");
    assert_eq!(text(&general.premises[1]), "Γ ⊢ e₂ : list(τ)");
    assert!(text(&instance.premises[1]).starts_with("Γ ⊢ nil : list("));
    assert_eq!(trace.inspect(0, u32::MAX), None);
}

#[test]
fn why_lists_only_the_steps_that_bear_on_the_type() {
    let source = "fun(x) fun(y) pair(succ(x), null(y)) end end";
    let unrelated = source.find("null").unwrap() as u32..source.find(") end").unwrap() as u32;
    for algorithm in Algorithm::ALL {
        let trace = trace(source, &[("algorithm", algorithm.name())]);
        let why = trace.why(subterm(&trace, source, "x)")).unwrap();
        assert!(plain(&why.summary).starts_with("`x` ends with the type Int"), "{algorithm:?}");
        assert!(why.causes.iter().any(|cause| plain(&cause.text).contains("succ")), "{algorithm:?}");
        assert!(
            why.causes.iter().all(|cause| !unrelated.contains(&cause.range.unwrap().start)),
            "{algorithm:?}"
        );
    }
}

#[test]
fn w_and_j_take_the_same_landmarks() {
    for source in PROGRAMS {
        let [w, j] = [Algorithm::W, Algorithm::J].map(|algorithm| {
            let analysis = Analysis::new(source, &Options { algorithm, ..Default::default() }, usize::MAX);
            let log = analysis.program.ok().unwrap().inference.log;
            let steps = landmarks(&log).map(|moment| &log.steps[moment as usize - 1]);
            steps.map(|step| (step.node, std::mem::discriminant(&step.event))).collect::<Vec<_>>()
        });
        assert_eq!(w, j, "{source}");
    }
}
