type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, v, r) as t ->
    if x < v then Node (insert x l, v, r) else if x > v then Node (l, v, insert x r) else t
let rec fold f acc = function Leaf -> acc | Node (l, v, r) -> fold f (f (fold f acc l) v) r
let of_list l = List.fold_right insert l Leaf
let to_list t = List.rev (fold (fun acc x -> x :: acc) [] t)
let size = fold (fun n _ -> n + 1) 0
let rec map f = function Leaf as t -> t | Node (l, v, r) -> Node (map f l, f v, map f r)

type color = R | B
type 'a rb = E | T of color * 'a rb * 'a * 'a rb
let balance = function
  | B, T (R, T (R, a, x, b), y, c), z, d | B, T (R, a, x, T (R, b, y, c)), z, d
  | B, a, x, T (R, T (R, b, y, c), z, d) | B, a, x, T (R, b, y, T (R, c, z, d)) ->
    T (R, T (B, a, x, b), y, T (B, c, z, d))
  | c, l, x, r -> T (c, l, x, r)
let insert x s =
  let rec ins = function
    | E -> T (R, E, x, E)
    | T (c, a, y, b) as s ->
      if x < y then balance (c, ins a, y, b) else if x > y then balance (c, a, y, ins b) else s
  in
  match ins s with T (_, a, y, b) -> T (B, a, y, b) | E -> assert false

type binop = Plus | Minus | Times
type expr = Num of int | Var of string | Bin of expr * binop * expr | Let of string * expr * expr
  | Fun of string * expr | App of expr * expr
type value = Int of int | Closure of env * string * expr
and env = (string * value) list
exception Stuck of string;;
let lookup x (env : env) =
  try List.assoc x env with Not_found -> raise (Stuck (Printf.sprintf "unbound %s" x));;
let rec eval env = function
  | Num n -> Int n
  | Var x -> lookup x env
  | Bin (a, op, b) -> begin match eval env a, eval env b with
      | Int a, Int b -> Int ((match op with Plus -> (+) | Minus -> (-) | Times -> ( * )) a b)
      | _ -> raise (Stuck "not a number") end
  | Let (x, a, b) -> eval ((x, eval env a) :: env) b
  | Fun (x, b) -> Closure (env, x, b)
  | App (f, a) -> let Closure (e, x, b) = eval env f in eval ((x, eval env a) :: e) b;;

type 'a stream = Cons of 'a * (unit -> 'a stream)
let rec from n = Cons (n, fun () -> from (n + 1))
let rec take n (Cons (h, t)) = if n = 0 then [] else h :: take (n - 1) (t ())
let rec filter p (Cons (h, t)) = if p h then Cons (h, fun () -> filter p (t ())) else filter p (t ())
let rec sieve (Cons (p, t)) = Cons (p, fun () -> sieve (filter (fun n -> n mod p <> 0) (t ())))
let rec ones = Cons (1, fun () -> ones)
let primes = take 10 (sieve (from 2))

type 'a llist = Nil | Cons of 'a * 'a llist Lazy.t
let rec zip f a b = match a, b with
  | Cons (x, lazy a), Cons (y, lazy b) -> Cons (f x y, lazy (zip f a b))
  | _ -> Nil
let tail (Cons (_, t)) = Lazy.force t
let rec fibs = Cons (0, lazy (Cons (1, lazy (zip ( + ) fibs (tail fibs)))))

let memo f =
  let table = Hashtbl.create 16 in
  let rec g x =
    match Hashtbl.find_opt table x with
    | Some y -> y
    | None -> let y = f g x in Hashtbl.replace table x y; y
  in g
let fib = memo (fun fib n -> if n < 2 then n else fib (n - 1) + fib (n - 2))
let length = memo (fun length -> function [] -> 0 | _ :: t -> 1 + length t)

type 'a parser = char list -> ('a * char list) option
let return x : 'a parser = fun s -> Some (x, s)
let ( >>= ) (p : 'a parser) (f : 'a -> 'b parser) : 'b parser =
  fun s -> match p s with None -> None | Some (x, s) -> f x s
let ( <|> ) p q s = match p s with None -> q s | found -> found
let satisfy test = function c :: s when test c -> Some (c, s) | _ -> None
let rec many p s = ((p >>= fun x -> many p >>= fun xs -> return (x :: xs)) <|> return []) s
let digit = satisfy (function '0'..'9' -> true | _ -> false)
let number = many digit >>= fun ds -> return (List.fold_left (fun n d -> 10 * n + Char.code d - 48) 0 ds)
let nothing = return []

let swap a i j = let t = a.(i) in a.(i) <- a.(j); a.(j) <- t
let bubble a =
  let changed = ref true in
  while !changed do
    changed := false;
    for i = 0 to Array.length a - 2 do
      if a.(i) > a.(i+1) then begin swap a i (i+1); changed := true end
    done
  done
let product a b =
  let c = Array.make_matrix (Array.length a) (Array.length b.(0)) 0. in
  Array.iteri (fun i row -> Array.iteri (fun k x ->
    for j = Array.length b.(k) - 1 downto 0 do c.(i).(j) <- c.(i).(j) +. x *. b.(k).(j) done) row) a;
  c

type 'a node = { value : 'a; mutable next : 'a node option }
type 'a queue = { mutable first : 'a node option; mutable last : 'a node option }
let create () = { first = None; last = None }
let push value q =
  let n = Some { value; next = None } in
  (match q.last with None -> q.first <- n | Some l -> l.next <- n);
  q.last <- n
let pop q = match q.first with
  | None -> failwith "empty"
  | Some { value; next } -> q.first <- next; if next = None then q.last <- None; value
let shared = create ()

type student = { name : string; age : int; grades : float list }
type teacher = { name : string; subject : string }
let ada = { name = "Ada"; age = 20; grades = [] }
let older s = { s with age = s.age + 1 }
let greet (s : student) = "Hello, " ^ s.name
let title t = t.name ^ " teaches " ^ t.subject
let mean { grades; _ } = List.fold_left (+.) 0. grades /. float (List.length grades)
let () = Printf.printf "%s: %.1f\n" ada.name (mean ada)

let zero f x = x
let succ n f x = f (n f x)
let add m n f x = m f (n f x)
let mul m n f = m (n f)
let two = succ (succ zero)
let to_int n = n (fun x -> x + 1) 0
let four = to_int (mul two two)
let pair a b k = k a b
let pred n f x = n (fun g h -> h (g f)) (fun _ -> x) (fun u -> u)
type 'a fix = Roll of ('a fix -> 'a)
let y f = (fun (Roll x as r) -> f (fun v -> x r v)) (Roll (fun (Roll x as r) -> f (fun v -> x r v)))

let rec map_k f l k = match l with [] -> k [] | h :: t -> f h (fun h -> map_k f t (fun t -> k (h :: t)))
let callcc f k = f (fun x _ -> k x) k
let rec split = function [] | [_] as l -> l, [] | a :: b :: t -> let l, r = split t in a :: l, b :: r
let rec sort cmp = function
  | ([] | [_]) as l -> l
  | l -> let a, b = split l in List.merge cmp (sort cmp a) (sort cmp b)
let rec subsets = function [] -> [[]] | h :: t -> let s = subsets t in s @ List.map (List.cons h) s
let explode s = List.init (String.length s) (String.get s)
let words s = String.split_on_char ' ' s |> List.filter ((<>) "") |> List.map String.lowercase_ascii

let bfs neighbours start =
  let seen = Hashtbl.create 97 and todo = Queue.create () and order = ref [] in
  Queue.add start todo;
  (try
    while true do
      let v = Queue.pop todo in
      if not (Hashtbl.mem seen v) then (
        Hashtbl.add seen v (); order := v :: !order;
        List.iter (fun w -> Queue.push w todo) (neighbours v))
    done
  with Queue.Empty -> ());
  List.rev !order

(* refused *)
let rec sum l = match l with [] -> [] | h :: t -> h + sum t

(* refused *)
let digits n = if n < 10 then [n] else digits (n / 10) @ [n mod 10]

(* refused *)
let rec reverse l = match l with [] -> [] | h :: t -> reverse t :: h

(* refused *)
let rec power b n = if n = 0 then 1 else b * power (b, n - 1)

(* refused *)
let pipe fs = let f a x = x a in let base = fun x -> x in List.fold_left f base fs 1 + pipe

(* refused *)
let describe x y = match x with
  | Some _ -> match y with [] -> "a" | _ -> "b"
  | None -> "c"
