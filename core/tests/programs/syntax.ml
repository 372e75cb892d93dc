let f x = x -1 let g f = f (-1) let h x = - x * 2 let k x = -. x ** 2.

(* refused *) let f g = g -1 + g 1

let a = - 1. let b = -. 1. let c = - (1.) let d = - - 1 let e = +1 let f = +. 1. let g = + 1.

(* refused *) let x = 1. let a = - x

(* refused *) let a = -. 1

let f = function -1 -> 0 | +1 -> 1 | _ -> 2 let g = function -1.5 -> 0 | _ -> 1

let a = 1 + if true then 1 else 2 + 3

let a = 1 + let x = 1 in x + 1 let b = 1 :: match 1 with _ -> []

let a = if true then 1, 2 else 3, 4 |> fun _ -> 1

let a = if true then (1, 2) else 3, 4

let f r = if true then r := 1 else r := 2

let f a = if true then a.(0) <- 1 else a.(1) <- 2; a

let f r = r := 1, 2 let g a b = a := b := 1

let a = [1, 2; 3, 4] let b = [1, 2, 3] let c = [1; 2;] let d = [| 1; |]

let a = fun x -> x, 1 let b = (fun x -> x), 1

let a = [fun x -> x; fun y -> y] let b = [if true then 1 else 2; 3] let c = [let x = 1 in x; "two"]

let f x = match x with 0 -> match x with 1 -> true | _ -> false | _ -> true

let f x = if x then if x then print_int 1 else print_int 2

(* refused *) let f x = if x then print_int 1; print_int 2 else print_int 3

let f x = if x then let y = 1 in print_int y; print_int y else ()

let f x = if x then print_int 1; 2

let f x = begin print_int x; x end let u = begin end let v = (print_int 1;) let w = begin 1; end

(* refused *) let f () = print_int 1; let g () = ()

let f () = print_int 1; ;; let g () = ()

let f () = for i = 1 to 2 do print_int i; done; while false do (); done

let f x = let y = x; in y

let f x = match x with 0 -> print_int 1; | _ -> print_int 2;

let f r = !r.contents let g r = !(r.contents) let h r = !r.(0) let k f r = f !r !r

(* refused *) let f r = !!r

let f r = ! !r let g r = r:= !r+1

(* refused *) let f r = r:=!r+1 |> f r.x

let f r = r:=!r+1 let g x = x::[] let h x = x:: -1::[]

let f x = x::-1::[]

let f m = m.(0).(1) <- m.(1).(0) let g s = s.[0] let h a = a.(0).[1]

let f b = b.[0] <- 'a'

let f g a = g a.(0) a.(1) let h g r = g r.contents

let a = 1 < 2 = true let b = not true || false && true let c = 1 :: [] @ [] let d = "a" ^ "b" = "c"

let a = 1 lsl 2 + 3 mod 4 land 5 let b = 2. ** 3. ** 4. let c = true or false & true

let a = 1 |> succ |> string_of_int let b = string_of_int @@ succ @@ 1 let c = List.iter ignore @@ List.map succ [1]

let a = [1] |> List.map @@ fun x -> x

let ( >>= ) o f = match o with None -> None | Some x -> f x let a = Some 1 >>= fun x -> Some 2 >>= fun y -> Some (x, y)

let ( *** ) f g (x, y) = (f x, g y) let ( % ) f g x = f (g x) let ( $ ) f x = f x let a = succ % succ $ 1

let ( !! ) = List.length let ( ~~ ) = not let ( ?+ ) = succ let a = !![1] + ?+1 let b = ~~true

let ( mod ) a b = a ^ b let a = "a" mod "b" let b = ( * ) 2 let c = ( lsl ) let d = (-) 1 let e = ( != )

(* unsupported *) let ( #= ) a b = (a, b) let a = fst 1 #= 2

let ( -- ) a b = [a; b] let ( <|> ) a b = a @ b let a = 1 -- 2 <|> 3 -- 4

let f ( + ) = 1 + 2 let g (( * ), x) = x * x

(* unsupported *) let a = (::) (1, []) let f = function (::) (x, _) -> x | [] -> 0

let a = Some (-1) let b = Some !(ref 1) let c = Some [||] let d = Some None let e = Some 1 :: []

let f g = g None 1 let h g = g true () [] Not_found

(* refused *) let a = Some -1

(* refused *) let a = Some succ 1

let f = function Some Some x -> x | _ -> 1 let g = function Some -1 -> 0 | _ -> 1

let f = function x :: y :: _ as l -> (x, y, l) let g = function x, y as p -> p let h = function 1 | 2 as n -> n

let f = function x as y, z -> (x, y, z) let g = function x as y :: z -> (x, y, z)

let f = function 1, _ | _, 1 -> true | _ -> false let g = function Some x :: _ -> x

let f = function [x; y;] -> x + y | _ -> 0

let a, b = 1, true let c :: d = [1] let Some e = Some 1 let [f] = [1] let () = () let _ = 1

let x : int = 1 let (y : int) = 1 let (a, b) : int * bool = (1, true) let f x : int list = [x]

let f x : int -> int = fun y -> x let g = fun x : int -> x let h = fun (x, y) [z] () -> x

let f = fun None (Some x) -> x let g None true 'a' "s" 1 = ()

(* refused *) let f = fun x when x -> 1

(* refused *) let f = fun 0 -> 1 | _ -> 2

let f (x : int * int -> int list option) (y : (int, bool) result list) (z : (int -> int) * int) = ()

type t = | A | B of int and u = { a : int; mutable b : t; } let f { a; b = _; } = { a; b = A; }

type t = { f : int -> int; p : int * int } let r = { p = 1, 2; f = fun x -> x }

type t = { a : int } let f g = { (g ()) with a = 1 } let h r = { r.contents with a = 1 } let k r = { !r with a = 1 }

(* refused *) type t = { a : int } let f g = { g () with a = 1 }

(* refused *) type t = A of int -> int

(* refused *) type t = a | b

let x' = 1 let x'' = x' let _x = 1 let a'b = 'a' let f'a' = 1

let a = ['\n'; '\\'; '\''; '"'; '\065'; '\x41'; '\o101'; ' '; '\ '; '\t'; '\b'; '\r']

(* refused *) let a = '\999'

(* refused *) let a = 'ab'

(* refused *) let a = ''

let a = "\u{1F600} \q \065" let b = {x|a|}b|x} let c = "a\
   b
c"

let a = [0b101; 0o17; 0xFF; 1_000_; 0XA; 007] let b = [1.; 1e3; 1E-3; 1_0.0_1; 0x1p3; 0x1.8]

(* refused *) let a = .5

(* refused *) let a = 1x

let a = 4611686018427387903 let b = -4611686018427387904

(* refused *) let a = 4611686018427387905

(* (* nested *) "*)" '"' it's *) let a = 1 (**) (***) (** doc *)

(* {| *) |} *) let a = 1

(* refused *) (* "unclosed *) let a = 1

(* refused *) let a = (*) 2 3

;; let a = 1 ;; ;; print_int a ;; let b = 2 ;;

print_int 1;; let a = 1 in print_int a;; let b = 2

(* refused *) let a = 1 let b = 2 in b

(* refused *) let a = 1 in

(* refused *) let f x = x +

(* refused *) let X = 1

(* refused *) let val = 1

(* refused *) let f method = 1

(* refused *) let l = [1; 2

(* refused *) let f x = match x with

(* refused *) let f x = if x then else 1

(* refused *) let f x = x.1

let f x = lazy x let g x = lazy (x + 1) let h x = assert x; x

(* refused *) let f g x = lazy g x

let f x = try x () with | Exit | Not_found -> 1 | Failure s when s = "" -> 2 | _ -> 3

let rec f = function [] -> 0 | _ :: t -> g t and g = fun l -> f l

let f x = List . length x let g = List.(length [])

let[@inline] f x = x let rec g x = (g [@tailcall]) x

type t = A | B [@@deriving show] let a = A

[@@@warning "-8"] let a = 1

let ( + ) a b = a ^ b
let sum = List.fold_left Stdlib.( + ) 0
let others = (Stdlib.( *. ), Stdlib . (mod), Stdlib.(:=), Stdlib.(!), "a" + "b")
