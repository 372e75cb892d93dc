let code = function `Red -> 1 | `Blue n -> n
let c = code (`Blue 2)
let pick b = if b then `Yes else `No
let all = [ `A; `B 1; `C ("x", 2.) ]
let some = function `A -> 1 | _ -> 0
let same = function `A -> `B | x -> x
let both x = ((match x with `A -> 1 | `B -> 2 | `C -> 3), match x with `B -> 1 | `C -> 2 | `D -> 3)
let held x = ignore (code x); x
let lower x = ignore (code x); [ x; `Red ]
let only x = (match x with `A -> ()); [ x; `A ]
let () = print_int (c + some (pick true) + fst (both `C))

let rec length = function `Nil -> 0 | `Cons (_, rest) -> 1 + length rest
let rec map f = function `Nil -> `Nil | `Cons (x, rest) -> `Cons (f x, map f rest)
let rec eval = function `Num n -> n | `Add (a, b) -> eval a + eval b | `Neg a -> - eval a
let () = print_int (length (map succ (`Cons (1, `Cons (2, `Nil)))) + eval (`Add (`Num 1, `Neg (`Num 5))))

let pairs = function `A, _ -> 1 | _, `B -> 2
let square = function `A, `A -> 1 | `B, _ -> 2 | _, `B -> 3
let flags = function true, `A -> 1 | true, `B -> 2 | false, _ -> 3
let inner = function Some `A -> 1 | Some `B -> 2 | None -> 0
let head = function `A :: _ -> 1 | _ -> 0
let heads = function [] -> 0 | `A :: _ -> 1 | `B :: _ -> 2
let deep = function `A `X -> 1 | `A `Y -> 2 | `B _ -> 3
let guarded = function `A n when n > 0 -> 1 | `B -> 2
let numbers = function 0, `A -> 1 | _, `B -> 2
let wrap (`Wrap x) = x
let local v = let (`P (a, b)) = v in a + b
let split = function (`A | `B) as x -> `Left x | `C n as y -> `Right (n + 1, y)

type colour = [ `Red | `Green | `Rgb of int * int * int ]
type more = [ colour | `Alpha of colour * float ]
let red : colour = `Red
let name (c : colour) = match c with `Red -> "red" | `Green -> "green" | `Rgb _ -> "rgb"
let partial (c : colour) = match c with `Red -> 1
let rest (c : more) = match c with `Alpha (c, _) -> name c | _ -> ""
let palette = [ `Green; red ]
let at_most (x : [< `A | `B of int > `A ]) = x
let at_least (x : [> `A ]) : [> `B ] = x
let known = match `B with `A -> 1 | `B -> 2
let () = print_string (rest (`Alpha (`Rgb (1, 2, 3), 0.5)))

type 'a tree = [ `Leaf | `Node of 'a tree * 'a * 'a tree ]
let rec size (t : 'a tree) = match t with `Leaf -> 0 | `Node (l, _, r) -> size l + 1 + size r
let single x : 'a tree = `Node (`Leaf, x, `Leaf)
let left (t : int tree) = match t with `Node (l, _, _) -> l | `Leaf -> t
let () = print_int (size (single 1))

let cell = ref `A
let () = cell := `B 1
let fixed : [ `A | `B of int ] ref = cell
let general = Fun.id `A
let sorted = List.sort compare [ `Zebra; `Apple 2; `B; `Apple 1; `Mango ]
let () = List.iter (function `Apple n -> print_int n | `B -> print_string "b" | `Zebra -> print_string "z" | _ -> print_string "_") sorted

let f x = x#hello x
let area s = s#w * s#h
let box = object method w = 2 method h = 3 method name = "box" end
let a = area box
let wider a b = if a#w > b#w + 0 then a else b
let chain o = o#next#next#value
let nothing = object end
let any (o : < .. >) = o
let exact (o : < w : int; h : int >) = area o
let () = print_int (a + f (object method hello _ = 1 end))

let counter start = object (self) val mutable n = start val step = 1 method get = n method bump = n <- n + step method twice = self#bump; self#bump; self end
let c = counter 5
let stack () = object val mutable items = [] method push x = items <- x :: items method size = List.length items end
let () = print_int c#twice#twice#get; print_string (if c = c && c <> counter 9 then "same" else "")

type shape = < area : float; scale : float -> shape >
let rec square side : shape = object method area = side *. side method scale k = square (k *. side) end
let total (all : shape list) = List.fold_left (fun sum s -> sum +. s#area) 0. all
let () = print_float (total [ (square 1.)#scale 2.; square 3. ])

module type S = sig
  type t = [ `End | `More of t ]
  val count : t -> int
  val width : < w : int; .. > -> int
  val make : int -> [> `Made of int ]
  val test : [< `A | `B ] -> bool
  val keep : ([> `A ] as 'a) -> 'a
end
module M : S = struct
  type t = [ `End | `More of t ]
  let rec count = function `End -> 0 | `More t -> 1 + count t
  let width o = o#w
  let make n = `Made n
  let test = function `A -> true | _ -> false
  let test = function `A -> true | `B | `C -> false
  let keep x = x
end
let n = M.count (`More `End)
let made = [ M.make 1; M.keep `Other ]

(* refused *)
let code = function `Red -> 1 | `Blue n -> n let c = code `Green

(* refused *)
let l = [ `A 1; `A "x" ]

(* refused *)
let l = [ `A 1; `A ]

(* refused *)
let f x = (match x with `A -> 1) + (match x with `B -> 2)

(* refused *)
let f (x : [ `A | `B ]) = match x with `A -> 1 | `C -> 2

(* refused *)
let f (x : [ `A | `B ]) = (function `A -> 1) x

(* refused *)
let f g = (g `A, g 1)

(* refused *)
let area s = s#w * s#h let a = area (object method w = 2 end)

(* refused *)
let area s = s#w * s#h let a = area (object method w = 2 method h = 1.5 end)

(* refused *)
let l = [ object method a = 1 end; object method a = 1 method b = 2 end ]

(* refused *)
let o = object (self) method a = self#b end

(* refused *)
let o = object val n = 0 method set = n <- 1 end

(* refused *)
let o = object val mutable l = [] method set x = l <- x end let () = o#set [ 1 ]; o#set [ "" ]

(* refused *)
let f x = ignore x#m; x x

(* refused *)
let f o = let g () = o#m in (g () + 1, g () ^ "")

(* refused *)
let f x = ignore [ x; `A ]; let g y = [ x; `B y ] in (g 1, g "")

(* refused *)
let r = ref `A let get () = !r let () = r := `B let n = (function `A -> 1) (get ())

(* refused *)
type t = [> `A ]

(* refused *)
type t = t list * [ `A ]

(* refused *)
module M : sig val f : < w : int; .. > -> int end = struct let f o = o#w + o#h end

(* refused *)
module M : sig val f : [> `A ] -> int end = struct let f = function `A -> 1 end

(* refused *)
module M : sig val f : [> `A ] -> [> `A ] end = struct let f x = x end

(* refused *)
let n = 1#m

type v = [ `K | `W of char list ]
let f = function `W _ | (`W _ : v) -> 0
let g = function (`W _ | (_ : v)) :: _ -> 1
let h = function [ `W _ ], 0 -> 1 | (([ `W _ ] : v list), _) -> 2

type v = [ `A of [ `B | `C ] | `D ]
let f = function `A `B -> 0 | (`A `B : v) -> 1

(* refused *)
let `A _ = `B 0

(* refused *)
let f () = let `A, _ = `B, 1 in 0

let f x = let (`A n | `B n) = x in n + 1
let `A m = `A 1
