type point = int * int
let mirror ((x, y) : point) : point = (y, x)
let all (ps : point list) = List.map mirror ps
let first ps = mirror (List.hd ps)
let plain (x, y) = (y + 0, x + 0)
let later p = (fst p, mirror p)
let origin : point = (0, 0)
let both = [ (1, 2); origin ]

type id = int
let next (x : id) = x + 1
let keep (x : int) = ignore (next x); x
let spread x = (x + 1, next x, x)
let one = 1
let used = next one
let still = one
let result x : int = succ (x : id)
let pick b (x : id) = if b then 0 else x

type 'a pair = 'a * 'a
let twin x : 'a pair = (x, x)
let swap ((a, b) : 'a pair) = (b, a)
let ints = twin 1
let nested x = twin (twin x)
let left (p : int pair pair) = fst p

type name = string
type env = (name * int) list
let empty : env = []
let lookup (e : env) x = List.assoc x e
let extend e x = (x, lookup e x) :: e
let rec size e = match e with [] -> 0 | (x, _) :: rest -> lookup rest x + size rest
let names (e : env) = List.map fst e

type var = string
type expr = Var of var | Lam of var * expr
let bound = function Var x -> x | Lam (x, _) -> x
let rec free e = match e with Var x -> [ x ] | Lam (x, b) -> List.filter (fun y -> y <> x) (free b)
let shout e = bound e ^ "!"
let make x = Var (x ^ "")

type 'a parser = char list -> ('a * char list) option
let return x : 'a parser = fun input -> Some (x, input)
let run (p : 'a parser) = p []
let bind (p : 'a parser) (f : 'a -> 'b parser) : 'b parser = fun s -> match p s with None -> None | Some (x, s) -> f x s
let twice p = bind p (fun _ -> p)

type a = int
type b = a
let f (x : a) : b = x
let g x = f (f x)
let r : a list ref = ref []
let get () = List.hd !r

module Names = Map.Make (String)
module Ints = Set.Make (struct type t = int let compare = compare end)
module Id (X : sig type t end) = struct let id (x : X.t) = x end
module Named = struct type t = int end
module A = Id (Named)
module B = Id (struct type t = bool end)
module type S = sig type t val zero : t end
module Z : S with type t := int = struct let zero = 0 end
let has k = Names.mem k Names.empty
let least = Ints.min_elt
let a = A.id
let b = B.id
let z = Z.zero
