(* Plants slips in well-typed OCaml files, so that the cause of each type error is known.

   ocamlopt -I +compiler-libs ocamlcommon.cmxa plant-slips.ml -o plant-slips
   ./plant-slips COURSE COUNT FILE.ml... >> CASES.jsonl       (the format is that of refit-blame) *)

open Parsetree

type span = int * int

(* `cause` is in the edited text. *)
type slip = { kind : string; at : span; text : string; cause : span list }

let span (loc : Location.t) = (loc.loc_start.pos_cnum, loc.loc_end.pos_cnum)
let cut source (start, stop) = String.sub source start (stop - start)
let pick items = List.nth items (Random.int (List.length items))
let parse source = Parse.implementation (Lexing.from_string source)

let extend env items =
  Typecore.reset_delayed_checks ();
  let _, _, _, env = Typemod.type_structure env items in
  env

(* The start of a file, less the phrases that use modules of their own or have no type. *)
let well_typed env source =
  let keep (env, text) item =
    match item.pstr_desc with
    | (Pstr_value _ | Pstr_type _ | Pstr_exception _) when String.length text < 2500 -> (
        try (extend env [ item ], text ^ cut source (span item.pstr_loc) ^ "\n\n") with _ -> (env, text))
    | _ -> (env, text)
  in
  snd (List.fold_left keep (env, "") (parse source))

let confusions =
  [ ("+", "+."); ("+.", "+"); ("*.", "*"); ("/.", "/"); ("-.", "-"); ("*", "*."); ("@", "::"); ("^", "+");
    ("^", "@"); ("@", "^"); (":=", "="); ("List.hd", "List.tl"); ("List.tl", "List.hd"); ("fst", "snd");
    ("snd", "fst"); ("List.map", "List.iter"); ("List.iter", "List.map"); ("print_int", "print_string");
    ("List.fold_left", "List.fold_right"); ("List.fold_right", "List.fold_left");
    ("String.length", "List.length"); ("string_of_int", "int_of_string"); ("float_of_int", "int_of_float");
    ("List.exists", "List.filter"); ("List.filter", "List.map") ]

(* Every slip that could be made in a program. *)
let slips source =
  let found = ref [] and names = ref [] in
  let text loc = cut source (span loc) in
  (* The cause is the new text, or the term `within` which it stands. *)
  let add ?within ?(is_cause = true) kind (start, stop) text =
    let grown = String.length text - (stop - start) in
    let around = Option.to_list (Option.map (fun (first, last) -> (first, last + grown)) within) in
    let cause = (if is_cause then [ (start, stop + grown) ] else []) @ around in
    found := { kind; at = (start, stop); text; cause } :: !found
  in
  let tuple kind at parts =
    let write parts = add kind at ("(" ^ String.concat ", " parts ^ ")") in
    write (List.rev parts);
    write (List.tl parts)
  in
  let call whole arguments =
    let spans = List.map (fun it -> span it.pexp_loc) arguments in
    let texts = List.map (cut source) spans in
    let all = (fst (List.hd spans), snd (List.hd (List.rev spans))) in
    let rewrite ?(is_cause = false) kind parts = add ~within:whole ~is_cause kind all (String.concat " " parts) in
    let dropped = Random.int (List.length texts) in
    rewrite "missing argument" (List.filteri (fun nth _ -> nth <> dropped) texts);
    if !names <> [] then rewrite "extra argument" (texts @ [ List.hd !names ]);
    add "missing call" whole (List.hd (List.rev texts));
    (match texts with
    | one :: other :: rest ->
        rewrite "swapped arguments" (other :: one :: rest);
        let moved = List.hd !found and start = fst all in
        let second = start + String.length other + 1 in
        let cause = (start, second - 1) :: (second, second + String.length one) :: moved.cause in
        found := { moved with cause } :: List.tl !found;
        rewrite ~is_cause:true "tuple for arguments" [ "(" ^ String.concat ", " texts ^ ")" ]
    | _ -> ());
    let ungroup argument written =
      match argument.pexp_desc with
      | Pexp_apply _ when written.[0] = '(' ->
          add ~within:whole "missing parentheses" (span argument.pexp_loc)
            (String.sub written 1 (String.length written - 2))
      | _ -> ()
    in
    List.iter2 ungroup arguments texts
  in
  let expression e =
    let at = span e.pexp_loc in
    match e.pexp_desc with
    | Pexp_ident { txt = Lident name } when List.mem name !names ->
        add "wrong name" at (pick (List.filteri (fun nth _ -> nth < 6) !names));
        add "wrong shape" at (pick [ "[" ^ name ^ "]"; "(List.hd " ^ name ^ ")" ])
    | Pexp_constant (Pconst_float (digits, _)) -> add "wrong constant" at (List.hd (String.split_on_char '.' digits))
    | Pexp_constant _ -> add "wrong constant" at (pick [ "0"; "0.0"; "\"\""; "[]"; "false"; "()" ])
    | Pexp_construct ({ txt = Lident "::" }, Some { pexp_desc = Pexp_tuple [ head; tail ] }) ->
        let gap = (snd (span head.pexp_loc), fst (span tail.pexp_loc)) in
        if source.[fst at] = '[' && tail.pexp_loc.loc_ghost then add "wrong shape" at ("(" ^ text head.pexp_loc ^ ")")
        else if fst gap < snd gap && String.trim (cut source gap) = "::" then add ~within:at "wrong operator" gap " @ "
    | Pexp_construct (_, Some argument) -> add "missing constructor" at (text argument.pexp_loc)
    | Pexp_construct (_, None) -> add "wrong constant" at (pick [ "0"; "[]"; "()"; "None"; "false"; "\"\"" ])
    | Pexp_tuple parts -> tuple "wrong tuple" at (List.map (fun it -> text it.pexp_loc) parts)
    | Pexp_field (record, _) -> add "missing call" at (text record.pexp_loc)
    | Pexp_ifthenelse (_, yes, Some no) ->
        add ~within:at ~is_cause:false "missing else" (snd (span yes.pexp_loc), snd (span no.pexp_loc)) ""
    | Pexp_apply (head, arguments) ->
        let arguments = List.map snd arguments and name = text head.pexp_loc in
        let is_infix = fst (span (List.hd arguments).pexp_loc) < fst (span head.pexp_loc) in
        let confuse (right, wrong) =
          if right = name then
            add ~within:at (if is_infix then "wrong operator" else "wrong function") (span head.pexp_loc) wrong
        in
        List.iter confuse confusions;
        if not is_infix then call at arguments
    | _ -> ()
  in
  let pattern p =
    let at = span p.ppat_loc in
    match p.ppat_desc with
    | Ppat_var name -> names := name.txt :: !names
    | Ppat_construct ({ txt = Lident "::" }, Some (_, { ppat_desc = Ppat_tuple [ head; _ ] })) ->
        add "wrong pattern" at (pick [ "[" ^ text p.ppat_loc ^ "]"; text head.ppat_loc ])
    | Ppat_construct (_, Some (_, argument)) -> add "wrong pattern" at (text argument.ppat_loc)
    | Ppat_construct (_, None) | Ppat_constant _ -> add "wrong pattern" at (pick [ "0"; "[]"; "None"; "\"\"" ])
    | Ppat_tuple parts ->
        let parts = List.map (fun it -> text it.ppat_loc) parts in
        add "wrong pattern" at ("(" ^ String.concat ", " (pick [ List.rev parts; parts @ [ "_" ] ]) ^ ")")
    | _ -> ()
  in
  let annotation ty =
    let other =
      match ty.ptyp_desc with
      | Ptyp_constr (_, [ inner ]) -> text inner.ptyp_loc
      | _ -> pick [ "int"; "float"; "string"; text ty.ptyp_loc ^ " list" ]
    in
    add "wrong annotation" (span ty.ptyp_loc) other
  in
  let default = Ast_iterator.default_iterator in
  let written (loc : Location.t) visit = if not loc.loc_ghost then try visit () with Invalid_argument _ -> () in
  let iterator =
    { default with
      expr = (fun self e -> written e.pexp_loc (fun () -> expression e); default.expr self e);
      pat = (fun self p -> written p.ppat_loc (fun () -> pattern p); default.pat self p);
      typ = (fun _ ty -> written ty.ptyp_loc (fun () -> annotation ty));
      type_declaration = (fun _ _ -> ());
      type_exception = (fun _ _ -> ()) }
  in
  iterator.structure iterator (parse source);
  !found

let json_string text =
  let escape = function
    | ('"' | '\\' | '\000' .. '\031') as c -> Printf.sprintf "\\u%04x" (Char.code c)
    | '\127' .. '\255' -> "?"
    | c -> String.make 1 c
  in
  "\"" ^ String.concat "" (List.map escape (List.of_seq (String.to_seq text))) ^ "\""

let json_span (start, stop) = Printf.sprintf "[%d, %d]" start stop

(* Prints the case, if the slip makes a type error. *)
let plant env course source { kind; at = start, stop; text; cause } =
  let edited = cut source (0, start) ^ text ^ cut source (stop, String.length source) in
  match extend env (parse edited) with
  | exception Typecore.Error (_, _, (Unbound_instance_variable _ | Constructor_arity_mismatch _)) -> false
  | exception Typecore.Error (loc, _, _) ->
      Printf.printf "{\"course\": %s, \"slip\": %s, \"source\": %s, \"changed\": [%s], \"ocaml_blames\": %s}\n"
        (json_string course) (json_string kind) (json_string edited)
        (String.concat ", " (List.map json_span cause))
        (json_span (span loc));
      true
  | _ | (exception _) -> false

let () =
  match Array.to_list Sys.argv with
  | _ :: course :: count :: files ->
      ignore (Warnings.parse_options false "-a");
      Warnings.parse_alert_option "-all";
      Compmisc.init_path ();
      let env = Compmisc.initial_env () in
      let read file =
        let channel = open_in_bin file in
        let source = really_input_string channel (in_channel_length channel) in
        close_in channel;
        try
          let source = well_typed env source in
          List.map (fun slip -> (source, slip)) (slips source)
        with _ -> []
      in
      let all = List.concat_map read files in
      (* A kind that has many places is drawn more often, but only by the root of their number. *)
      let kinds = List.sort_uniq compare (List.map (fun (_, slip) -> slip.kind) all) in
      let share kind =
        let places = Array.of_list (List.filter (fun (_, slip) -> slip.kind = kind) all) in
        List.init (truncate (sqrt (float (Array.length places)))) (fun _ -> places)
      in
      let urn = List.concat_map share kinds and left = ref (int_of_string count) and drawn = Hashtbl.create 99 in
      for _ = 1 to 10 * !left do
        if !left > 0 && urn <> [] then (
          let places = pick urn in
          let ((source, slip) as case) = places.(Random.int (Array.length places)) in
          if (not (Hashtbl.mem drawn case)) && plant env course source slip then decr left;
          Hashtbl.replace drawn case ())
      done
  | _ -> prerr_endline "usage: plant-slips COURSE COUNT FILE.ml..."; exit 2
