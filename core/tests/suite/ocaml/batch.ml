(* Does what `ocamlc -i` does, for many programs in one process.
   Programs on standard input, and answers on standard output, each end in a NUL.
   An answer is the signature, or "Error: " and the reason. *)

let answer info source =
  (try ignore (Compile_common.typecheck_impl info (Parse.implementation (Lexing.from_string source)))
   with failure -> (
     match Location.error_of_exn failure with
     | Some (`Ok report) -> Format.printf "Error: %t" report.Location.main.Location.txt
     | _ -> raise failure));
  Format.printf "\000@?"

let () =
  Clflags.print_types := true;
  Clflags.recursive_types := Array.mem "-rectypes" Sys.argv;
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  Compile_common.with_info ~native:false ~tool_name:"ocamlc" ~source_file:"program.ml"
    ~output_prefix:"program" ~dump_ext:"cmo" (fun info ->
      try
        while true do
          Scanf.scanf "%[^\000]\000" (answer info)
        done
      with End_of_file -> ())
