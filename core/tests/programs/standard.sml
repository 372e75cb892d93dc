(* Programs in Standard ML, set apart by blank lines. Poly/ML supplies the types, the values and the output. *)

fun member (x, []) = false | member (x, y :: ys) = x = y orelse member (x, ys); member ([1], [[2], [1]])

fun double x = x + x val y = double 2.0

fun less (x, y) = x < y andalso x = y

fun same (x : real ref, y) = x = y; same (ref 1.0, ref 1.0)

fun swap (x : ''b, y : 'a) = (y, x)

fun f x = (x : 'a; let val y : 'a = x in y end)

val 'a id = fn (x : 'a) => x

val r = ref [] val () = r := [1]; !r

val r = ref nil; fun both () = (r, r)

val (id, r) = (fn x => x, ref [])

val (SOME id) = SOME (fn x => x)

val id = if true then fn x => x else fn x => x

fun sum r = #a r + #b r and three () = sum {a = 1, b = 2}; three ()

val f = fn {a, b = c, d : int, ...} : {a : int, b : int, d : int, e : unit} => a + c + d

({}, {1 = 2}, {2 = 1, 1 = 3}, map #2 [(1, "a")], (fn {2 = x, ...} => x) (1, 2, 3),
  {contents = 1} = {contents = 1})

fun SOME x = 1; SOME ()

datatype t = a | b fun f a = 1 | f c = 2; (f a, f b)

infix 5 +++ datatype t = N | op +++ of int * t; fun f (x +++ _) = x | f N = 0; f (1 +++ N)

infixr 3 >> fun (f >> g) x = g (f x); (Int.toString >> size) 100

local infix ++ fun a ++ b = a - b in val x = 3 ++ 1 end fun ++ x = x; ++ x

val x = 1 local val x = "a" in val y = x end val z = x; (y, z)

fun f (op +) = 1 + 2

fun fact 0 = 1 | fact n = n * fact (n - 1); (fact 20, fact 30 handle Overflow => 0)

(~7 div 2, ~7 mod 2, 7 mod ~2, Int.quot (~7, 2), Int.rem (~7, 2), 1 div 0 handle Div => 0, 0x1F)

(print "a", print "b", [print "c", print "d"], (print "e"; fn x => x) (print "f"))

fun f 0 0 = 1; val g = f 1; (g 0 handle Match => 2, let val SOME x = NONE in x end handle Bind => 3)

val i = ref 0; while !i < 3 do i := !i + 1; (fn ref n => n) i

exception E = Div exception F of int * string; ((raise E) handle Div => 1, F (1, "a"), map Fail ["b"], exnName Div)

fun find p l = let exception Found of int in (app (fn x => if p x then raise Found x else ()) l;
  0) handle Found x => x end; find (fn x => x > 1) [1, 2]

fun f () = let datatype t = A | B in case A of A => 1 | B => 2 end; f ()

datatype t = Empty; (Empty, hd [] handle List.Empty => 1)

datatype t = A of u | C and u = B of t list; A (B [C]) = C

datatype t = A of p withtype p = int * t option; A (1, NONE)

abstype t = T of int with fun make n = T n fun get (T n) = n end; get (make 1)

structure S = struct datatype t = A | B of int end datatype u = datatype S.t; (fn A => 0 | B n => n) (S.B 2)

structure S : sig type t val x : t end = struct type t = int val x = 1 val y = 2 end; S.x + 1

structure S :> sig eqtype t val x : t end = struct type t = int val x = 1 end; S.x = S.x

signature S = sig type t val x : t end structure A :> S where type t = int = struct type t = int val x = 1 end;
  A.x + 1

structure S :> sig datatype t = B | A val C : exn end = struct datatype t = A | B exception C end;
  case S.A of S.B => 1 | S.A => 2

structure S : sig val eq : ''a * ''a -> bool end = struct fun eq (x, y) = x = y end val same = S.eq

signature T = sig type t val x : t end functor F (structure A : T structure B : T sharing type A.t = B.t) = struct val l = [A.x,
  B.x] end structure I = struct type t = int val x = 1 end structure F = F (structure A = I structure B = I);
  F.l

structure lower = let val x = 1 in struct open List val y = x end end; lower.nth ([5, 6], lower.y)

fun f x = let open Int in toString (x + 1) end; f 1

1 + 2; it * 2

(1E10, 1E~5, 1E~6, 1E~7, 1.0 / 3.0, ~0.0, 123456789012.0, Real.toString 1E10, Real.toString 1.23456789012345,
  1.0 / 0.0)

("a\t\"\\\^A\200\   \b", #"\n", SOME (SOME ~1), ref (ref ()), Vector.fromList [1], Array.array (2, 0), fn x => x)

(round 2.5, round 3.5, floor ~1.5, ceil 1.2, trunc ~1.7, Real.fmt (StringCvt.FIX (SOME 2)) ~1.005,
  Real.fmt (StringCvt.SCI NONE) 150.0, Int.fmt StringCvt.HEX ~255, Real.fromString " ~1.5e2x",
  Int.fromString "-12a", Int.fromString "a", Bool.fromString "true", Real.sign ~2.0, Real.max (1.0, 2.0),
  Math.pow (2.0, 3.0), Int.compare (1, 2), Int.sameSign (1, ~1), Int.max (1, 2),
  Real.realMod 1.5)

(List.take ([1, 2, 3], 2), List.drop ([1, 2], 3) handle Subscript => [], List.last [1, 2],
  List.partition (fn x => x > 1) [1, 2], List.tabulate (3, fn i => i * i), foldr op :: [] [1, 2], foldl op - 0 [1,
  2, 3], List.find (fn x => x > 5) [1], List.mapPartial Int.fromString ["1", "x"], List.concat [[1], [2]],
  List.collate Int.compare ([1], [1, 2]), List.revAppend ([2, 1], [3]), List.getItem [1], List.all not [],
  null [1], tl [1])

(ListPair.zip ([1, 2], [3]), ListPair.unzip [(1, 2)], ListPair.map op + ([1], [2, 3]), ListPair.zipEq ([1], [2,
  3]) handle ListPair.UnequalLengths => [], ListPair.foldr (fn (a, b, l) => a :: b :: l) [] ([1, 2], [3, 4]),
  ListPair.allEq op = ([1], [1, 2]), Option.map not NONE, valOf NONE handle Option => 1,
  Option.join (SOME (SOME 1)), Option.filter not true, getOpt (SOME 1, 2))

(String.tokens Char.isSpace " a  b", String.fields (fn c => c = #",") "a,,b", String.concatWith "-" ["a", "b"],
  String.extract ("abc", 1, NONE), substring ("abc", 2, 2) handle Subscript => "", String.isSubstring "bc" "abc",
  String.isSuffix "abcd" "c", String.translate (str o Char.toUpper) "ab", implode (rev (explode "ab")),
  String.compare ("b", "ab"), String.toString "\n\"", Char.isPunct #"!", chr 300 handle Chr => Char.succ #"a",
  StringCvt.padLeft #"0" 3 "7", String.map Char.toLower "A", Char.contains "ab" #"b")

let val a = Array.tabulate (3, fn i => i) val v = Array.vector a val m = Array2.array (2, 2,
  0) in Array.modify (fn x => x + 1) a; Array.update (a, 0, 9); Array.copy {src = Array.fromList [7], dst = a,
  di = 2}; Array2.update (m, 1, 0, 5); (a, v = Vector.tabulate (3, fn i => i), a = Array.fromList [9, 2, 7],
  Array.foldri (fn (i, x, l) => (i, x) :: l) [] a, Vector.mapi op + v, Vector.sub (v, 3) handle Subscript => 0,
  Vector.concat [v, Vector.update (v, 0, 4)], Array.findi (fn (_, x) => x = 2) a, Array2.sub (m, 1, 0),
  Array2.dimensions m) end

let open Substring val s = full " ab c" in
  List.map string [dropl Char.isSpace s, taker Char.isAlpha s, triml 9 s, trimr 2 s, #1 (splitAt (s, 2)), hd (tokens Char.isSpace s)] end

raise Fail "at the top"

(* refused *) fun f (x : 'a, y) = x = y

(* refused *) fun f (x : ''a) = x < x

(* refused *) datatype t = A of u and u = B of t | C of real; fn (x : t) => x = x

(* refused *) datatype ''a t = A of ''a val x = A 1.0

(* refused *) Div = Div

(* refused *) fun double x = x + x; double 2.0

(* refused *) let fun double x = x + x in (double 1, double 2.0) end

(* refused *) fun f r = #a r val y = 3

(* refused *) val r = ref []; r := [1]

(* refused *) val x : 'a list = rev []

(* refused *) case (fn x => x) of id => (id 1, id true)

(* refused *) val id = let in fn x => x end val p = (id 1, id true)

(* refused *) fun f x = let datatype t = A in x = A end

(* refused *) fun f x x = x

(* refused *) fn NONE _ => 1

(* refused *) fn SOME => 1

(* refused *) fn 1.0 => 2

(* refused *) fun f (x : float) = x

(* refused *) exception E of 'a

(* refused *) datatype t = A and u = A

(* refused *) local val x = 1 in val y = x end val z = x

(* refused *) local datatype t = A in val y = A end val z : t = y

(* refused *) val x = let exception E in 1 end val y = E

(* refused *) datatype t = A val x = A datatype t = A val y = (x = A)

(* refused *) infix 5 ++ infixr 5 ** fun a ++ b = a fun a ** b = a val x = 1 ++ 2 ** 3

(* refused *) 1 + if true then 1 else 2

(* refused *) (1, 2; 3)

(* refused *) {a = 1, a = 2}

(* refused *) (fn {a} => a) {a = 1, b = 2}

(* refused *) abstype t = T with val x = T end; x = x

(* refused *) abstype t = T with val x = T end; T

(* refused *) structure S :> sig type t val x : t end = struct type t = int val x = 1 end; S.x = S.x

(* refused *) structure S :> sig eqtype t end = struct type t = real end

(* refused *) signature S = sig eqtype t end where type t = real

(* refused *) structure S : sig val eq : 'a * 'a -> bool end = struct fun eq (x, y) = x = y end

(* refused *) structure S : sig val x : int end = struct val x = 1 val y = 2 end; S.y

(* refused *) structure S : sig type t end = struct datatype t = A end; S.A

(* refused *) functor F () = struct datatype t = A end structure B = F () structure C = F (); B.A = C.A

(* refused *) structure E = struct end functor F (X : sig end) = struct datatype t = A end structure B = F (E) structure C = F (E); B.A = C.A

(* refused *) signature S = sig val x : int val x : int end

fun f x = let fun g y = op <> (y, y) in (g 1, g "a", g) end
