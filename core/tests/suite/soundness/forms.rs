//! Small expressions with no thought for types, from the forms in which a type system can go wrong.

use fastrand::Rng;
use typewalk_core::{Options, Syntax, System};

/// In a form, `#` is an expression, `$` a variable, `%` the same variable again, and `@` a new one.
const LEAVES: &str = "1 ¦ true ¦ [] ¦ None ¦ \"s\" ¦ succ ¦ not ¦ (fun x -> x) ¦ (ref []) ¦ (ref None)";

const CORE: &str = "fun @ -> # ¦ fun @ -> # ¦ fun @ @ -> # ¦ $ $ ¦ $ # ¦ $ # ¦ # # ¦ $ % ¦ #, # ¦ fst # ¦ snd # \
    ¦ let @ = # in # ¦ let @ = $ in # ¦ fun @ -> let @ = # in # ¦ fun @ -> let @ = $ in % ¦ let @, @ = # in # \
    ¦ let @ = # in ($ 1, % true) ¦ match # with @ -> # ¦ if true then # else # ¦ if false then # else # \
    ¦ [#] ¦ # :: # ¦ Some # ¦ match # with [] -> # | @ :: _ -> # ¦ match # with None as @ -> % | Some @ -> # \
    ¦ ref # ¦ !$ ¦ $ := # ¦ #; # ¦ let r = ref [] in fun @ -> r := $ :: !r; List.rev !r ¦ [|#|] ¦ lazy # \
    ¦ (fun x -> x) # ¦ { cell = # } ¦ $.cell ¦ $.cell <- # ¦ { $ with cell = # } ¦ Sink # \
    ¦ match # with Sink @ -> # ¦ let r = ref None in Sink (fun x -> r := Some x), lazy !r \
    ¦ try # with _ -> # ¦ succ # ¦ not # ¦ # = # ¦ (# : 'a) ¦ (# : 'a -> 'a) ¦ (# : _ list)";

const RECURSION: &str = "let rec @ @ = # in # ¦ let rec f @ = if true then # else f # in f \
    ¦ let rec f n @ = if n = 0 then # else f (n - 1) # in f 1 \
    ¦ let rec f n @ = if n = 0 then # else (ignore (f (n - 1) #); #) in f 2 \
    ¦ let rec f n @ = if n = 0 then # else g (n - 1) # and g n @ = ignore (f n #); # in f 1, g 0 \
    ¦ let rec f : 'a. int -> 'a -> _ = fun n @ -> if n = 0 then # else f (n - 1) # in f 1 \
    ¦ let rec f : 'a. int -> 'a -> 'a = fun n @ -> if n = 0 then $ else fst (f (n - 1) (%, #)) in f 1 \
    ¦ let f : 'a. 'a -> 'a = # in f ¦ let f : 'a. 'a list ref = # in f ¦ let f : 'a 'b. 'a -> 'b = # in f \
    ¦ fun @ -> $ % ¦ fun @ -> $ :: % ¦ let rec @ = # :: $ in %";

const TEXTBOOK: &str = "∀X. (# : X -> X) ¦ ∀X. fun (@ : X) -> # ¦ ∃X. fun (@ : X) -> (# : X) ¦ ∀X. (# : X list ref) \
    ¦ fold_loop # ¦ unfold_loop # ¦ fun @ -> unfold_loop $ %";

const HIDING: &str = "Key (#, #) ¦ Key (1, succ) ¦ Key (true, fun b -> if b then 1 else 0) ¦ Key (\"s\", String.length) \
    ¦ let Key (@, @) = # in # ¦ match # with Key (@, @) -> # ¦ fun (Key (@, @)) -> # ¦ fun (Key (v, f)) -> v, f \
    ¦ fun (Key (v, _)) (Key (_, f)) -> f v ¦ fun (Key (@, _) | Key (_, @)) -> # ¦ List.map (fun (Key (@, @)) -> #) # \
    ¦ Pipe (#, #) ¦ Pipe ((fun x -> x), fun x -> x) ¦ let Pipe (@, @) = # in # ¦ match # with Pipe (f, g) -> fun @ -> g (f #) \
    ¦ { it = #; use = #; next = fun x -> x } ¦ { it = 1; use = succ; next = pred } \
    ¦ { it = \"s\"; use = String.length; next = String.trim } ¦ $.it ¦ $.use ¦ $.use %.it ¦ $.use $.it ¦ $.use # \
    ¦ #.use #.it ¦ { $ with it = %.next %.it } ¦ { $ with it = # } ¦ { $ with use = $.use } ¦ fun @ -> $.it, %.use \
    ¦ fun { it = @; use = @ } -> # ¦ $.cell.use %.cell.it ¦ let v = $.cell.it in %.cell <- #; %.cell.use v \
    ¦ let f = !$.use in % := #; f !%.it ¦ let rec f n z v = if n = 0 then z.use v else f 0 # z.it in f 1 # # \
    ¦ { state = 1; read = succ } ¦ { state = \"s\"; read = String.length } ¦ $.state <- # ¦ $.state <- $.state ¦ $.read %.state";

const RECORDS: &str = "{ a = # } ¦ { a = #; b = # } ¦ { b = 1; a = true } ¦ $.a ¦ #.b ¦ fun @ -> $.a ¦ fun @ -> succ $.a \
    ¦ fun @ -> let g y = $.b in # ¦ { $ with a = # } ¦ fun @ -> { $ with a = # } ¦ $ { a = #; b = # } ¦ succ ($ { a = # }).a \
    ¦ fun @ -> let f : 'a. 'a -> 'a = fun _ -> $.a in f ¦ let f : 'a. 'a -> _ -> 'a = fun _ @ -> $.a in f \
    ¦ let rec f : 'a. int -> 'a -> _ -> 'a = fun n y r -> if n > 0 then ignore (succ (f 0 1 r)); r.a in f 1 # { a = # }";

const OVERLOADING: &str = "less ¦ less # # ¦ less $ ¦ fun @ -> less $ # ¦ fun @ -> less [$] # ¦ 'c' ¦ $ 'c' ¦ $ 1 2 \
    ¦ fun @ -> let g y = less y $ in # ¦ fun x y -> if less x y then x else y ¦ $ true true \
    ¦ let f : 'a. 'a -> bool = fun @ -> less $ # in f ¦ fun @ -> let f : 'a. 'a -> bool = fun y -> less [y] $ in f";

const NUMBERS: &str =
    "1.5 ¦ # +. # ¦ # *. $ ¦ fun @ -> $ +. # ¦ truncate # ¦ if true then 1.5 else # ¦ $ 1.5 ¦ succ ($ 1.5)";

const MEASURES: &str = "fun @ -> let f : 'u. float<'u> -> _ = fun y -> y *. $ in f ¦ (# : float<'v>) \
    ¦ let f : 'u. float<'u> -> float<'u> = fun @ -> # in f ¦ let f : 'u. float<'u> -> _ -> _ = fun y @ -> $ /. y *. # in f";

const EXPLICIT: &str = "ΛX. # ¦ ΛX. λ(@ : X). # ¦ ΛX. ΛY. λ(@ : X). λ(@ : Y). # ¦ ΛX. ref ([] : X list) ¦ $ [int] ¦ $ [bool] \
    ¦ succ ($ [int] #) ¦ not ($ [bool] #) ¦ $ [int] := [1] ¦ List.map not !($ [bool]) ¦ λ(@ : ∀X. X → X). # ¦ (# : ∀X. X → X) \
    ¦ (# : (int → int) ∧ (bool → bool)) ¦ (# : int list ref ∧ bool list ref) ¦ $ := [1] ¦ List.map not !$ ¦ succ ($ 1), not (% true) \
    ¦ (abs [int] (1, succ) : ∃A. A × (A → int)) ¦ (abs [string] (#, String.length) : ∃A. A × (A → int)) ¦ use (@, @) = $ in # \
    ¦ use (v, _) = $ in use (_, f) = $ in f v ¦ use (v, f) = $ in f v ¦ λ(p : ∃A. A × (A → int)). use @ = p in #";

/// The ways to open a value for the rest of a program.
const OPENINGS: [&str; 4] = ["Key (@, @)", "Pipe (@, @)", "{ it = @; use = @ }", "{ state = @; read = @ }"];

pub struct Forms {
    pub random: Rng,
    forms: Vec<&'static str>,
    hides: bool,
    pub declarations: String,
    names: u32,
}

impl Forms {
    pub fn new(seed: u64, options: &Options) -> Forms {
        let mut lists = vec![CORE, RECURSION];
        let mut declarations =
            "type 'a cell = { mutable cell : 'a }\ntype 'a sink = Sink of ('a -> unit)\n".to_owned();
        if options.syntax == Syntax::Lambda {
            lists.push(TEXTBOOK);
            declarations += "type 'a loop ≈ 'a loop -> 'a\n";
        }
        lists.extend(match options.system.name() {
            "records" => vec![RECORDS; 4],
            "overloading" => vec![OVERLOADING; 4],
            "explicit" => vec![EXPLICIT; 4],
            "dimensions" => vec![NUMBERS, NUMBERS, NUMBERS, MEASURES, MEASURES],
            "subtyping" => [RECORDS, NUMBERS].repeat(3),
            _ => Vec::new(),
        });
        let hides = options.system == System::Existentials;
        if hides {
            lists.extend([HIDING; 3]);
            declarations += "type key = Key of 'h * ('h -> int)\ntype 'a pipe = Pipe of ('a -> 'h) * ('h -> 'a)\n\
                             type box = { it : 'h; use : 'h -> int; next : 'h -> 'h }\n\
                             type store = { mutable state : 'h; read : 'h -> int }\n";
        }
        let forms = lists.into_iter().flat_map(|list| list.split(" ¦ ")).collect();
        Forms { random: Rng::with_seed(seed), forms, hides, declarations, names: 0 }
    }

    pub fn fresh(&mut self) -> String {
        self.names += 1;
        format!("x{}", self.names)
    }

    /// `pattern = expression`, over the names in scope.
    pub fn binding(&mut self, scope: &[String]) -> String {
        if self.hides && self.random.u32(..8) == 0 {
            let opening = self.random.choice(OPENINGS).unwrap();
            return format!("{} = {}", self.fill(opening, Vec::new(), 0), self.fill("$", scope.to_vec(), 0));
        }
        let depth = self.random.u32(1..=2);
        format!("{} = {}", self.fresh(), self.expression(scope, depth))
    }

    fn expression(&mut self, scope: &[String], depth: u32) -> String {
        if depth > 0 {
            let form = self.forms[self.random.usize(..self.forms.len())];
            return format!("({})", self.fill(form, scope.to_vec(), depth - 1));
        }
        if scope.is_empty() || self.random.u32(..4) == 0 {
            return self.random.choice(LEAVES.split(" ¦ ").collect::<Vec<_>>()).unwrap().to_owned();
        }
        self.variable(scope)
    }

    /// More often a recent one.
    fn variable(&mut self, scope: &[String]) -> String {
        let reach = self.random.choice([1, 2, 4, scope.len()]).unwrap().min(scope.len());
        self.random.choice(&scope[scope.len() - reach..]).map_or("succ".to_owned(), String::clone)
    }

    fn fill(&mut self, form: &str, mut scope: Vec<String>, depth: u32) -> String {
        let (mut text, mut latest, mut defined) = (String::new(), String::new(), Vec::new());
        for (at, symbol) in form.char_indices() {
            // A name is in scope once its pattern or its definition is over.
            if ["->", " in ", "if ", "::"].iter().any(|end| form[at..].starts_with(end)) {
                scope.append(&mut defined);
            }
            match symbol {
                '#' => {
                    let depth = self.random.u32(..=depth);
                    text += &self.expression(&scope, depth);
                    continue;
                }
                '$' => latest = self.variable(&scope),
                '@' => {
                    latest = self.fresh();
                    defined.push(latest.clone());
                }
                '%' => {}
                _ => {
                    text.push(symbol);
                    continue;
                }
            }
            text += &latest;
        }
        text
    }
}
