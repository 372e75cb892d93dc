//! Small random terms with functions, numbers and records, but no references or annotations.

use fastrand::Rng;

/// Its free names are among `names`.
pub fn term(random: &mut Rng, names: &[String], depth: u32) -> String {
    let name = format!("v{}", names.len());
    let inner = [names, std::slice::from_ref(&name)].concat();
    let (choice, label) = (random.u32(..13), ["x", "y"][random.usize(..2)]);
    if depth == 0 || choice == 0 {
        let constant = ["1", "2.5", "true", "[]"][random.usize(..4)];
        return random.choice(names).filter(|_| random.u32(..5) > 0).map_or(constant.into(), String::clone);
    }
    // Taking apart anything but a name nearly always fails, which would test little.
    let used = random.choice(names).map_or("(fun v -> v)", String::as_str);
    let mut part = |names: &[String]| {
        let depth = random.u32(depth / 2..depth);
        term(random, names, depth)
    };
    match choice {
        1..=3 => format!("(fun {name} -> {})", part(&inner)),
        4 | 5 => format!("({used} {})", part(names)),
        6 => format!("(if true then {} else {})", part(names), part(names)),
        7 => format!("{{ x = {}; y = {} }}", part(names), part(names)),
        8 => format!("{used}.{label}"),
        9 => format!("({used} {} 1)", if label == "x" { "+" } else { "+." }),
        10 => format!("(let {name} = {} in {})", part(names), part(&inner)),
        11 => format!("{{ {used} with {label} = {} }}", part(names)),
        _ => {
            format!("(match {used} with [] -> {} | {name} :: _ -> [{}])", part(names), part(&inner))
        }
    }
}

/// A type with no variables.
pub fn ground_type(random: &mut Rng, depth: u32) -> String {
    let choice = random.u32(..if depth == 0 { 3 } else { 9 });
    let mut part = || ground_type(random, depth - 1);
    match choice {
        0..3 => ["int", "float", "bool"][choice as usize].into(),
        3 => format!("{{ x : {} }}", part()),
        4 => format!("{{ x : {}; y : {} }}", part(), part()),
        5 => format!("{} list", part()),
        _ => format!("({} -> {})", part(), part()),
    }
}
