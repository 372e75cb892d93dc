(** Array *)
let create = make
let create_float n = make n 0.
let make_float = create_float
let init n f =
  if n < 0 then invalid_arg "Array.init";
  let a = make n () in
  for i = 0 to n - 1 do a.(i) <- f i done;
  a
let make_matrix rows columns x = map (fun () -> make columns x) (make rows ())
let create_matrix = make_matrix
let append a b = let n = length a in init (n + length b) (fun i -> if i < n then a.(i) else b.(i - n))
let concat arrays = of_list (List.concat_map to_list arrays)
let sub a start n = check_range "Array.sub" (length a) start n; init n (fun i -> a.(start + i))
let copy a = map Fun.id a
let fill a start n x = check_range "Array.fill" (length a) start n; for i = start to start + n - 1 do a.(i) <- x done
let blit a start b target n =
  check_range "Array.blit" (length a) start n;
  check_range "Array.blit" (length b) target n;
  iteri (fun i x -> b.(target + i) <- x) (sub a start n)
let to_list a = fold_right List.cons a []
let of_list l = let a = make (List.length l) () in List.iteri (set a) l; a
let iter f a = for i = 0 to length a - 1 do f a.(i) done
let iteri f a = for i = 0 to length a - 1 do f i a.(i) done
let map f a = init (length a) (fun i -> f a.(i))
let mapi f a = init (length a) (fun i -> f i a.(i))
let fold_left f x a = let x = ref x in for i = 0 to length a - 1 do x := f !x a.(i) done; !x
let fold_left_map f x a = let x, l = List.fold_left_map f x (to_list a) in x, of_list l
let fold_right f a x = let x = ref x in for i = length a - 1 downto 0 do x := f a.(i) !x done; !x
let common_length message a b = if length a = length b then length a else invalid_arg message
let iter2 f a b =
  for i = 0 to common_length "Array.iter2: arrays must have the same length" a b - 1 do f a.(i) b.(i) done
let map2 f a b = init (common_length "Array.map2: arrays must have the same length" a b) (fun i -> f a.(i) b.(i))
let search n f = let rec from i = if i >= n then None else match f i with None -> from (i + 1) | some -> some in from 0
let any n p = Option.is_some (search n (fun i -> if p i then Some () else None))
let for_all p a = not (exists (Fun.negate p) a)
let exists p a = any (length a) (fun i -> p a.(i))
let for_all2 p a b = not (any (common_length "Array.for_all2" a b) (fun i -> not (p a.(i) b.(i))))
let exists2 p a b = any (common_length "Array.exists2" a b) (fun i -> p a.(i) b.(i))
let mem x a = exists (List.is x) a
let memq x a = exists (( == ) x) a
let find_opt p a = find_map (fun x -> if p x then Some x else None) a
let find_map f a = search (length a) (fun i -> f a.(i))
let split a = map fst a, map snd a
let combine a b = init (common_length "Array.combine" a b) (fun i -> a.(i), b.(i))
let sort order a = List.iteri (set a) (List.sort order (to_list a))
let stable_sort = sort
let fast_sort = sort
let to_seq a = Seq.map snd (to_seqi a)
let to_seqi a = Seq.indexed (fun () -> length a) (get a)
let of_seq s = of_list (List.of_seq s)
let init_matrix rows columns f = init rows (fun i -> init columns (f i))
let map_inplace f a = mapi_inplace (fun _ x -> f x) a
let mapi_inplace f a = for i = 0 to length a - 1 do a.(i) <- f i a.(i) done
let find_index p a = find_mapi (fun i x -> if p x then Some i else None) a
let find_mapi f a = search (length a) (fun i -> f i a.(i))
let shuffle rand a =
  for i = length a - 1 downto 1 do let j = rand (i + 1) in let x = a.(i) in a.(i) <- a.(j); a.(j) <- x done
let unsafe_get = get
let unsafe_set = set
