(** Seq *)
let empty () = Seq.Nil
let return x = cons x empty
let cons x s () = Seq.Cons (x, s)
let uncons s = match s () with Seq.Nil -> None | Seq.Cons (x, s) -> Some (x, s)
let is_empty s = Option.is_none (uncons s)
let rec unfold f seed () = match f seed with None -> Seq.Nil | Some (x, seed) -> Seq.Cons (x, unfold f seed)
let indexed length get = unfold (fun i -> if i < length () then Some ((i, get i), i + 1) else None) 0
let init n f = if n < 0 then invalid_arg "Seq.init" else map snd (indexed (fun () -> n) f)
let rec repeat x () = Seq.Cons (x, repeat x)
let forever f = map f (repeat ())
let rec cycle s () = match s () with Seq.Nil -> Seq.Nil | Seq.Cons (x, rest) -> Seq.Cons (x, append rest (cycle s))
let iterate f x = cons x (unfold (fun x -> let y = f x in Some (y, y)) x)
let rec ints i () = Seq.Cons (i, ints (i + 1))
let rec append a b () = match a () with Seq.Nil -> b () | Seq.Cons (x, a) -> Seq.Cons (x, append a b)
let map f = filter_map (fun x -> Some (f x))
let mapi f s = map2 f (ints 0) s
let filter p = filter_map (fun x -> if p x then Some x else None)
let rec filter_map f s () =
  match s () with
  | Seq.Nil -> Seq.Nil
  | Seq.Cons (x, s) -> match f x with None -> filter_map f s () | Some y -> Seq.Cons (y, filter_map f s)
let concat s = flat_map Fun.id s
let rec flat_map f s () = match s () with Seq.Nil -> Seq.Nil | Seq.Cons (x, s) -> append (f x) (flat_map f s) ()
let concat_map = flat_map
let rec fold_left f a s = match s () with Seq.Nil -> a | Seq.Cons (x, s) -> fold_left f (f a x) s
let fold_lefti f a s = fold_left2 f a (ints 0) s
let iter f s = fold_left (fun _ x -> f x) () s
let iteri f s = iter2 f (ints 0) s
let length s = fold_left (fun n _ -> n + 1) 0 s
let find_map f s = Option.map fst (uncons (filter_map f s))
let find_mapi f s = find_map Fun.id (mapi f s)
let find p s = Option.map fst (uncons (filter p s))
let find_index p s = find_mapi (fun i x -> if p x then Some i else None) s
let exists p s = not (is_empty (filter p s))
let for_all p s = not (exists (Fun.negate p) s)
let rec map2 f a b () =
  match a () with
  | Seq.Nil -> Seq.Nil
  | Seq.Cons (x, a) -> match b () with Seq.Nil -> Seq.Nil | Seq.Cons (y, b) -> Seq.Cons (f x y, map2 f a b)
let zip a b = map2 Notes.pair a b
let iter2 f a b = iter ignore (map2 f a b)
let fold_left2 f start a b = fold_left (fun result (x, y) -> f result x y) start (zip a b)
let for_all2 p a b = for_all Fun.id (map2 p a b)
let exists2 p a b = exists Fun.id (map2 p a b)
let equal same a b = compare (fun x y -> if same x y then 0 else 1) a b = 0
let rec compare order a b =
  match a (), b () with
  | Seq.Nil, Seq.Nil -> 0
  | Seq.Nil, _ -> -1
  | _, Seq.Nil -> 1
  | Seq.Cons (x, a), Seq.Cons (y, b) -> let c = order x y in if c <> 0 then c else compare order a b
let scan f a s = cons a (unfold (fun (a, s) -> Option.map (fun (x, s) -> let a = f a x in a, (a, s)) (uncons s)) (a, s))
let take n s = if n < 0 then invalid_arg "Seq.take" else map2 (fun _ x -> x) (init n Fun.id) s
let drop n s =
  let rec from n s () = match s () with Seq.Cons (_, s) when n > 0 -> from (n - 1) s () | node -> node in
  if n < 0 then invalid_arg "Seq.drop" else from n s
let rec take_while p s () = match s () with Seq.Cons (x, s) when p x -> Seq.Cons (x, take_while p s) | _ -> Seq.Nil
let rec drop_while p s () = match s () with Seq.Cons (x, s) when p x -> drop_while p s () | node -> node
let rec group same s () =
  match s () with
  | Seq.Nil -> Seq.Nil
  | Seq.Cons (x, s) -> Seq.Cons (cons x (take_while (same x) s), group same (drop_while (same x) s))
let rec memoize s =
  let node = lazy (match s () with Seq.Nil -> Seq.Nil | Seq.Cons (x, s) -> Seq.Cons (x, memoize s)) in
  fun () -> Lazy.force node
let rec interleave a b () = match a () with Seq.Nil -> b () | Seq.Cons (x, a) -> Seq.Cons (x, interleave b a)
let rec sorted_merge order a b () =
  match a (), b () with
  | Seq.Nil, node | node, Seq.Nil -> node
  | Seq.Cons (x, a), Seq.Cons (y, b) ->
    if order x y <= 0 then Seq.Cons (x, sorted_merge order a (cons y b)) else Seq.Cons (y, sorted_merge order (cons x a) b)
(* By diagonals, so that it reaches every pair of two infinite sequences. *)
let map_product f a b =
  let rec diagonal started rows () =
    let started, rows = match rows () with Seq.Nil -> started, empty | Seq.Cons (row, rows) -> row :: started, rows in
    match List.filter_map uncons started with
    | [] -> Seq.Nil
    | firsts -> append (List.to_seq (List.map fst firsts)) (diagonal (List.map snd firsts) rows) () in
  diagonal [] (map (fun x -> map (f x) b) a)
let product a b = map_product Notes.pair a b
let unzip s = map fst s, map snd s
let split = unzip
let partition_map f s = filter_map (fun x -> Either.find_left (f x)) s, filter_map (fun x -> Either.find_right (f x)) s
let partition p s = filter p s, filter (Fun.negate p) s
let of_dispenser next = unfold (fun () -> Option.map (fun x -> x, ()) (next ())) ()
let to_dispenser s = let rest = ref s in fun () -> Option.map (fun (x, s) -> rest := s; x) (uncons !rest)
