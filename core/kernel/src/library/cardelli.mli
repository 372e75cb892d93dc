(* The initial environment of Cardelli's checker. *)
val succ : int -> int
val pred : int -> int
val zero : int -> bool
val times : int -> int -> int
val pair : 'a -> 'b -> 'a * 'b
val fst : 'a * 'b -> 'a
val snd : 'a * 'b -> 'b
val nil : 'a list
val cons : 'a -> 'a list -> 'a list
val hd : 'a list -> 'a
val tl : 'a list -> 'a list
val null : 'a list -> bool
