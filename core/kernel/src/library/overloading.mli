(* The running example of Odersky, Sulzmann and Wehr. *)
class Comparable 'a 'b
class instance Comparable int int
class instance Comparable char char
class instance Comparable ('a list) ('a list)
val less : Comparable 'a 'b => 'a -> 'b -> bool
