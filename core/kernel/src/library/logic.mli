(* What the lambda syntax adds to OCaml's library: disjunction and falsehood. *)
type empty

val left : 'a -> ('a, 'b) sum
val right : 'b -> ('a, 'b) sum
val decide : ('a, 'b) sum -> ('a -> 'c) -> ('b -> 'c) -> 'c
val absurd : empty -> 'a
