(** Hashtbl *)
(* Buckets of key and value, the newest first. They are as many as OCaml's, so the order is OCaml's. *)
let create n =
  let rec fit size = if size >= n then size else fit (2 * size) in
  Abstract { size = 0; buckets = Array.make (fit 16) []; initial = fit 16 }
let clear (Abstract t) = t.size <- 0; t.buckets <- Array.make (Array.length t.buckets) []
let reset (Abstract t) = t.size <- 0; t.buckets <- Array.make t.initial []
let copy (Abstract t) = Abstract { t with buckets = Array.copy t.buckets }
let place t key = hash key land (Array.length t.buckets - 1)
let bucket (Abstract t) key = t.buckets.(place t key)
let put t (key, _ as entry) = let i = place t key in t.buckets.(i) <- entry :: t.buckets.(i)
let add (Abstract t) key value =
  put t (key, value);
  t.size <- t.size + 1;
  let old = t.buckets in
  if t.size > 2 * Array.length old then begin
    t.buckets <- Array.make (2 * Array.length old) [];
    Array.iter (fun entries -> List.iter (put t) (List.rev entries)) old
  end
let find table key = found (find_opt table key)
let find_opt table key = List.assoc_opt key (bucket table key)
let find_all table key = List.map snd (List.filter (fun (k, _) -> List.is key k) (bucket table key))
let mem table key = List.mem_assoc key (bucket table key)
let remove (Abstract t as table) key =
  if mem table key then begin
    t.buckets.(place t key) <- List.remove_assoc key (bucket table key);
    t.size <- t.size - 1
  end
let replace (Abstract t as table) key value =
  let rec change ((k, _ as entry) :: rest) = if List.is key k then (key, value) :: rest else entry :: change rest in
  if mem table key then t.buckets.(place t key) <- change (bucket table key) else add table key value
let iter f (Abstract t) = Array.iter (List.iter (fun (key, value) -> f key value)) t.buckets
let filter_map_inplace f (Abstract t) =
  let keep (key, value) = match f key value with Some v -> Some (key, v) | None -> t.size <- t.size - 1; None in
  t.buckets <- Array.map (List.filter_map keep) t.buckets
let fold f table a = let a = ref a in iter (fun key value -> a := f key value !a) table; !a
let length (Abstract t) = t.size
let is_randomized () = false
let rebuild = copy
let to_seq (Abstract t) = Seq.flat_map List.to_seq (Array.to_seq t.buckets)
let to_seq_keys table = Seq.map fst (to_seq table)
let to_seq_values table = Seq.map snd (to_seq table)
let add_seq table s = Seq.iter (fun (key, value) -> add table key value) s
let replace_seq table s = Seq.iter (fun (key, value) -> replace table key value) s
let of_seq s = let table = create 16 in replace_seq table s; table
let hash = seeded_hash 0
let seeded_hash = seeded_hash_param 10 100
let hash_param meaningful total = seeded_hash_param meaningful total 0
let stats (Abstract t) =
  let lengths = Array.map List.length t.buckets in
  let longest = Array.fold_left max 0 lengths in
  let histogram = Array.make (longest + 1) 0 in
  Array.iter (fun n -> histogram.(n) <- histogram.(n) + 1) lengths;
  { num_bindings = t.size; num_buckets = Array.length lengths; max_bucket_length = longest; bucket_histogram = histogram }

(** Queue *)
(* The front in order, and the back reversed. *)
let create () = Abstract { front = []; back = []; size = 0 }
let add x (Abstract q) = q.back <- x :: q.back; q.size <- q.size + 1
let push = add
let take q = match take_opt q with Some x -> x | None -> raise Queue.Empty
let take_opt (Abstract q as queue) = Option.map (fun x -> q.front <- List.tl q.front; q.size <- q.size - 1; x) (peek_opt queue)
let pop = take
let peek q = match peek_opt q with Some x -> x | None -> raise Queue.Empty
let peek_opt (Abstract q) =
  if Notes.null q.front then (q.front <- List.rev q.back; q.back <- []);
  List.nth_opt q.front 0
let top = peek
let clear (Abstract q) = q.front <- []; q.back <- []; q.size <- 0
let copy (Abstract q) = Abstract { q with size = q.size }
let is_empty q = length q = 0
let length (Abstract q) = q.size
let elements (Abstract q) = q.front @ List.rev q.back
let iter f q = List.iter f (elements q)
let fold f a q = List.fold_left f a (elements q)
let transfer source target = add_seq target (to_seq source); clear source
let to_seq q = List.to_seq (elements q)
let add_seq q s = Seq.iter (fun x -> add x q) s
let of_seq s = let q = create () in add_seq q s; q
let drop q = ignore (take q)

(** Stack *)
(* A queue with no back. *)
let create = Queue.create
let push x (Abstract s) = s.front <- x :: s.front; s.size <- s.size + 1
let pop s = match pop_opt s with Some x -> x | None -> raise Stack.Empty
let pop_opt = Queue.take_opt
let top s = match top_opt s with Some x -> x | None -> raise Stack.Empty
let top_opt = Queue.peek_opt
let clear = Queue.clear
let copy = Queue.copy
let is_empty = Queue.is_empty
let length = Queue.length
let iter = Queue.iter
let fold = Queue.fold
let to_seq = Queue.to_seq
let add_seq stack s = Seq.iter (fun x -> push x stack) s
let of_seq s = let stack = create () in add_seq stack s; stack
let drop s = ignore (pop s)
