(* What the inferencers of the tests share: their arguments, a parser and a printer. *)

(* The arguments after the first name the bugs that are switched on. *)
let bug name = Array.mem name Sys.argv

exception Refused

type term =
  | Var of string
  | Int
  | Bool
  | Fun of string * term
  | App of term * term
  | If of term * term * term
  | Let of string * term * term
  | Rec of string * term * term
  | Match of term * term * string * string * term

(* An operator or a pair is a call of a name of the first environment. *)
let call name left right = App (App (Var name, left), right)

let parse line =
  let spaced = Buffer.create 80 in
  String.iter
    (function ('(' | ')' | ',') as c -> Printf.bprintf spaced " %c " c | c -> Buffer.add_char spaced c)
    line;
  let words = ref (List.filter (( <> ) "") (String.split_on_char ' ' (Buffer.contents spaced))) in
  let peek () = match !words with [] -> "" | word :: _ -> word in
  let next () = let word = peek () in words := List.tl !words; word in
  let skip = List.iter (fun word -> assert (next () = word)) in
  let operators = [ "+"; "*"; "<="; "::" ] in
  let rec term () =
    match peek () with
    | "fun" -> skip [ "fun" ]; let x = next () in skip [ "->" ]; Fun (x, term ())
    | "if" -> skip [ "if" ]; let c = before [ "then" ] in let a = before [ "else" ] in If (c, a, term ())
    | "let" ->
        skip [ "let" ];
        let is_rec = peek () = "rec" && next () = "rec" in
        let x = next () in
        skip [ "=" ];
        let e = before [ "in" ] in
        if is_rec then Rec (x, e, term ()) else Let (x, e, term ())
    | "match" ->
        skip [ "match" ];
        let e = before [ "with"; "[]"; "->" ] in
        let a = before [ "|" ] in
        let x = next () in
        skip [ "::" ];
        let r = next () in
        skip [ "->" ];
        Match (e, a, x, r, term ())
    | _ ->
        let left = calls (atom ()) in
        if List.mem (peek ()) operators then (let name = next () in call name left (calls (atom ()))) else left
  and before words = let e = term () in skip words; e
  and calls f =
    if List.mem (peek ()) ([ ""; ")"; ","; "in"; "then"; "else"; "with"; "|" ] @ operators) then f
    else calls (App (f, atom ()))
  and atom () =
    match next () with
    | "(" -> let e = term () in if next () = "," then call "," e (before [ ")" ]) else e
    | "true" | "false" -> Bool
    | word -> if int_of_string_opt word = None then Var word else Int
  in
  term ()

type ty = V of int | C of string * ty list

let int = C ("int", []) and bool = C ("bool", []) and list t = C ("list", [ t ])
let ( @-> ) a b = C ("->", [ a; b ])
let count = ref 0
let fresh () = incr count; V !count
let rec free = function V v -> [ v ] | C (_, parts) -> List.sort_uniq compare (List.concat_map free parts)
let rec map f = function V v -> f v | C (head, parts) -> C (head, List.map (map f) parts)
let subst s = map (fun v -> Option.value (List.assoc_opt v s) ~default:(V v))
let minus these those = List.filter (fun v -> not (List.mem v those)) these

let initial =
  let a = V (-1) and b = V (-2) in
  let pair = C ("*", [ a; b ]) in
  List.map
    (fun (name, t) -> (name, (free t, t)))
    [ ("+", int @-> int @-> int); ("*", int @-> int @-> int); ("<=", int @-> int @-> bool);
      (",", a @-> b @-> pair); ("fst", pair @-> a); ("snd", pair @-> b);
      ("[]", list a); ("::", a @-> list a @-> list a) ]

let instantiate (quantified, t) =
  if bug "same-variables" then t
  else if bug "first-variable" then subst (List.map (fun v -> (v, fresh ())) (List.filteri (fun i _ -> i = 0) quantified)) t
  else if bug "fresh-for-all" && quantified <> [] then subst (List.map (fun v -> (v, fresh ())) (free t)) t
  else subst (List.map (fun v -> (v, fresh ())) quantified) t

let rec show = function
  | V v -> Printf.sprintf (if bug "textbook" then "α%d" else "'t%d") (v + 2)
  | C ("list", [ t ]) -> Printf.sprintf (if bug "textbook" then "list(%s)" else "(%s) list") (show t)
  | C ("->", [ a; b ]) when bug "flat" -> show a ^ " -> " ^ show b
  | C (head, [ a; b ]) ->
      let sign = if not (bug "textbook") then head else if head = "*" then "×" else "→" in
      Printf.sprintf "(%s %s %s)" (show a) sign (show b)
  | C (name, _) -> if bug "textbook" then String.capitalize_ascii name else name
