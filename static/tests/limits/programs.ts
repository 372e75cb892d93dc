// Programs at the limits of docs/students/limits.md, and past them.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export function generate(shape: string, size: number): string {
  return execFileSync(root("scripts/generate"), [shape, String(size)], { encoding: "utf8", maxBuffer: 1e9 });
}

export function limit(name: string): number {
  const rust = ["core/kernel/src", "core/syntax/src"].map((folder) =>
    readFileSync(root(`${folder}/limits.rs`), "utf8"),
  );
  const digits = new RegExp(`const ${name}: \\w+ = ([\\d_]+);`).exec(rust.join())?.[1];
  if (!digits) throw new Error(`there is no limit named ${name}`);
  return Number(digits.replaceAll("_", ""));
}

export interface Program {
  source: string;
  settings?: Record<string, string>;
}

/** Well-typed programs of any depth. The deepest that is allowed is a little under `bound`, if under at all. */
export interface Family {
  name: string;
  bound: number;
  member(size: number): Program;
}

/** In a pattern, `«` and `»` enclose what is repeated. */
function family(bound: number, settings: Record<string, string>) {
  return (pattern: string): Family => ({
    name: `${pattern} (${Object.values(settings).join(", ")})`,
    bound,
    member: (size) => ({
      source: pattern.replace(/«(.*?)»/g, (_, part: string) => part.repeat(size)),
      settings,
    }),
  });
}

const [BRACKETS, NESTING, HEIGHT] = [limit("BRACKET_DEPTH"), limit("NESTING_DEPTH"), limit("TREE_DEPTH")];
const [ocaml, notes, cardelli] = [{ syntax: "ocaml" }, { syntax: "notes" }, { syntax: "cardelli" }];
const explicit = { syntax: "lambda", system: "explicit" };

export const DEEP: Family[] = [
  ...[
    "«(»0«)»",
    "«[»0«]»",
    "«(0, »0«)»",
    "«Some (»0«)»",
    "function «Some (»x«)» -> x",
    "(0 : «(»int«)»)",
  ].map(family(BRACKETS, ocaml)),
  ...[
    "f = «(»0«)»",
    "f = «[»0«]»",
    "f x = x« where y = x»",
    "f = «\\x -> »0",
    "f :: «Int -> »Int; f = undefined",
    "f «(Just »x«)» = x",
  ].map(family(limit("HASKELL_DEPTH"), { syntax: "haskell" })),
  ...["f = «do »getLine", "f x = «case x of y -> »0", "f = «let x = »0« in x»"].map(
    family(limit("HASKELL_DEPTH") / 2, { syntax: "haskell" }),
  ),
  ...["f = 1« + 1»", "f = id« id»"].map(family(HEIGHT, { syntax: "haskell" })),
  family(BRACKETS, notes)("«succ(»0«)»"),
  family(BRACKETS, cardelli)("«succ(»0«)»"),
  ...[
    "«fun x -> »0",
    "«if true then »()",
    "«begin »0« end»",
    "«try »0« with _ -> 0»",
    "«try 0 with _ -> »0",
    "(); «let rec g x = x and f (x : int) : int = »0« in 0»",
    "«match 0 with _ -> »0",
    "«match 0 with _ when »true« -> true»",
    "«function _ -> »0",
    "«for i = 0 to 0 do (); »()« done»",
  ].map(family(NESTING, ocaml)),
  ...["«module M = struct »let x = 0« end»;; 0", "module type S = «sig module M : »sig end« end»;; 0"].map(
    family(limit("MODULE_DEPTH"), ocaml),
  ),
  family(NESTING / 2, ocaml)("«let module M = struct let x = »0« end in 0»"),
  family(NESTING, ocaml)("«let open List in »0"),
  family(NESTING, { syntax: "lambda" })("«let val x = »0« in 0 end»"),
  family(NESTING, notes)("«let x = »0« in 0 end»"),
  family(NESTING / 2, cardelli)("«let x = »0« in 0»"),
  family(NESTING / 2, ocaml)("«ignore (fun x -> »0«)»"),
  family(NESTING, notes)("«fun(x) »0« end»"),
  family(NESTING, { syntax: "lambda" })("«λx. »x"),
  family(NESTING, explicit)("«ΛX. »0"),
  ...[
    "«1 + »1",
    "«1 :: »[]",
    "fun x -> «- »x",
    "fun f -> f« 0»",
    "«if false then 0 else »1",
    "fun «_ »-> 0",
    "function «_ :: »_ -> 0 | _ -> 1",
    "fun (x : «int -> »int) -> x",
    "fun (x : int« list») -> x",
  ].map(family(HEIGHT, ocaml)),
  family(HEIGHT, notes)("«if false then 0 else »1« fi»"),
  family(HEIGHT, explicit)("«1 + »1"),
  ...["records", "dimensions", "subtyping", "overloading", "mycroft", "recursive", "existentials"].map(
    (system) => family(HEIGHT, { ...ocaml, system })("«if false then 0 else »1"),
  ),
];

export const LONG: Record<string, () => Program> = {
  "10,000 lets": () => ({ source: generate("chain", 10_000) }),
  "10,000 list elements": () => ({ source: generate("list", 10_000) }),
  "a sequence of 10,000": () => ({ source: `${"print_int 0;\n".repeat(10_000)}0` }),
  "10,000 lines": () => ({ source: generate("course", 1250) }),
  "pairs 1000": () => ({ source: generate("pairs", 1000) }),
  "tower 16": () => ({ source: generate("tower", 16) }),
  "the longest source": () => ({
    source: `${"(* A comment of forty characters ... *)\n".repeat(limit("SOURCE_BYTES") / 40 - 1)}0`,
  }),
};

const doubling = (size: number) =>
  `let f0 x = x in\n${Array.from({ length: size }, (_, at) => `let f${at + 1} x = f${at} (f${at} x) in\n`).join("")}f${size} 0`;

export const PAST: Record<string, () => Program> = {
  "tower 30": () => ({ source: generate("tower", 30) }),
  "parens 100000": () => ({ source: generate("parens", 100_000) }),
  "W on tower 30": () => ({ source: generate("tower", 30), settings: { algorithm: "w" } }),
  "let-expansion of 40 doublings": () => ({ source: doubling(40), settings: { algorithm: "wand" } }),
};

export const HUGE_TEXTS: Record<string, [text: string, times: number]> = {
  "50 MB of lines": ["let a_name_of_some_length = [1; 2; 3; 4] @ [5; 6]\n", 1_000_000],
  "50 MB on one line": ["[1; 2] @ ", 5_600_000],
};
