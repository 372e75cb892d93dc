(** List *)
let length l = fold_left (fun n _ -> n + 1) 0 l
let compare_lengths a b = compare (fun _ _ -> 0) a b
let rec compare_length_with l n =
  match l with [] -> Stdlib.compare 0 n | _ :: l -> if n <= 0 then 1 else compare_length_with l (n - 1)
let cons x l = x :: l
let hd = function x :: _ -> x | [] -> failwith "hd"
let tl = function _ :: l -> l | [] -> failwith "tl"
let nth l n = match nth_opt l n with Some x -> x | None -> failwith "nth"
let rec nth_opt l n =
  if n < 0 then invalid_arg "List.nth"
  else match l with [] -> None | x :: l -> if n = 0 then Some x else nth_opt l (n - 1)
let rev l = rev_append l []
let init n f =
  let rec from i made = if i < n then from (i + 1) (f i :: made) else rev made in
  if n < 0 then invalid_arg "List.init" else from 0 []
let append = ( @ )
let rec rev_append a b = match a with [] -> b | x :: a -> rev_append a (x :: b)
let concat lists = concat_map Fun.id lists
let flatten = concat
let equal same a b = compare (fun x y -> if same x y then 0 else 1) a b = 0
let rec compare order a b =
  match a, b with
  | [], [] -> 0
  | [], _ -> -1
  | _, [] -> 1
  | x :: a, y :: b -> let c = order x y in if c <> 0 then c else compare order a b
let rec iter f = function [] -> () | x :: l -> f x; iter f l
let iteri f l = ignore (fold_left (fun i x -> f i x; i + 1) 0 l)
let map f l = rev (rev_map f l)
let mapi f l = snd (fold_left_map (fun i x -> i + 1, f i x) 0 l)
let rev_map f l = fold_left (fun made x -> f x :: made) [] l
let filter_map f l = concat_map (fun x -> Option.to_list (f x)) l
let concat_map f l = rev (fold_left (fun made x -> rev_append (f x) made) [] l)
let fold_left_map f a l =
  let a, made = fold_left (fun (a, made) x -> let a, y = f a x in a, y :: made) (a, []) l in
  a, rev made
let rec fold_left f a = function [] -> a | x :: l -> fold_left f (f a x) l
let fold_right f l a = fold_left (fun a x -> f x a) a (rev l)
let rec fold_both name f a xs ys =
  match xs, ys with
  | [], [] -> a
  | x :: xs, y :: ys -> fold_both name f (f a x y) xs ys
  | _ -> invalid_arg name
let rev_zip name f xs ys = fold_both name (fun made x y -> f x y :: made) [] xs ys
let iter2 f xs ys = fold_both "List.iter2" (fun _ x y -> f x y) () xs ys
let map2 f xs ys = rev (rev_zip "List.map2" f xs ys)
let rev_map2 f = rev_zip "List.rev_map2" f
let fold_left2 f = fold_both "List.fold_left2" f
let fold_right2 f xs ys a = fold_left (fun a (x, y) -> f x y a) a (rev_zip "List.fold_right2" Notes.pair xs ys)
let rec for_all p = function [] -> true | x :: l -> p x && for_all p l
let rec exists p = function [] -> false | x :: l -> p x || exists p l
let rec any_pair name p xs ys =
  match xs, ys with
  | [], [] -> false
  | x :: xs, y :: ys -> p x y || any_pair name p xs ys
  | _ -> invalid_arg name
let for_all2 p xs ys = not (any_pair "List.for_all2" (fun x y -> not (p x y)) xs ys)
let exists2 p = any_pair "List.exists2" p
let is x y = Stdlib.compare y x = 0
let mem x l = exists (is x) l
let memq x l = exists (( == ) x) l
let find p l = found (find_opt p l)
let rec find_opt p = function [] -> None | x :: l -> if p x then Some x else find_opt p l
let rec find_map f = function [] -> None | x :: l -> match f x with None -> find_map f l | some -> some
let filter p l = rev (fold_left (fun kept x -> if p x then x :: kept else kept) [] l)
let find_all = filter
let filteri p l = concat (mapi (fun i x -> if p i x then [x] else []) l)
let partition p l = partition_map (fun x -> if p x then Either.Left x else Either.Right x) l
let partition_map f l =
  let put (a, b) x = match f x with Either.Left y -> y :: a, b | Either.Right y -> a, y :: b in
  let a, b = fold_left put ([], []) l in
  rev a, rev b
let rec look_up is_key = function [] -> None | (k, v) :: l -> if is_key k then Some v else look_up is_key l
let rec without is_key = function [] -> [] | (k, _ as x) :: l -> if is_key k then l else x :: without is_key l
let assoc k l = found (assoc_opt k l)
let assoc_opt k l = look_up (is k) l
let assq k l = found (assq_opt k l)
let assq_opt k l = look_up (( == ) k) l
let mem_assoc k l = Option.is_some (assoc_opt k l)
let mem_assq k l = Option.is_some (assq_opt k l)
let remove_assoc k l = without (is k) l
let remove_assq k l = without (( == ) k) l
let split l = map fst l, map snd l
let combine xs ys = rev (rev_zip "List.combine" Notes.pair xs ys)
let merge order a b =
  let rec go made a b =
    match a, b with
    | [], rest | rest, [] -> rev_append made rest
    | x :: xs, y :: ys -> if order x y <= 0 then go (x :: made) xs b else go (y :: made) a ys in
  go [] a b
let sort order l =
  let rec pass = function a :: b :: runs -> let run = merge order a b in run :: pass runs | runs -> runs in
  let rec finish = function [] -> [] | [run] -> run | runs -> finish (pass runs) in
  finish (map (fun x -> [x]) l)
let stable_sort = sort
let fast_sort = sort
let sort_uniq order l =
  rev (fold_left (fun kept x -> match kept with y :: _ when order y x = 0 -> kept | _ -> x :: kept) [] (sort order l))
let to_seq l = Seq.unfold (function [] -> None | x :: l -> Some (x, l)) l
let of_seq s = rev (Seq.fold_left (fun made x -> x :: made) [] s)
let is_empty = function [] -> true | _ -> false
let find_index p l = find_mapi (fun i x -> if p x then Some i else None) l
let find_mapi f l = Seq.find_mapi f (to_seq l)
let take n l = if n < 0 then invalid_arg "List.take" else of_seq (Seq.take n (to_seq l))
let rec drop n = function _ when n < 0 -> invalid_arg "List.drop" | _ :: l when n > 0 -> drop (n - 1) l | l -> l
let take_while p l = of_seq (Seq.take_while p (to_seq l))
let rec drop_while p = function x :: l when p x -> drop_while p l | l -> l
