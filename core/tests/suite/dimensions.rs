//! Properties of the system `dimensions`, on generated programs.

use crate::generator::Program;
use crate::types::same_type;
use crate::{on_large_stack, options};
use fastrand::Rng;
use typewalk_core::{Algorithm, Answer, Generalize, Options, System, infer, run};

fn with_dimensions() -> Options {
    let mut options = options("ocaml", Algorithm::Constraints);
    options.system = System::Dimensions;
    options
}

/// Makes arithmetic on quantities, with local functions.
struct Physicist {
    random: Rng,
    quantities: Vec<String>,
    /// A name whose type is not yet known to be a quantity, if there is one.
    unknown: Option<&'static str>,
    /// Each name, and the function that it stands for with every `let` expanded.
    functions: Vec<[String; 2]>,
    names: usize,
}

impl Physicist {
    fn new(seed: u64, quantities: &[&str], unknown: Option<&'static str>) -> Physicist {
        let quantities = quantities.iter().map(|&name| name.to_owned()).collect();
        Physicist { random: Rng::with_seed(seed), quantities, unknown, functions: Vec::new(), names: 0 }
    }

    /// An expression, and the same with each use of a function replaced by its definition.
    fn expression(&mut self, depth: u32) -> [String; 2] {
        let form = match (self.random.u32(..14), self.unknown) {
            _ if depth == 0 => {
                let newer = self
                    .random
                    .usize(..self.quantities.len())
                    .max(self.random.usize(..self.quantities.len()));
                return [(); 2].map(|()| self.quantities[newer].clone());
            }
            (0..3, _) if depth > 1 => return self.definition(depth),
            (0..6, _) if !self.functions.is_empty() => {
                let function = self.functions[self.random.usize(..self.functions.len())].clone();
                function.map(|function| format!("({function} # #)"))
            }
            (6, _) => twice("(# +. #)"),
            (7, _) => twice("(if # < # then # else 0.0)"),
            (8, Some(name)) => twice(&format!("(ignore ({name} = [#, #]); #)")),
            (9, _) => twice("(sqrt (abs_float #))"),
            (10 | 11, _) => twice("(# /. #)"),
            _ => twice("(# *. #)"),
        };
        (0..form[0].matches('#').count()).fold(form, |form, _| {
            let depth = self.random.u32(..depth).max(self.random.u32(..depth));
            let operand = self.expression(depth);
            [0, 1].map(|version| form[version].replacen('#', &operand[version], 1))
        })
    }

    fn definition(&mut self, depth: u32) -> [String; 2] {
        self.names += 1;
        let [f, a, b] = ["f", "a", "b"].map(|stem| format!("{stem}{}", self.names));
        self.quantities.extend([a.clone(), b.clone()]);
        let value = self.expression(depth - 1).map(|body| format!("(fun {a} {b} -> {body})"));
        self.quantities.truncate(self.quantities.len() - 2);
        self.functions.push([f.clone(), value[1].clone()]);
        let body = self.expression(depth - 1);
        self.functions.pop();
        [format!("(let {f} = {} in {})", value[0], body[0]), format!("(ignore {}; {})", value[1], body[1])]
    }
}

fn twice(form: &str) -> [String; 2] {
    [form.to_owned(), form.to_owned()]
}

/// The canonical form makes the two types equal as text.
#[test]
fn a_let_has_the_type_of_its_expansion() {
    let mut options = with_dimensions();
    options.generalize = Generalize::Always;
    let mut verdicts = [0, 0];
    for seed in 0..600 {
        let quantities: &[&str] = if seed % 2 == 0 { &["m", "s", "x", "y"] } else { &["x", "y"] };
        let sources = Physicist::new(seed, quantities, Some("k"))
            .definition(4)
            .map(|body| format!("fun k x y -> {body}"));
        let [short, expanded] = on_large_stack(|| sources.each_ref().map(|source| infer(source, &options)));
        assert_eq!((short.ok, &short.ty), (expanded.ok, &expanded.ty), "{}", sources[0]);
        assert_eq!((short.checked, expanded.checked), (short.ok, short.ok), "{}", sources[0]);
        verdicts[usize::from(short.ok)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 40), "{verdicts:?}");
}

/// The power of a unit in a type such as `float<m^2/s>`.
fn power(ty: &str, unit: &str) -> i32 {
    let inside = ty.trim_start_matches("float").trim_matches(['<', '>']);
    let sides = inside.split('/').zip([1, -1]);
    let factors =
        sides.flat_map(|(side, sign)| side.split(['*', '(', ')']).map(move |factor| (factor, sign)));
    let own = factors.filter_map(|(factor, sign)| Some((factor.strip_prefix(unit)?, sign)));
    own.map(|(power, sign)| sign * power.strip_prefix('^').map_or(1, |digits| digits.parse().unwrap())).sum()
}

/// Going wrong, for dimensions, is to give a result that depends on the units. Powers of 4 scale exactly.
#[test]
fn an_accepted_program_runs_and_its_value_scales_as_its_type_says() {
    let mut scaled = 0;
    for seed in 0..400 {
        let [body, _] = Physicist::new(seed, &["2.0", "time", "width", "length"], None).expression(3);
        let measured = |metre: f64, second: f64| {
            let [length, width, time] = [3.0 * metre, 5.0 * metre, 7.0 * second];
            let source = format!(
                "let length = {length:?}<m> and width = {width:?}<m> and time = {time:?}<s> in {body}"
            );
            on_large_stack(|| run(&source, &with_dimensions()))
        };
        let one = measured(1.0, 1.0);
        let Some(ty) = &one.answer.ty else { continue };
        assert!(one.answer.ok && one.answer.checked, "{body}: {:?}", one.answer);
        let [before, after] =
            [one.value, measured(4.0, 256.0).value].map(|value| value.unwrap().parse::<f64>().ok());
        let factor = 4_f64.powi(power(ty, "m") + 4 * power(ty, "s"));
        let finite = |value: Option<f64>| value.filter(|value| value.is_finite());
        assert_eq!(finite(before).map(|value| value * factor), finite(after), "{body} : {ty}");
        scaled += usize::from(factor != 1.0);
    }
    assert!(scaled > 80, "{scaled}");
}

fn erased(ty: &str) -> String {
    let mut pieces = ty.split('<');
    let first = pieces.next();
    first.into_iter().chain(pieces.map(|piece| piece.split_once('>').unwrap().1)).collect()
}

#[test]
fn without_units_it_is_hm_once_dimensions_are_erased() {
    let types = |answer: Answer| -> Vec<String> {
        answer.bindings.into_iter().map(|binding| binding.ty).chain(answer.ty).collect()
    };
    let written = include_str!("../programs/homework.ml").split("\n\n").map(str::to_owned);
    let mut polymorphic = 0;
    for source in written.chain((0..200).map(|seed| Program::any(seed).source())) {
        let both = [options("ocaml", Algorithm::Constraints), with_dimensions()];
        let [plain, measured] = on_large_stack(|| both.map(|options| infer(&source, &options)));
        assert_eq!((measured.ok, measured.checked), (plain.ok, plain.checked), "{source}");
        let (plain, measured) = (types(plain), types(measured));
        assert_eq!(plain.len(), measured.len(), "{source}");
        for (plain, measured) in plain.iter().zip(&measured) {
            assert!(same_type(plain, &erased(measured)), "{source}\n{plain}\n{measured}");
            polymorphic += usize::from(measured.contains('<'));
        }
    }
    assert!(polymorphic > 0);
}
