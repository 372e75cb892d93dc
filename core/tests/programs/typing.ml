let a = match [] with l -> (1 :: l, true :: l)

let a = match (fun x -> x) with f -> (f 1, f true)

let a = match ([], None) with (l, o) -> (1 :: l, true :: l, o = Some 1, o = Some "")

let a = match List.rev [] with l -> (1 :: l, true :: l)

(* refused *) let a = match ref [] with r -> (r := [1]; r := [true])

(* refused *) let a = match [] with [1] -> ([], []) | l -> (1 :: l, true :: l)

(* refused *) let a = match [] with l -> (1 :: l, true :: l) | [1] -> ([], [])

(* refused *) let a = match [] with [1] -> 0 | [true] -> 1 | _ -> 2

let a = match [] with x :: _ -> (x + 1, x ^ "") | [] -> (0, "")

(* refused *) let f y = match y with l -> (1 :: l, true :: l)

(* refused *) let a = (function l -> (1 :: l, true :: l)) []

let f = function (None as x) -> x | Some _ -> None

let f = function ([] as l) -> l | _ :: _ -> []

let map f = function Ok x -> Ok (f x) | Error _ as e -> e

let f = function ([] as l) -> (1 :: l, true :: l) | _ -> ([], [])

let f ((x, None) as p) = p

let f = function ((None | Some _) as o) -> o

let f = function (Ok 1 | Ok 2) as r -> r | _ -> Error ""

let f = function ((None : 'a option) as o) -> o

let f = function (Some None as o) -> o | _ -> None

let f = function ([||] as a) -> a

let f = function (lazy None as l) -> l

let f = function ({ contents = None } as r) -> r

type ('a, 'b) p = { l : 'a; r : 'b } let f ({ l = None; _ } as p) = p

type 'a box = { item : 'a; tag : int } let set b x = { b with item = x }

type 'a two = { one : 'a; two : 'a } let set b x = { b with one = x }

type 'a two = { one : 'a; two : 'a } let set b x = { b with one = x; two = x }

type 'a t = { mutable n : int; l : 'a list } let a = { n = 0; l = [] } let b = { a with l = [] }

type 'a t = { mutable n : int; f : 'a -> 'a } let a = { n = 0; f = fun x -> x } let b = { a with f = fun x -> x }

let f = if print_newline () = () then fun x -> x else fun x -> x

let f = print_newline (); fun x -> x

let f = let g x = x in g

let f = let r = ref 0 in fun x -> incr r; x

let f = match 1 with 0 -> (fun x -> x) | _ -> fun x -> x

let f = match 1 + 1 with _ -> fun x -> x

let f = match 1 with _ when 1 < 2 -> fun x -> x

let f = match 1 with _ when true -> fun x -> x

let f = match 1 with _ -> (fun x -> x) | exception Exit -> fun x -> x

let f = try fun x -> x with Exit -> fun x -> x

let p = (lazy (fun x -> x), lazy (Fun.id Fun.id))

let p = lazy (fun x -> x)

let a = [||] let b = [| [] |] let c = [| |], ref 0

let p = (assert true, fun x -> x) let q = (assert (1 < 2), fun x -> x)

let p = (raise Exit, fun x -> x) let q = (failwith "", fun x -> x)

let p = (raise_notrace Exit, fun x -> x) let q = (raise (Failure ("a" ^ "")), fun x -> x)

let raise x = x let p = (raise Exit, fun x -> x)

let throw = raise let p = (throw Exit, fun x -> x)

let p = (-1, -1.5, -. 2., +3, fun x -> x) let n = 1 let q = (-n, fun x -> x)

let p = ((if true then ()), fun x -> x) let q = ((while false do () done), fun x -> x)

type 'a t = { f : 'a -> 'a } let r = { f = fun x -> x } let g = r.f

let r = ref 0 let p = (r.contents, fun x -> x) let q = (!r, fun x -> x)

let f = (fun x -> x : 'a -> 'a) let g = (Fun.id Fun.id : 'a -> 'a)

let l = List.rev [] let m = List.map (fun x -> x) let o = Fun.id None

let f = Fun.id (fun () -> []) let g = Fun.id (fun k -> k []; ())

let p = Fun.id ([], ref [], fun x -> x)

let f : ('a -> unit) -> unit = Fun.id (fun _ -> ())

type 'a k = K of (('a -> unit) -> unit) let f = Fun.id (K (fun _ -> ()))

type 'a k = ('a -> unit) -> unit let f = Fun.id ((fun _ -> ()) : 'a k)

type 'a ghost = Ghost let g = Fun.id Ghost let r = ref Ghost let f = Fun.id (fun Ghost -> ())

type 'a ghost = Ghost type 'a t = T of 'a ghost ref let t = T (ref Ghost)

type 'a ghost = Ghost type 'a t = T of ('a ghost -> int) let t = Fun.id (T (fun _ -> 0))

type 'a ghost = Ghost let g = Fun.id (Ghost : 'a ref ghost)

type 'a sink = Sink of ('a -> unit) type 'a t = T of 'a sink sink let t = Fun.id (T (Sink ignore))

type 'a t = A of 'a | B of 'a u and 'a u = C of 'a t | D of 'a ref let x = Fun.id (A [])

type ('a, 'b) t = A of ('a -> unit) | B of ('b, 'a) t | N let x = Fun.id N

type 'a t let f : unit -> 'a t = fun () -> raise Exit let x = f ()

type +'a t let f : unit -> 'a t = fun () -> raise Exit let x = f ()

type +'a t = A of 'a and -'a u = B of ('a -> unit) let x = Fun.id (A [])

(* refused *) type +'a t = A of ('a -> unit)

(* refused *) type -'a t = A of 'a

let r = ref [] let () = r := [1]

let r = ref [] let f x = r := [x] let g = f

let r = ref None let get () = !r let () = r := Some []

let r = ref [] type t = A let n = 1

(* refused *) let r = ref [] let () = r := [1] let () = r := [true]

let h = Hashtbl.create 8 let q = Queue.create () let s = Stack.create () let () = Hashtbl.add h 1 []

let (f, g) = ((fun x -> x), ref []) let h = f

let f = fun x -> x and r = ref []

let f (x : 'a) = x and r : 'a list ref = ref []

let f (x : 'a) = x and g (y : 'a) = y + 1

let f (x : 'a) = x let g (y : 'a) = y + 1

let f x = let g (y : 'a) = y in (g x, (x : 'b))

(* refused *) let f () = let g (y : 'a) = y in (g 1, g true)

let f () = let g (y : _) = y in (g 1, g true)

let f () = let g : _ -> _ = fun y -> y in (g 1, g true)

let f (x : 'a) (y : 'b) : 'a = if true then x else y

let f : _ list -> _ = List.length

type 'a t = int let f (x : bool t) : string t = x

type 'a t = int let f (x : 'a t) = (x : 'a)

type ('a, 'b) first = 'a let f (x : (int, bool) first) = x + 1

type t = int list and u = t * v and v = V of u let f (V (l, _)) = l

(* refused *) type t = t list

(* refused *) type t = u and u = t

(* refused *) type 'a t = 'a u list and 'a u = int * 'a t

type t = T of t list let rec x = T [x]

type 'a t = L of 'a | N of ('a * 'a) t let x = N (L (1, 2))

(* refused *) type 'a t = L of 'a | N of ('a * 'a) t let rec depth = function L _ -> 0 | N t -> 1 + depth t

(* refused *) type t = A | A

type t = A and u = A let x = A

(* refused *) type t = { a : int; a : bool }

(* refused *) type ('a, 'a) t = A

(* refused *) type t = A of 'a

(* refused *) type t = A of _

(* refused *) type t = A of list

(* refused *) type t = A of (int, int) list

(* refused *) type t = A of int int

(* refused *) type t = A of u

(* refused *) type t = A and t = B

(* refused *) exception E of 'a

type _ t = A let x = A

type t = | let f (x : t) = x

type nonrec 'a list = L of 'a list let x = L [1]

type 'a list = Nil | Cons of 'a * 'a list let a = Cons (1, Nil) let b = List.length [1]

(* refused *) type 'a list = Nil | Cons of 'a * 'a list let f (l : int list) = List.length l

type 'a option = None | Some of 'a let x = Some 1

type bool = True | False let f x = if x = True then 1 else 0

type t = A of int * int let f (A (x, y)) = x + y let g (A _) = 0

(* refused *) type t = A of int * int let f (A p) = p

(* refused *) type t = A of int * int let f p = A p

type t = A of (int * int) let f (A p) = A p let g (A (x, y)) = A (y, x)

type p = int * int type t = A of p let a = A (1, 2)

type t = A let f (A _) = 0

(* refused *) type t = A let a = A ()

(* refused *) let f = Some

(* refused *) let x = Some 1 2

(* refused *) let l = List.map Some [1]

type t = A of int * int let a = A ((1, 2))

(* refused *) type t = A of int * int let a = A (1, 2, 3)

(* refused *) type t = A of int * int let a = A ((1, 2) : int * int)

type a = { x : int; y : int } type b = { x : bool } let f r = r.x let p = { x = 1; y = 2 } let q = { x = true }

type a = { x : int } type b = { x : int; y : int } let p = { x = 1 }

type a = { x : int; y : int } type b = { x : bool; z : int } let f { x; y } = x + y

type a = { x : int; y : int } type b = { x : bool } let f (r : a) = r.x

type a = { x : int; y : int } type b = { x : bool } let f r = r.y + r.x

(* refused *) type a = { x : int; y : int } type b = { x : bool } let f r = r.x && r.y = 1

type a = { x : int; y : int } type b = { x : bool } let p = { x = 1; y = 2 } let n = p.x

type a = { x : int; y : int } type b = { x : bool; z : int } let f (r : a) = { r with x = 1 }

type a = { mutable x : int } type b = { x : bool } let f (r : a) = r.x <- 1

type a = { x : int } type b = { x : int } let p : a = { x = 1 } let f ({ x } : a) = x

type a = { x : int } type b = { x : int } let f (l : a list) = List.map (fun (r : a) -> r.x) l

type a = A | B type b = A | C let x = A let y : a = A let f (v : a) = match v with A -> 1 | B -> 2

type a = A | B type b = A | C let f = function B -> 1 | A -> 2

(* refused *) type a = A | B type b = A | C let f = function A -> 1 | B -> 2

type a = A | B type b = A | C let l = [B; A] let f (x : a) = x let y = f A let z = (B = A)

type a = A | B type b = A | C let f x : a = if x then A else B

type a = A of int | B type b = A | C let f : a -> int = function A n -> n | B -> 0

type t = Empty | Node of t exception Empty let f () = raise Empty let g (t : t) = match t with Empty -> 0 | Node _ -> 1

exception Empty type t = Empty | Node of t let f = function Empty -> raise Empty | Node t -> t

exception Empty type t = Empty | Node of t let f g = try g () with Empty -> Empty

(* refused *) type t = { a : int; b : int } let r = { a = 1 }

(* refused *) type t = { a : int; b : int } let r = { a = 1; b = 2; a = 3 }

(* refused *) type t = { a : int } type u = { b : int } let r = { a = 1; b = 2 }

(* refused *) type t = { a : int } let f r = r.a <- 1

(* refused *) type t = { a : int } let f { a = x; a = y } = x

(* refused *) let f r = r.missing

let f r = r.contents <- r.contents + 1 let g { contents } = contents

(* refused *) let f (x, x) = x

let f x x = x

(* refused *) let x = 1 and x = 2

(* refused *) let rec f x = x and f y = y

(* refused *) let f = function (x, 1) | (1, y) -> 0

(* refused *) let f = function (x :: _ as x) -> 0

(* refused *) let f = function Ok (x : int) | Error (x : bool) -> 0

let f = function Ok x | Error x -> x

let rec ones = 1 :: ones let rec a = 0 :: b and b = 1 :: a

let rec x = 1 let rec y = x + 1

(* refused *) let rec x = x

(* refused *) let rec x = x + 1

(* refused *) let rec l = List.rev l

(* refused *) let rec f = Fun.id f

(* refused *) let rec f = Fun.id (fun x -> f x)

(* refused *) let rec f = if true then fun x -> f x else fun x -> x

let rec f = let y = 1 in fun x -> f (x + y)

let rec f = let r = ref 0 in fun x -> incr r; f x

let rec f = print_newline (); fun x -> f x

let rec f = let g x = f x in g

let rec l = lazy (Lazy.force l + 1)

type s = { head : int; tail : s } let rec s = { head = 1; tail = s }

let rec p = (1, fun () -> fst p + 1)

let rec r = ref (fun () -> !r () + 1)

let rec l = Some 1 :: (let m = l in m)

(* refused *) let rec l = 1 :: (match l with _ :: t -> t | [] -> [])

(* refused *) let rec a = b and b = 1 :: a

(* refused *) let rec (a, b) = (1, 2)

(* refused *) let rec _ = 1

let rec (f : int -> int) = fun x -> f x let rec g : _ -> bool = fun x -> g x

(* refused *) let rec f x = (f 1, f true); x

let rec id x = x and use () = id 1

let f x = x; 1 let g x = while true do x done let h x = for _ = 1 to 2 do x done

let f () = 1; 2

(* refused *) let f x = if x then 1

let f x y = if x then y

let f () = assert false let g x = assert x let h () = assert (false)

(* refused *) let f () = for i = 1 to 2. do () done

(* refused *) let f () = for (i, j) = 1 to 2 do () done

(* refused *) let f x = x x

(* refused *) let f x = x :: x

(* refused *) let rec f x = f

(* refused *) let f x = let y = x in (y 1, y true)

let f x = let g y = (x, y) in (g 1, g true)

let f x = let g y = if true then x else [y] in g

let s = Printf.sprintf "%d %s %c %b %f %%" let p = Printf.printf "%5.2f|%-3d|%!"

let p = Printf.printf "%a %t" let s = Printf.sprintf "%a %t"

let s = Printf.sprintf "%*d %.*f %*.*f %i %u %x %X %o %e %E %g %F %h %S %C %B"

let s = Printf.sprintf "%ld %Ld %nd"

let f oc = Printf.fprintf oc "%d\n" let e = Printf.eprintf "%s"

let s = Printf.sprintf ("%d") let t = Printf.sprintf {|%s|} let u = Printf.sprintf "\037d"

let f x = Printf.printf (if x then "%d" else "%d\n") 1

let f x = x |> Printf.sprintf "%d" let g = List.iter (Printf.printf "%d ")

let f x = Printf.sprintf "%d" @@ x

let print = Printf.printf let () = print "%d" 1

let log format = Printf.printf format let () = log "%d %s" 1 ""

(* refused *) let s = Printf.sprintf "%d" "one"

(* refused *) let s = Printf.sprintf "%z"

(* refused *) let s = Printf.sprintf "%"

(* refused *) let format = "%d" let s = Printf.sprintf format 1

(* refused *) let () = Printf.printf "%d" 1 2

(* refused *) let () = Printf.printf "%d %d" 1

let ( + ) = ( +. ) let x = 1. + 2.

let ( ~- ) x = not x let a = -1 let f x = -x

let ( ! ) x = x + 1 let a = !1

let ( && ) = ( + ) let a = 1 && 2

let ref x = [x] let r = ref (fun x -> x)

(* unsupported *) exception E of int * string exception F = E let f = function F (n, _) -> n | _ -> 0

exception Failure of int let f () = raise (Failure 1)

let f g = match g () with x -> Some x | exception Not_found -> None | exception Failure _ -> None

let f g = match g () with Some 1 | exception Exit -> 0 | _ -> 1

(* refused *) let f g = match g () with exception Exit -> 0

(* refused *) let f = function exception Exit -> 0 | _ -> 1

(* refused *) let f g = try g () with 1 -> 0

let f () = let exception Stop of int in try raise (Stop 1) with Stop n -> n

let f = function 'a' .. 'z' | 'A' .. 'Z' -> true | _ -> false

(* refused *) let f = function 1 .. 9 -> true | _ -> false

(* refused *) let f = function x when 1 -> x

let f (lazy x) = x let g [| x; y |] = x + y

let a = 1l let b = 2L let c = 3n

let x = Stdlib.( + ) 1 (Stdlib.succ 2) let l = Stdlib.List.length [] let c = Stdlib.compare

let f (x : Stdlib.in_channel) (y : int Stdlib.ref) (z : int List.t) = z

let f () = raise Stdlib.Exit let g = function Queue.Empty -> 0 | _ -> 1

let printf = Printf.printf let f s = printf "%s" s; print_string "%d"

(* refused *) let printf = Printf.printf let () = printf "%z"

let f = "%d" |> Printf.sprintf

type a = { x : int } and b = { x : bool } let f r = r.x

type 'a option = None | Some of 'a let f l = match List.assoc_opt 1 l with Some x -> x | None -> 0

type t = Ok | Error of string * int let f r = match Result.map succ r with Ok n -> Ok | Error e -> Error (e, 1)

type a = A of int * int | B type b = A of int let f : a -> int = function A (x, y) -> x | A _ | B -> 0

(* refused *) type a = A of int * int type b = A of int let f (p : int * int) : a = A p

type 'a a = N | C of 'a type b = N let f = function C _ -> N | N as n -> N let g = function C _ -> C [] | N as n -> n

type a = A | B type b = A let r = ref B let () = r := A let f () = if !r = A then [B] else [A]

type a = A | B type b = A type w = { v : a; l : a list } let w = { v = A; l = [A] } let f { v = A; _ } = Some B = Some A

type a = { x : int; y : int } type b = { x : bool } let f (l : a list) = match l with { x; _ } :: t -> x | [] -> 0

(* refused *) type a = { x : int; y : int } type b = { x : bool } let f (l : a list) = List.map (fun r -> r.x) l

type a = { x : int; y : int } type b = { x : bool; a : a } let f r = r.a.x let g r = { r.a with x = 1 }

type a = A of int | B type b = A of bool let f (v : a) = let A n = v in n

type e = Var of string | Lam of p * e and p = Var of string | Any let f = function Lam (Var x, Var y) -> x = y | _ -> false

let (None as x) = Some 0 let (_, Error _) as y = (0, Ok 3) let z = (x, y)

type 'a t = N | C of 'a ref let (N as x) = exit 0

type 'a ghost = Ghost type 'a t = T of 'a ghost Queue.t let t = T (Queue.create ())

type 'a ghost = Ghost type 'a w = W of 'a Queue.t type 'a t = T of 'a ghost w let t = T (exit 0) let w = W (exit 0)

let f = function (None as x as y) -> (x, y) let _, (Error _ as e) as p = 0, Ok 3

let f () = assert (false : bool)

let rec _ as x = 0 let f (_ as y) = y

let rec zip a b = match a, b with ([] as e), _ | _, ([] as e) -> e | x :: a, y :: b -> (x, y) :: zip a b

let f = function (None as x), _ | _, x -> x let g = function x, _ | _, (None as x) -> x

let f = function Ok x | Error ([] as x) | Ok ((_ :: _) as x) -> x

(* refused *) let f = function (None as x), _ | _, ([] as x) -> x

(* refused *) let f = function (None as x), (None as x) -> x

(* refused *) let f = function x, (None as x) -> x

(* refused *) let f = function (None as x), x -> x

(* refused *) let f = function (None as x) | Some _ -> x

(* refused *)
type a = A | B
type b = A of int
let f = match [] with B :: _ -> 0 | [_; A] -> 1

type a = C of int
type b = C
type 'x r = { f : 'x; g : 'x }
let declared_order = { g = C 1; f = (C 0 : a) }

(* refused *)
type a = C of int
type b = C
type 'x r = { f : 'x; g : 'x }
let written_order = { g = (C 0 : a); f = C 1 }
