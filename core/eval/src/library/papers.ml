(** Notes *)
let iszero n = n + 0 = 0
let nil = []
let cons x l = x :: l
let car = function x :: _ -> x | [] -> failwith "car"
let cdr = function _ :: l -> l | [] -> failwith "cdr"
let null = function [] -> true | _ :: _ -> false
let pair a b = a, b
let error = stop ()
let rec induct base step = function [] -> base | x :: l -> step (induct base step l, x)
let leaf = Leaf
let bin x l r = Bin (x, l, r)
let rec treeinduct base step = function
  | Leaf -> base
  | Bin (x, l, r) -> step (treeinduct base step l, (x, treeinduct base step r))
let rec coinduct seed step = Abstract (lazy (let next, x = step seed in x, coinduct next step))
let head (Abstract (lazy (x, _))) = x
let tail (Abstract (lazy (_, rest))) = rest
let rec treecoinduct seed step =
  Abstract (lazy (let l, (x, r) = step seed in treecoinduct l step, x, treecoinduct r step))
let root (Abstract (lazy (_, x, _))) = x
let leftson (Abstract (lazy (l, _, _))) = l
let rightson (Abstract (lazy (_, _, r))) = r
let deref r = !r
let ( := ) target source = target := !source; target

(** Cardelli *)
let zero n = n + 0 = 0
let times a b = a * b
let pair a b = a, b
let nil = []
let cons x l = x :: l
let hd l = List.hd l
let tl l = List.tl l
let null l = Notes.null l

(** Stdlib *)
let left x = Left x
let right x = Right x
let decide sum f g = match sum with Left x -> f x | Right y -> g y
let absurd (Abstract x) = x

(** Dimensions *)
let kg = 1.
let m = 1.
let s = 1.
let ampere = 1.
let kelvin = 1.
let mol = 1.
let cd = 1.
let add = ( +. )
let sub = ( -. )
let mul = ( *. )
let div = ( /. )
