(* inferencer w|j|equations [BUG...] *)

let () =
  (* So that a cycle overflows the stack soon. *)
  Gc.set { (Gc.get ()) with stack_limit = 50_000 };
  let run = List.assoc Sys.argv.(1) [ ("w", W.run); ("j", J.run); ("equations", Equations.run) ] in
  match Common.show (run (Common.parse (read_line ()))) with
  | text -> print_endline text
  | exception (Common.Refused | Stack_overflow) when Common.bug "catch-all" -> exit 1
  | exception Common.Refused when not (Common.bug "uncaught") -> prerr_endline "no type"; exit 1
