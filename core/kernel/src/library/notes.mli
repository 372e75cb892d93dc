(* The operations of Schwartzbach's notes. Arrows at the top separate operands: cons(a, b) has two. *)
type 'a ref = { mutable contents : 'a }
type +'a stream
type +'a finbin
type +'a infbin

val succ : int -> int
val pred : int -> int
val iszero : int -> bool
val nil : 'a list
val cons : 'a -> 'a list -> 'a list
val car : 'a list -> 'a
val cdr : 'a list -> 'a list
val null : 'a list -> bool
val pair : 'a -> 'b -> 'a * 'b
val fst : 'a * 'b -> 'a
val snd : 'a * 'b -> 'b
val left : 'a -> ('a, 'b) sum
val right : 'b -> ('a, 'b) sum
val decide : ('a, 'b) sum -> ('a -> 'c) -> ('b -> 'c) -> 'c
val error : 'a

(* These two take two operands, and give a function. *)
val induct : 'a -> ('a * 'b -> 'a) -> 'b list -> 'a
val treeinduct : 'a -> ('a * ('b * 'a) -> 'a) -> 'b finbin -> 'a

val coinduct : 'a -> ('a -> 'a * 'b) -> 'b stream
val head : 'a stream -> 'a
val tail : 'a stream -> 'a stream
val leaf : 'a finbin
val bin : 'a -> 'a finbin -> 'a finbin -> 'a finbin
val treecoinduct : 'a -> ('a -> 'a * ('b * 'a)) -> 'b infbin
val root : 'a infbin -> 'a
val leftson : 'a infbin -> 'a infbin
val rightson : 'a infbin -> 'a infbin

(* In the notes, both sides of an assignment are pointers. *)
val ref : 'a -> 'a ref
val deref : 'a ref -> 'a
val ( := ) : 'a ref -> 'a ref -> 'a ref
