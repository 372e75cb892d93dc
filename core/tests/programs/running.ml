(* The order of evaluation. *)
let p n = print_int n; n
let tuple = p 1, p 2, p 3
let list = [p 1; p 2], p 3 :: [p 4], [|p 5; p 6|]
let call = (print_string "f"; fun a b -> a - b) (p 1) (p 2)
let stepwise = (fun a -> print_string "a"; fun b -> a + b) (p 1) (p 2)
let a = p 1 and b = p 2
let x, y = p 1, p 2
let matched = match p 1, p 2 with a, b -> a + b
let whole = match p 1, p 2 with t -> t
let local = let a, b = p 1, p 2 in a + b
let piped = p 1 |> (print_string "f"; succ), (print_string "g"; succ) @@ p 2
let () = for i = p 1 to p 2 do print_int i done; for i = p 2 downto p 3 do print_int i done
let () = (print_string "a"; [|0|]).(p 0) <- p 1
let () = (print_string "r"; ref 0) := p 1
let short = (p 1 = 0 && p 2 = 0), (p 3 = 3 || p 4 = 0), (&&) false (p 5 = 0), (let f = (&&) in f false (p 6 = 0))

type r = { a : int; b : int; mutable c : int }
let p n = print_int n; n
let r = { b = p 1; c = p 2; a = p 3 }
let s = { (print_string "r"; r) with a = p 1; c = p 2 }
let () = (print_string "s"; s).c <- p 7
let both = r, s, r < s, { a = 1; b = 9; c = 0 } < { b = 0; c = 0; a = 2 }

let ints = max_int, min_int, max_int + 1, min_int - 1, max_int * max_int, min_int / -1, abs min_int, -7 / 2, -7 mod 2
let bits = -1 lsr 1, -8 asr 1, 1 lsl 62, 1 lsl 63, lnot 5, 0x7fff_ffff_ffff_ffff
let edge = let n = ref 0 in for _ = max_int - 1 to max_int do incr n done; !n
let read = List.map int_of_string_opt ["4611686018427387903"; "4611686018427387904"; "-4611686018427387904"; "+5"; "0b101"; "0o17"; "_1"; "1_"; ""; "-"; "0x"; " 1"; "--1"]

let floats = [1.; -1.5; 0.1; 0.1 +. 0.2; 1e15; 1e16; 123456789012.; 1234567890123.; 1e-4; 1e-5; 1. /. 3.; max_float; 5e-324; -0.]
let odd = Some (-1.), Some (-0.), Some nan, Some infinity, Some neg_infinity, Some (-1), [-1], (-1, -1.)
let texts = List.map string_of_float (nan :: infinity :: floats)
let read = List.map float_of_string_opt ["1_0.5"; "0x1.8p1"; "nan"; "-inf"; "."; "1e"; ""; ".5"; "5."]
let nans = nan = nan, nan <> nan, nan < 1., compare nan nan, compare nan 1., [nan] = [nan], compare [nan] [nan], 0. = -0.

let text = "a\"b'\\\n\t\r\b\000\127é", '\'', '"', '\\', '\200', Bytes.of_string "ab", Some (Bytes.of_string "")
let long = String.make 400 'a'
let numbers = List.init 400 Fun.id
let exactly = List.init 299 Fun.id
let array = Array.init 400 Fun.id
let pairs = List.init 200 (fun i -> i, Some i)
let nested = List.init 30 (fun _ -> List.init 30 Fun.id)
let references = List.init 200 ref
let after = numbers, 1, "text"

type t = Z | S of t | P of t * int | W of (int * int)
let rec deep f n = if n = 0 then Z else f (deep f (n - 1))
let unary = deep (fun t -> S t) 150
let binary = deep (fun t -> P (t, 0)) 150
let mixed = W (1, -2), P (S Z, -1), Some (Some [Z]), Ok (ref (Some 1)), [||], ()
let order = List.sort compare [W (0, 0); P (Z, 1); S (S Z); Z; S Z; P (Z, 0)], [|2|] < [|1; 1|], "b" < "ab", [] < [1]

type node = { value : int; next : node }
let rec ones = 1 :: ones
let rec a = 1 :: b and b = 2 :: a
let rec c = 0 :: d and d = [1]
let rec ring = { value = 1; next = { value = 2; next = ring } }
let rec f = let g = f in fun n -> if n = 0 then 0 else g (n - 1)
let taken = List.nth a 5, ring.next.next.value, f 3

type 'a stream = Cons of 'a * 'a stream Lazy.t
let rec from n = Cons (n, lazy (print_int n; from (n + 1)))
let third = match from 0 with Cons (_, lazy (Cons (_, lazy (Cons (x, _))))) -> x
let l = lazy (print_string "once"; 1)
let twice = Lazy.force l + Lazy.force l, l, lazy 2, lazy (1 + 1), Some l
let rec looping = lazy (Lazy.force looping + 1)
let undefined = try Ok (Lazy.force looping) with e -> Error e

exception E of int
let throw () = raise (E 1)
exception E of bool
let other = try throw () with E b -> "same" | _ -> "another"
let arms f = match f () with 0 | exception Not_found -> "zero" | n when n > 0 -> raise Exit | exception Exit -> "exit" | _ -> "less"
let outcomes = List.map arms [(fun () -> 0); (fun () -> raise Not_found); (fun () -> raise Exit); (fun () -> -1)]
let escapes = try arms (fun () -> 1) with Exit -> "escaped"
let caught f = try ignore (f ()); None with e -> Some e
let library = caught (fun () -> 1 / 0), caught (fun () -> [||].(0)), caught (fun () -> succ = succ), caught (fun () -> Queue.pop (Queue.create ()))
let places = caught (fun () -> assert false), caught (fun () -> match 1 with 0 -> 0)
let early = caught (fun () -> let first (Some x) y = x in first None)

type a = X | Y of int and b = { f : int; g : int }
type c = Y of bool | X
type d = { g : bool; f : bool }
let x : a = Y 1
let shared = (match x with X -> 0 | Y n -> n), ({ f = 1; g = 2 } : b).g

let closures = let all = ref [] in for i = 1 to 3 do all := (fun () -> i) :: !all done; List.map (fun f -> f ()) !all
let alternatives = List.map (function (x, 0) | (0, x) when x > 1 -> x | _ -> -1) [2, 0; 0, 3; 1, 0]
let None as alias = None
let ( + ) = ( - )
let shadowed = 5 + 3, Int.add 5 3, List.length [1; 2]

let () = Printf.printf "%d|%5d|%-5d|%05d|%+d|% d|%.3d|%#d|%i\n" 1 2 3 (-4) 5 6 7 1234567 min_int
let () = Printf.printf "%x|%X|%#x|%o|%#o|%u|%08x|%x\n" 255 255 255 8 8 (-1) 255 (-1)
let () = Printf.printf "%s|%5s|%-5s|%S|%c|%C|%b|%B|%%|%!\n" "a" "b" "c" "d\n" 'e' '\n' true false
let () = Printf.printf "%f|%.2f|%8.3f|%-8.1f|%08.2f|%+.0f|%e|%E|%g|%G|%F|%F|%.3F\n" 1. 2.345 3. 4. (-5.) 2.5 1234.5 1e-7 1e-5 1e20 1. 0.1 3.14159
let () = Printf.printf "%f|%5f|%F|%g|%h|%H|%h\n" infinity nan neg_infinity 100000. 1.5 0.1 0.
let () = Printf.printf "%*d|%-*d|%.*f|%a|%t\n" 4 1 4 2 1 2.25 (fun out -> Printf.fprintf out "<%d>") 3 (fun out -> output_string out "t")
let partial = Printf.printf "not yet %d %d\n" 1
let () = print_string "first "; partial 2; partial 3
let text = Printf.sprintf "%a%t" (fun () -> string_of_int) 1 (fun () -> "t")
let buffer = let b = Buffer.create 1 in Printf.bprintf b "%d%s" 1 "a"; Printf.ibprintf b "%d" 2; Buffer.contents b

type key = A | B of int * string | C of (int * string)
let hashes = Hashtbl.hash "hello", Hashtbl.hash 1.5, Hashtbl.hash (-1), Hashtbl.hash max_int, Hashtbl.hash [A; B (1, ""); C (1, "")], Hashtbl.hash (List.init 50 Fun.id)
let table = Hashtbl.create 1
let () = for i = 0 to 99 do Hashtbl.add table (string_of_int (i mod 70)) i done
let entries = Hashtbl.fold (fun _ v all -> v :: all) table []
