(* Runs many programs in OCaml's top level, each phrase by itself, and each program afresh.
   Programs on standard input end in a NUL. For each it writes what the program printed, a mark,
   a line for each value or for what stopped it, and the mark again. *)

let mark = "\n#mark#\n"
let results = Buffer.create 100
let out = Format.formatter_of_buffer results
let line name value = Format.fprintf out "%s = %a@." name !Toploop.print_out_value value

let report is_expression _ = function
  | Outcometree.Ophr_eval (value, _) -> if is_expression then line "-" value
  | Ophr_exception (_, value) -> line "!raised" value
  | Ophr_signature items ->
    List.iter (function Outcometree.Osig_value { oval_name }, Some value -> line oval_name value | _ -> ()) items

let execute (item : Parsetree.structure_item) =
  Toploop.print_out_phrase := report (match item.pstr_desc with Pstr_eval _ -> true | _ -> false);
  Toploop.execute_phrase true out (Ptop_def [item])

let run source =
  let environment = !Toploop.toplevel_env and text = Lexing.from_string source in
  Location.init text "//toplevel//";
  ignore (Unix.alarm 60);
  (try ignore (List.for_all execute (Parse.implementation text)) with _ -> Format.fprintf out "!refused = @.");
  Toploop.toplevel_env := environment;
  Printf.printf "%s%s%s%!" mark (Buffer.contents results) mark;
  Buffer.clear results

let () =
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  Compmisc.init_path ();
  Toploop.initialize_toplevel_env ();
  Unix.dup2 Unix.stdout Unix.stderr;
  Format.pp_set_geometry out ~max_indent:999_999 ~margin:1_000_000;
  try while true do Scanf.scanf "%[^\000]\000" run done with End_of_file -> ()
