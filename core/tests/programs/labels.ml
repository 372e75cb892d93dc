let span ~low ?(step = 1) high = (high - low) / step
let a = span ~low:0 10 let b = span 10 ~step:2 ~low:1 let c = span ~step:3 let d = span 7 let e = span 2 9
let () = Printf.printf "%d %d %d %d %d" a b (c ~low:0 9) (d ~low:1) e

let f ?x ?(y = match x with Some n -> n | None -> 5) () = y
let pass ?x () = f ?x () let low = 3 let pun = let x = 2 in f ~x ()
let () = List.iter print_int [f (); f ~x:1 (); f ~y:2 ~x:1 (); pass (); pass ~x:7 (); f ?y:(Some 8) (); pun]

let f ~a:(x, y) ~(b : int) ?c:(z : string = "z") ?d:w () = (x + y + b, z, w)
let g : a:int * int -> b:int -> ?c:string -> ?d:bool -> unit -> int * string * bool option = f

let add ?(n = 1) x = x + n
let l = List.map add [1; 2] let p = 3 |> add let q = add @@ 4 let plain : int -> int = add let r = 1 |> add ~n:5
let () = List.iter print_int (l @ [p; q; plain 0; r])

let pair ~a ~b = (a, b) let delayed = pair ~b:1 let weak = pair ~a:(ref [])
let () = weak ~b:() |> fst |> fun r -> r := [1]

let use f = f ~a:1 ~b:2 let known (f : a:int -> b:int -> int) = f ~b:2 ~a:1 + f ~a:3 ~b:4
let () = print_int (use (fun ~a ~b -> a - b) + known (fun ~a ~b -> a - b))

let rec count ?(from = 0) = function [] -> from | _ :: rest -> count rest ~from:(from + 1)
let () = print_int (count ["a"; "b"])

let f ~a ~b = print_string a; print_string b
let () = f ~b:(print_string "1"; "b") ~a:(print_string "2"; "a")

(* refused *) let span ~low high = high - low let a = span ~lo:0 10

(* refused *) let f ~x = x + 1 let l = List.map f [1]

(* refused *) let use f = f ~a:1 ~b:2 + f ~b:2 ~a:1

(* refused *) let use f = f ~a:1 ~b:2 let bad = use (fun ~b ~a -> a + b)

(* refused *) let f ?x () = x + 1

(* refused *) let f ~x = x + 1 let a = f ~x:1 ~x:2

(* refused *) let f ?(x = 1) () = x let a = f ?x:2 ()

module M : sig val scale : ?by:int -> int -> int end = struct let scale ?(by = 2) n = by * n end
let () = print_int (M.scale 4 + M.scale 1 ~by:7 + Option.value ~default:1 None)
let () = print_string (ListLabels.fold_left ["a"; "b"] ~init:"" ~f:( ^ ) |> Fun.const |> Fun.protect ~finally:print_newline)

(* refused *) module M : sig val f : a:int -> b:int -> int end = struct let f ~b ~a = a + b end

let ( let* ) = Option.bind let ( let+ ) o f = Option.map f o
let ( and+ ) a b = match (a, b) with Some x, Some y -> Some (x, y) | _ -> None
let sum a b c = let* (x : int) = a in let+ y = b and+ z, w = c and+ a in x + y + z + w + a
let () = Option.iter print_int (sum (Some 1) (Some 2) (Some (3, 4)))

(* refused *) let f a = let* x = a in x

let find p l = let exception Found of int in try List.iter (fun x -> if p x then raise (Found x)) l; 0 with Found n -> n
let () = print_int (find (fun n -> n > 1) [1; 2; 3])

(* refused *) let f () = let exception E in 0 let g = E

let first (type a) (l : a list) = let exception Found of a in try List.iter (fun x -> raise (Found x)) l; None with Found x -> Some x
let sort (type e) (compare : e -> e -> int) l =
  let module S = Set.Make (struct type t = e let compare = compare end) in S.elements (S.of_list l)
let rec depth : type a. a list -> int = fun (l : a list) -> match l with [] -> 0 | _ :: r -> 1 + depth (List.map (fun x -> [x]) r)
let () = List.iter print_int (sort compare [3; 1; 2; depth [1; 2; 3; 4]]); Option.iter print_string (first ["s"])

(* refused *) let f (type a) (x : a) = x + 1

(* refused *) let f y (type a) (x : a) = x = y

(* refused *) let f () = let module S = Set.Make (struct type t = int let compare = compare end) in S.empty

let n = let module S = Set.Make (Int) in S.cardinal (let module T = Set.Make (Int) in T.singleton 1)
let () = print_int n

(* refused *) let r = ref [] let f () = let module M = struct type t = A end in r := [M.A]

let f n = let module M = struct type t = A | B of int let get = function A -> 0 | B n -> n;; print_int 1 end in M.get (M.B n)
let () = print_int (f 2)

type 'a tree = Tip | Fork of { left : 'a tree; mutable key : 'a; right : 'a tree }
type entry = { key : string }
let leaf key = Fork { left = Tip; key; right = Tip }
let bump = function Fork r -> r.key <- r.key + 1; Fork { r with left = Tip } | Tip -> Tip
let root = function Fork { key; _ } -> key | Tip -> 0 let name e = e.key
exception Bad of { code : int }
let () = print_int (root (bump (leaf 1))); try raise (Bad { code = 3 }) with Bad { code } -> print_int code

module T : sig type t = A of { x : int } | B val get : t -> int end =
  struct type r = { x : bool } type t = A of { x : int } | B let get = function A r -> r.x | B -> 0 end
let () = print_int (T.get (T.A { x = 4 }))

(* refused *) type t = A of { x : int } let f (A r) = r

(* refused *) type t = A of { x : int } let r = { x = 1 }

(* refused *) type t = A of { x : int } let f r = A r

(* refused *) type t = A of { x : int } let f r = r.x

type 'b probe = { size : 'a. 'a list -> int; mutable pick : 'a. 'a -> 'b -> 'a; tag : 'b }
let p = { size = List.length; pick = (fun x _ -> x); tag = 1 }
let both { size; _ } = size [1] + size ["a"; "b"] let q = { p with size = (fun _ -> 0) }
let () = p.pick <- (fun x n -> print_int n; x); print_int (both p + q.size [()] + p.pick 1 2); print_string (p.pick "s" 3)

(* refused *) type t = { id : 'a. 'a -> 'a } let x = { id = succ }

(* refused *) type t = { id : 'a. 'a -> 'a } let make f = { id = f }

(* refused *) type 'b t = { get : 'a. 'a -> 'b } let x = { get = fun y -> y }

(* refused *) type t = { mutable id : 'a. 'a -> 'a } let set r = r.id <- succ

(* refused *) type t = { cell : 'a. 'a list ref } let x = { cell = ref [] }

module M = struct type t = A | B of int type r = { x : int } end
type u = M.t = A | B of int type s = M.r = { x : int } type 'a maybe = 'a option = None | Some of 'a
module L = struct type 'a t = 'a list = [] | ( :: ) of 'a * 'a list type b = bool = false | true end
let same = M.B 1 = B 1 let n = { M.x = 1 }.x let () = print_string (string_of_bool same); print_int n

(* refused *) type t = A | B type u = t = B | A

(* refused *) type t = A of int type u = t = A of bool

(* refused *) type t = A | B type u = t = A

module Even : sig type t = private Twice of int type r = private { mutable n : int } type i = private int val make : int -> t val r : r end =
  struct type t = Twice of int type r = { mutable n : int } type i = int let make n = Twice (2 * n) let r = { n = 1 } end
let () = match Even.make 2 with Even.Twice n -> print_int (n + Even.r.n)

(* refused *) type t = private A let a = A

(* refused *) type t = private { mutable n : int } let f r = r.n <- 1

(* refused *) type t = private int let x : t = 1

(* refused *) module M : sig type t = A end = struct type t = private A end

module P = struct type 'a pile = [] | ( :: ) of 'a * 'a pile let rec size = function [] -> 0 | _ :: p -> 1 + size p let two = [1; 2] end
let plain = [1] open P let three = 0 :: two let () = print_int (size three + List.length [1; 2] + size [])

(* refused *) type 'a pile = [] | ( :: ) of 'a * 'a pile let p = [1] let n = List.length p

type t = { a : int; b : float } let make b = { a : int = 1; b : float } let get { a : int = n; b : float } = float n +. b
let () = print_float (get (make 1.5))

let big = Int64.mul 0x7fff_ffff_ffffL 1000L let small = Int32.add Int32.max_int 1l let n = 3n
let sign = function 0L -> "0" | -1L -> "m" | _ -> "other"
let () = Printf.printf "%Ld %ld %Lx %lu %s" big small (-1L) (-1l) (sign (Int64.pred 0L))

(* refused *) let a = 1L + 1

(* refused *) let a = 2147483649l

module M = struct external length : string -> int = "%string_length" type !+'a t = 'a list end let f = fun s -> M.length s

module A = struct type t = X | Y type r = { f : int; g : int } end module B = struct type t = Y | X end
open B let f (a : A.t) = match a with X -> 1 | Y -> 2 let g (r : A.r) = r.f let r : A.r = { g = 1; f = 2 }
let () = print_int (f Y + g r)

(* refused *) module A = struct type t = X end let x = X

(* refused *) module A = struct type r = { f : int } end let g r = r.f

(* refused *) module A = struct type t = X end module B = struct type t = X end let x : A.t = B.X

(* refused *) module M = struct type t = A type t = B end

(* refused *) module M = struct module N = struct end module N = struct end end

(* refused *) module M = struct exception E exception E end

(* refused *) module type S = sig type t type t end

module M = struct include struct type t = A end type t = B end

module type ORDERED = sig type t val leq : t -> t -> bool end
module type HEAP = sig module Elem : ORDERED val least : Elem.t -> Elem.t -> Elem.t end
module Make (E : ORDERED) : HEAP with module Elem = E = struct module Elem = E let least a b = if E.leq a b then a else b end
module H = Make (struct type t = int let leq = ( <= ) end) let () = print_int (H.least 2 1)

(* refused *) module type S = sig module E : sig type t end end module I = struct type t = int end
module M : S with module E = I = struct module E = struct type t = bool end end

module L : sig include module type of List val second : 'a list -> 'a end = struct include List let second l = nth l 1 end
let () = print_int (L.second (L.rev [1; 2; 3]))

type t = A | B module type S = sig type u = A | B val a : u end
module M : S with type u = t = struct type u = t = A | B let a = A end let () = print_string (if M.a = A && M.B = B then "same" else "")

module H = Hashtbl.Make (struct type t = string let equal a b = String.length a = String.length b let hash = String.length end)
let h = H.create 1 let () = H.add h "a" 1; H.replace h "b" 2; print_int (H.find h "c" + H.length h)

let rec from n () = Seq.Cons (n, from (n + 1)) let head s = match s () with Seq.Nil -> 0 | Cons (x, _) -> x
let side = function Either.Left n -> n | Right s -> String.length s
let () = print_int (head (Seq.map succ (from 1)) + side (Either.Right "ab"))

let log format = Printf.ksprintf print_endline format let fail format = Printf.ksprintf failwith format
let () = log "%d %s" 1 "a"; (try fail "no %c" 'x' with e -> print_string (Printexc.to_string e))
let pp f l = Format.fprintf f "@[<v 2>[@,%a]@]" (Format.pp_print_list ~pp_sep:(fun f () -> Format.fprintf f ";@ ") Format.pp_print_int) l
let () = print_string (Format.asprintf "list %a@.@[a@ b@]%s" pp [1; 2] "@.")

(* unsupported *) let t = Hashtbl.create ~random:true 1

(* unsupported *) open Sys let s = sigint

(* unsupported *) let s = Random.State.int32

(* unsupported *) exception E exception F = E

let g ~l:_ x = x + 1 let piped = 0 |> g let applied = g @@ 0 let later = succ 0 |> g let n = later ~l:true
