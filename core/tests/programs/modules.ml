module Pair = struct let swap (a, b) = (b, a) let twin x = (x, x) end
let both x = Pair.swap (Pair.twin x) let () = print_int (fst (both 4))

open List
let sizes rows = map length rows let n = length (sizes [[1]; []]) let length = "mine" let () = print_int n; print_string length

let n = List.(length (rev [1; 2])) let m l = let open List in fold_left ( + ) 0 l
let f map = List.[length [map]] let g length = (List.(length []), length + 1) let () = print_int (n + m [4; 5] + snd (g 1))

module M = struct let x = 1 module N = struct let x = "in" let y = x ^ "!" end let z = x + 1 end
let all = let x = true in (x, M.x, M.N.x, M.N.y, M.z) open M open N let () = print_string (x ^ y)

module M = struct let x = 1 end module A = M module B = struct module M = struct let x = "new" let old = M.x end end open B
let all = (A.x, M.x, M.old) let () = print_int (A.x + M.old); print_string M.x

module List = struct include List let map _ = 0 let sum l = fold_left ( + ) 0 l end
let a = List.map 1 + List.sum [1; 2] + List.length [1] let b = Stdlib.List.map succ [1] let () = print_int (a + List.hd b)

module Ops = struct let ( + ) = ( ^ ) let ( +. ) a b = a * b let ( && ) a b = a + b end
let a = Ops.("a" + "b") let b = 1 + Ops.(2 +. 3) let c = Ops.( + ) "c" "d" let () = print_string (a ^ c); print_int b

module type BAG = sig type 'a t val empty : 'a t val add : 'a -> 'a t -> 'a t val size : 'a t -> int end
module Bag : BAG = struct type 'a t = 'a list let empty = [] let add x b = x :: b let size = List.length end
let one x = Bag.add x Bag.empty let () = print_int (Bag.size (one 'c'))

(* refused *) module Id : sig type t val make : int -> t end = struct type t = int let make n = n end
let next = Id.make 1 + 1

(* refused *) module M : sig val same : 'a -> 'a end = struct let same x = x + 0 end

(* refused *) module M : sig val pick : 'a -> 'b -> 'a end = struct let pick x y = if true then x else y end

(* refused *) module M : sig val r : 'a list ref end = struct let r = ref [] end

module M : sig val r : int list ref val same : int -> int end = struct let r = ref [] let same x = x end
let f = M.same let r = M.r

(* refused *) module M : sig val a : int val b : int end = struct let a = 1 end

(* refused *) module M : sig val a : int end = struct let a = 1 let b = 2 end let c = M.b

let b = "outer" module M : sig val a : int end = struct let a = 1 let b = 2 end open M let c = b let () = print_string c

(* refused *) module M : sig type t end = struct type 'a t = 'a list end

(* refused *) module M : sig type t = int end = struct type t = bool end

(* refused *) module M : sig type t = A | B end = struct type t = B | A end

(* refused *) module M : sig type t = A of int end = struct type t = A of bool end

(* refused *) module M : sig type t = { mutable x : int } end = struct type t = { x : int } end

(* refused *) module M : sig type t = A end = struct type u = A type t = u end

(* refused *) module M : sig type +'a t end = struct type 'a t = 'a ref end

(* refused *) module M : sig exception E of int end = struct exception E end

(* refused *) module M : sig exception E end = struct type t = E end

(* refused *) module M : sig type t end = struct type t = A end let a = M.A

(* refused *) module type S = sig val x : missing end

(* refused *) module M : Missing = struct end

module type T = sig type 'a t = Leaf | Node of 'a t * 'a exception Bad of string type r = { mutable n : int; s : string }
  val size : 'a t -> int val make : int -> r end
module Inner = struct type 'a t = Leaf | Node of 'a t * 'a exception Bad of string type r = { mutable n : int; s : string }
  let rec size = function Leaf -> 0 | Node (t, _) -> 1 + size t let make n = if n < 0 then raise (Bad "low") else { n; s = "" } end
module Outer : T = Inner
let t = Outer.Node (Outer.Leaf, 1) let r = Outer.make 2
let () = r.Outer.n <- Outer.size t; print_int r.Outer.n; try ignore (Outer.make (-1)) with Outer.Bad s -> print_string s

(* refused *) module type T = sig type t = A end module I = struct type t = A end module O : T = I let same = I.A = O.A

(* refused *) module type S = sig type t val x : t end module I = struct type t = int let x = 1 end
module A : S = I module B : S = I let same = A.x = B.x

module type SHOW = sig type t val show : t -> string end
module Num : SHOW with type t = int = struct type t = int let show = string_of_int end
module Text : SHOW with type t := string = struct let show s = s end
let s = Num.show 3 ^ Text.show "4" let () = print_string s

(* refused *) module type S = sig type t end module M : S with type t = int = struct type t = bool end

(* refused *) module type S = sig type t end module type T = S with type u = int

(* refused *) module type S = sig type t = int end module type T = S with type t = bool

(* refused *) module type S = sig type t end module M : S with type t := int = struct end let f (x : M.t) = x

module type S = sig module Key : sig type t val first : t end type 'a t val of_key : Key.t -> 'a t end
module M : S with type Key.t = int and type 'a t = 'a list = struct
  module Key = struct type t = int let first = 1 end type 'a t = 'a list let of_key _ = [] end
let k = M.Key.first + 1 let l = M.of_key 2 @ [true]

module type A = sig type t val zero : t end module type B = sig include A val next : t -> t val show : t -> string end
module Base = struct type t = int let zero = 0 end
module Full : B = struct include Base let next n = n + 1 let show = string_of_int end
let one = Full.next Full.zero let () = print_string (Full.show one)

module type ORD = sig type t val compare : t -> t -> int end
module Best (O : ORD) = struct let pick a b = if O.compare a b < 0 then b else a end
module B = Best (struct type t = string let compare = compare end) module C = Best (Int)
let pick = B.pick let s = B.pick "a" "b" ^ "!" let () = print_string s; print_int (C.pick 3 2)

(* refused *) module F (X : sig val n : int end) = struct let m = X.n end module G = F (struct let n = "one" end)

(* refused *) module F (X : sig type t val x : t end) = struct let y = X.x + 1 end

(* refused *) module F (X : sig end) = struct let y = X.n end module G = F (struct let n = 1 end)

(* refused *) module F (X : sig end) = struct end let x = F.x

(* refused *) module M = struct end module N = M (M)

(* refused *) module F (X : sig end) = struct end open F

let k = 1 let low = min module F (X : sig val x : int end) = struct let y = max k X.x + low 1 2 end
let k = "later" let max = 'c' module A = F (struct let x = 5 end) let all = (k, max, A.y) let () = print_int A.y

module F (X : sig val f : int -> int end) = struct let g = X.f end module G = F (struct let f x = x end) let g = G.g

module Counter () = struct let n = ref 0 let next () = incr n; !n end module A = Counter () module B = Counter ()
let () = print_int (A.next ()); print_int (A.next ()); print_int (B.next ())

module F (X : sig end) = struct type t = A | B let n = ref 0 let is_a x = incr n; x = A end module U = struct end
module P = F (U) module Q = F (U) let a = P.is_a Q.A
let () = print_string (match P.B with Q.A -> "a" | Q.B -> "b"); print_int !P.n; print_int !Q.n

(* refused *) module F (X : sig end) = struct type t = A end module P = F (struct end) module Q = F (struct end) let a = P.A = Q.A

(* refused *) module F () = struct type t = A end module P = F () module Q = F () let a = P.A = Q.A

module type V = sig type t val x : t end
module Both (A : V) (B : V) : V with type t = A.t * B.t = struct type t = A.t * B.t let x = (A.x, B.x) end
module One = struct type t = int let x = 1 end module Half = Both (One) module All = Half (Both (One) (One))
let x = All.x let () = print_int (fst (snd x))

module type V = sig type t val x : t end module type WRAP = functor (X : V) -> V with type t = X.t list
module Wrap : WRAP = functor (X : V) -> struct type t = X.t list let x = [X.x] end
module Twice (W : WRAP) (X : V) = W (W (X)) module M = Twice (Wrap) (struct type t = char let x = 'c' end)
let x = M.x let () = print_char (List.hd (List.hd x))

(* refused *) module type V = sig type t val x : t end module Wrap : functor (X : V) -> V = functor (X : V) -> struct let x = 1 end

module T = struct type c = R | G of int end let partial = function T.R -> 1

module P = struct type t = { x : int; y : int } end
let origin = { P.x = 0; y = 0 } let left p = p.P.x let moved p = { p with P.y = 1 } let sum { P.x; y } = x + y
let inside = P.{ x = 2; y = 3 } let () = print_int (sum (moved inside))

module Q = struct exception Empty let top = function [] -> raise Empty | x :: _ -> x end exception Empty
let safe l = try Some (Q.top l) with Empty -> failwith "the other" | Q.Empty -> None let () = print_string (if safe [] = None then "y" else "n")

open Queue let q = create () let () = push 1 q; print_int (pop q); try ignore (pop q) with Empty -> print_string "empty"

module O = Option open O let a = O.map succ (O.Some 1) let b = match a with None -> 0 | Some n -> n let () = print_int b

open Printf let () = printf "%d %s" 1 "a" let show n = sprintf "%d" n

type 'a option = Nil | Cons of 'a let max = 0 let ( + ) = ( ^ )
module Names = Map.Make (String) let ages = Names.(empty |> add "b" 2 |> add "a" 1) let has k = Names.mem k ages
let () = List.iter (fun (k, v) -> print_string k; print_int v) (Names.bindings ages)

module M = Map.Make (Int) let keys = List.init 200 (fun n -> n * 37 mod 101)
let m = List.fold_left (fun m k -> M.update k (function None -> Some 1 | Some n -> Some (n + 1)) m) M.empty keys
let show m = M.iter (Printf.printf "%d:%d ") m let less = List.fold_right M.remove [0; 50; 7; 100; 3] m
let () = show less; show (M.filter (fun k _ -> k < 4) m); show (M.union (fun _ a b -> Some (a - b - 1)) m less);
  show (M.merge (fun _ a b -> if b = None then a else None) m less); show (M.mapi ( + ) less);
  print_int (M.cardinal less + fst (M.min_binding less) + fst (M.max_binding less) + M.compare compare m less);
  let a, here, b = M.split 9 m in show a; show b; print_int (Option.get here + fst (M.find_first (fun k -> k > 5) m));
  try ignore (M.find 50 less) with Not_found -> print_string "none"

module S = Set.Make (struct type t = int * int let compare a b = compare b a end) let of_ints l = S.of_list (List.map (fun n -> (n, 0)) l)
let a = of_ints [3; 1; 2; 3] let b = of_ints [2; 5] let show s = S.iter (fun (n, _) -> print_int n) s; print_char ' '
let () = List.iter show [S.union a b; S.inter a b; S.diff a b; S.remove (1, 0) a; S.map (fun (n, _) -> (n / 2, 0)) a];
  Printf.printf "%b %b %b %d" (S.subset b a) (S.equal a a) (S.disjoint a b) (S.fold (fun (n, _) all -> 10 * all + n) a 0)

module A = Set.Make (Char) module B = Set.Make (Char) let same = A.equal A.empty (B.singleton 'c')

(* refused *) module S = Set.Make (struct type t = int end)

(* refused *) module S = Set.Make (Int) let s = S.add "one" S.empty

module Count (O : Map.OrderedType) = struct module M = Map.Make (O) let distinct l = M.cardinal (List.fold_left (fun m k -> M.add k () m) M.empty l) end
module C = Count (String) let distinct = C.distinct let () = print_int (distinct ["a"; "b"; "a"])

let distinct l = let module S = Set.Make (Int) in S.cardinal (S.of_list l) let () = print_int (distinct [1; 1; 2])
let shifted n = let module M = struct let by = n + 1 let add x = x + by end in let module L = List in L.map M.add [n]
let () = print_int (List.hd (shifted 2))

let f () = let module M = struct type t = A end in 0

(* unsupported *) module rec A : sig end = struct end

(* unsupported *) module type S = sig end let m = (module struct end : S)

module type S = module type of List

module M = struct ;; print_string "first" ;; let x = 1;; print_string "second" end include M let y = x
