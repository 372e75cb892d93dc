(* The library's functors. Typing reads their signatures, and only a run reads their bodies.
   The evaluator prints an `Abstract` value as <abstr>. *)

module type Ordered = sig
  type t
  val compare : t -> t -> int
end

(* AVL trees. A node has its left subtree, key, value, right subtree and height. *)
module Tree (Ord : Ordered) = struct
  type key = Ord.t
  type 'a t
  let empty = Abstract None
  let top (Abstract node) = node
  let is_empty m = match top m with None -> true | Some _ -> false
  let height m = match top m with None -> 0 | Some (_, _, _, _, h) -> h
  let node l k v r = Abstract (Some (l, k, v, r, 1 + max (height l) (height r)))
  let parts m = match top m with Some (l, k, v, r, _) -> (l, k, v, r) | None -> raise Not_found
  let balanced l k v r =
    if height l > height r + 1 then
      let a, x, xv, b = parts l in
      if height a >= height b then node a x xv (node b k v r)
      else let c, y, yv, d = parts b in node (node a x xv c) y yv (node d k v r)
    else if height r > height l + 1 then
      let a, x, xv, b = parts r in
      if height b >= height a then node (node l k v a) x xv b
      else let c, y, yv, d = parts a in node (node l k v c) y yv (node d x xv b)
    else node l k v r
  let singleton k v = node empty k v empty
  let rec min_binding m = let l, k, v, _ = parts m in if is_empty l then (k, v) else min_binding l
  let rec max_binding m = let _, k, v, r = parts m in if is_empty r then (k, v) else max_binding r
  let rec without_min m = let l, k, v, r = parts m in if is_empty l then r else balanced (without_min l) k v r
  let rec update key f m =
    match top m with
    | None -> (match f None with None -> m | Some v -> singleton key v)
    | Some (l, k, v, r, _) ->
      let order = Ord.compare key k in
      if order < 0 then balanced (update key f l) k v r
      else if order > 0 then balanced l k v (update key f r)
      else match f (Some v) with
        | Some v -> node l key v r
        | None when is_empty r -> l
        | None -> let k, v = min_binding r in balanced l k v (without_min r)
  let add k v m = update k (fun _ -> Some v) m
  let add_to_list k v m = update k (function None -> Some [ v ] | Some l -> Some (v :: l)) m
  let remove k m = update k (fun _ -> None) m
  let rec entry key m =
    match top m with
    | None -> None
    | Some (l, k, v, r, _) ->
      let order = Ord.compare key k in
      if order = 0 then Some (k, v) else entry key (if order < 0 then l else r)
  let found = function Some x -> x | None -> raise Not_found
  let find_opt k m = Option.map snd (entry k m)
  let find k m = found (find_opt k m)
  let mem k m = Option.is_some (entry k m)
  let rec fold f m result =
    match top m with None -> result | Some (l, k, v, r, _) -> fold f r (f k v (fold f l result))
  let iter f m = fold (fun k v () -> f k v) m ()
  let bindings m = List.rev (fold (fun k v all -> (k, v) :: all) m [])
  let to_list = bindings
  let of_list all = List.fold_left (fun m (k, v) -> add k v m) empty all
  let cardinal m = fold (fun _ _ n -> n + 1) m 0
  let for_all p m = List.for_all (fun (k, v) -> p k v) (bindings m)
  let exists p m = List.exists (fun (k, v) -> p k v) (bindings m)
  let filter_map f m = fold (fun k v kept -> match f k v with None -> kept | Some v -> add k v kept) m empty
  let filter p m = filter_map (fun k v -> if p k v then Some v else None) m
  let partition p m = fold (fun k v (yes, no) -> if p k v then (add k v yes, no) else (yes, add k v no)) m (empty, empty)
  let mapi f m = filter_map (fun k v -> Some (f k v)) m
  let map f m = mapi (fun _ v -> f v) m
  let union f a b = fold (fun k v m -> update k (function None -> Some v | Some w -> f k w v) m) b a
  let merge f a b = filter_map (fun k _ -> f k (find_opt k a) (find_opt k b)) (fold add b a)
  let split key m =
    (filter (fun k _ -> Ord.compare k key < 0) m, find_opt key m, filter (fun k _ -> Ord.compare k key > 0) m)
  let min_binding_opt m = if is_empty m then None else Some (min_binding m)
  let max_binding_opt m = if is_empty m then None else Some (max_binding m)
  let choose = min_binding
  let choose_opt = min_binding_opt
  let find_first_opt p m = List.find_opt (fun (k, _) -> p k) (bindings m)
  let find_last_opt p m = List.find_opt (fun (k, _) -> p k) (List.rev (bindings m))
  let find_first p m = found (find_first_opt p m)
  let find_last p m = found (find_last_opt p m)
  let compare f a b =
    let both (k, v) (l, w) = match Ord.compare k l with 0 -> f v w | order -> order in
    List.compare both (bindings a) (bindings b)
  let equal f a b = compare (fun v w -> if f v w then 0 else 1) a b = 0
  let to_seq m = List.to_seq (bindings m)
  let to_seq_from key m = to_seq (filter (fun k _ -> Ord.compare k key >= 0) m)
  let to_rev_seq m = List.to_seq (List.rev (bindings m))
  let add_seq all m = Seq.fold_left (fun m (k, v) -> add k v m) m all
  let of_seq all = add_seq all empty
end

module Map = struct
  module type OrderedType = Ordered

  module type S = sig
    type key
    type +'a t
    val empty : 'a t
    val is_empty : 'a t -> bool
    val singleton : key -> 'a -> 'a t
    val add : key -> 'a -> 'a t -> 'a t
    val add_to_list : key -> 'a -> 'a list t -> 'a list t
    val update : key -> ('a option -> 'a option) -> 'a t -> 'a t
    val remove : key -> 'a t -> 'a t
    val mem : key -> 'a t -> bool
    val find : key -> 'a t -> 'a
    val find_opt : key -> 'a t -> 'a option
    val find_first : (key -> bool) -> 'a t -> key * 'a
    val find_first_opt : (key -> bool) -> 'a t -> (key * 'a) option
    val find_last : (key -> bool) -> 'a t -> key * 'a
    val find_last_opt : (key -> bool) -> 'a t -> (key * 'a) option
    val min_binding : 'a t -> key * 'a
    val min_binding_opt : 'a t -> (key * 'a) option
    val max_binding : 'a t -> key * 'a
    val max_binding_opt : 'a t -> (key * 'a) option
    val choose : 'a t -> key * 'a
    val choose_opt : 'a t -> (key * 'a) option
    val cardinal : 'a t -> int
    val bindings : 'a t -> (key * 'a) list
    val to_list : 'a t -> (key * 'a) list
    val of_list : (key * 'a) list -> 'a t
    val iter : (key -> 'a -> unit) -> 'a t -> unit
    val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
    val map : ('a -> 'b) -> 'a t -> 'b t
    val mapi : (key -> 'a -> 'b) -> 'a t -> 'b t
    val filter : (key -> 'a -> bool) -> 'a t -> 'a t
    val filter_map : (key -> 'a -> 'b option) -> 'a t -> 'b t
    val partition : (key -> 'a -> bool) -> 'a t -> 'a t * 'a t
    val split : key -> 'a t -> 'a t * 'a option * 'a t
    val for_all : (key -> 'a -> bool) -> 'a t -> bool
    val exists : (key -> 'a -> bool) -> 'a t -> bool
    val union : (key -> 'a -> 'a -> 'a option) -> 'a t -> 'a t -> 'a t
    val merge : (key -> 'a option -> 'b option -> 'c option) -> 'a t -> 'b t -> 'c t
    val compare : ('a -> 'a -> int) -> 'a t -> 'a t -> int
    val equal : ('a -> 'a -> bool) -> 'a t -> 'a t -> bool
    val to_seq : 'a t -> (key * 'a) Seq.t
    val to_seq_from : key -> 'a t -> (key * 'a) Seq.t
    val to_rev_seq : 'a t -> (key * 'a) Seq.t
    val add_seq : (key * 'a) Seq.t -> 'a t -> 'a t
    val of_seq : (key * 'a) Seq.t -> 'a t
  end

  module Make (Ord : OrderedType) : S with type key = Ord.t = Tree (Ord)
end

module Set = struct
  module type OrderedType = Ordered

  module type S = sig
    type elt
    type t
    val empty : t
    val is_empty : t -> bool
    val singleton : elt -> t
    val add : elt -> t -> t
    val remove : elt -> t -> t
    val mem : elt -> t -> bool
    val find : elt -> t -> elt
    val find_opt : elt -> t -> elt option
    val find_first : (elt -> bool) -> t -> elt
    val find_first_opt : (elt -> bool) -> t -> elt option
    val find_last : (elt -> bool) -> t -> elt
    val find_last_opt : (elt -> bool) -> t -> elt option
    val min_elt : t -> elt
    val min_elt_opt : t -> elt option
    val max_elt : t -> elt
    val max_elt_opt : t -> elt option
    val choose : t -> elt
    val choose_opt : t -> elt option
    val cardinal : t -> int
    val elements : t -> elt list
    val to_list : t -> elt list
    val of_list : elt list -> t
    val iter : (elt -> unit) -> t -> unit
    val fold : (elt -> 'a -> 'a) -> t -> 'a -> 'a
    val map : (elt -> elt) -> t -> t
    val filter : (elt -> bool) -> t -> t
    val filter_map : (elt -> elt option) -> t -> t
    val partition : (elt -> bool) -> t -> t * t
    val split : elt -> t -> t * bool * t
    val for_all : (elt -> bool) -> t -> bool
    val exists : (elt -> bool) -> t -> bool
    val union : t -> t -> t
    val inter : t -> t -> t
    val diff : t -> t -> t
    val disjoint : t -> t -> bool
    val subset : t -> t -> bool
    val compare : t -> t -> int
    val equal : t -> t -> bool
    val to_seq : t -> elt Seq.t
    val to_seq_from : elt -> t -> elt Seq.t
    val to_rev_seq : t -> elt Seq.t
    val add_seq : elt Seq.t -> t -> t
    val of_seq : elt Seq.t -> t
  end

  module Make (Ord : OrderedType) : S with type elt = Ord.t = struct
    include Tree (Ord)
    type elt = Ord.t
    let singleton x = singleton x ()
    let add x s = if mem x s then s else add x () s
    let find_opt x s = Option.map fst (entry x s)
    let find x s = found (find_opt x s)
    let find_first p s = fst (find_first p s)
    let find_first_opt p s = Option.map fst (find_first_opt p s)
    let find_last p s = fst (find_last p s)
    let find_last_opt p s = Option.map fst (find_last_opt p s)
    let min_elt s = fst (min_binding s)
    let min_elt_opt s = Option.map fst (min_binding_opt s)
    let max_elt s = fst (max_binding s)
    let max_elt_opt s = Option.map fst (max_binding_opt s)
    let choose = min_elt
    let choose_opt = min_elt_opt
    let fold f s = fold (fun x () -> f x) s
    let iter f s = iter (fun x () -> f x) s
    let elements s = List.rev (fold List.cons s [])
    let to_list = elements
    let of_list all = List.fold_left (fun s x -> add x s) empty all
    let filter_map f s = of_list (List.filter_map f (elements s))
    let map f s = filter_map (fun x -> Some (f x)) s
    let filter p s = filter (fun x () -> p x) s
    let partition p s = partition (fun x () -> p x) s
    let split x s = let below, here, above = split x s in (below, Option.is_some here, above)
    let for_all p s = List.for_all p (elements s)
    let exists p s = List.exists p (elements s)
    let union a b = if height a < height b then fold add a b else fold add b a
    let inter a b = filter (fun x -> mem x b) a
    let diff a b = filter (fun x -> not (mem x b)) a
    let disjoint a b = is_empty (inter a b)
    let subset a b = is_empty (diff a b)
    let compare a b = compare (fun () () -> 0) a b
    let equal a b = compare a b = 0
    let to_seq s = List.to_seq (elements s)
    let to_seq_from x s = to_seq (filter (fun y -> Ord.compare y x >= 0) s)
    let to_rev_seq s = List.to_seq (List.rev (elements s))
    let add_seq all s = Seq.fold_left (fun s x -> add x s) s all
    let of_seq all = add_seq all empty
  end
end

(* A program finds these in Hashtbl. *)
module Hashed = struct
  module type HashedType = sig
    type t
    val equal : t -> t -> bool
    val hash : t -> int
  end

  module type S = sig
    type key
    type 'a t
    val create : int -> 'a t
    val clear : 'a t -> unit
    val reset : 'a t -> unit
    val copy : 'a t -> 'a t
    val add : 'a t -> key -> 'a -> unit
    val remove : 'a t -> key -> unit
    val find : 'a t -> key -> 'a
    val find_opt : 'a t -> key -> 'a option
    val find_all : 'a t -> key -> 'a list
    val replace : 'a t -> key -> 'a -> unit
    val mem : 'a t -> key -> bool
    val iter : (key -> 'a -> unit) -> 'a t -> unit
    val filter_map_inplace : (key -> 'a -> 'a option) -> 'a t -> unit
    val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
    val length : 'a t -> int
    val stats : 'a t -> Hashtbl.statistics
    val to_seq : 'a t -> (key * 'a) Seq.t
    val to_seq_keys : 'a t -> key Seq.t
    val to_seq_values : 'a t -> 'a Seq.t
    val add_seq : 'a t -> (key * 'a) Seq.t -> unit
    val replace_seq : 'a t -> (key * 'a) Seq.t -> unit
    val of_seq : (key * 'a) Seq.t -> 'a t
  end

  (* A table from each hash to the entries that have it, the newest first. *)
  module Make (H : HashedType) : S with type key = H.t = struct
    type key = H.t
    type 'a t
    let create = Hashtbl.create
    let clear = Hashtbl.clear
    let reset = Hashtbl.reset
    let copy = Hashtbl.copy
    let stats = Hashtbl.stats
    let entries t key = match Hashtbl.find_opt t (H.hash key) with Some all -> all | None -> []
    let set t key all = Hashtbl.replace t (H.hash key) all
    let add t key value = set t key ((key, value) :: entries t key)
    let rec without key = function
      | [] -> []
      | ((k, _) as entry) :: rest -> if H.equal k key then rest else entry :: without key rest
    let remove t key = set t key (without key (entries t key))
    let replace t key value = remove t key; add t key value
    let find_all t key = List.filter_map (fun (k, v) -> if H.equal k key then Some v else None) (entries t key)
    let find_opt t key = List.nth_opt (find_all t key) 0
    let find t key = match find_opt t key with Some value -> value | None -> raise Not_found
    let mem t key = Option.is_some (find_opt t key)
    let to_seq t = Seq.flat_map List.to_seq (Hashtbl.to_seq_values t)
    let to_seq_keys t = Seq.map fst (to_seq t)
    let to_seq_values t = Seq.map snd (to_seq t)
    let iter f t = Seq.iter (fun (k, v) -> f k v) (to_seq t)
    let fold f t start = Seq.fold_left (fun result (k, v) -> f k v result) start (to_seq t)
    let length t = fold (fun _ _ n -> n + 1) t 0
    let filter_map_inplace f t =
      let keep (k, v) = Option.map (fun v -> (k, v)) (f k v) in
      Hashtbl.filter_map_inplace (fun _ all -> Some (List.filter_map keep all)) t
    let add_seq t all = Seq.iter (fun (k, v) -> add t k v) all
    let replace_seq t all = Seq.iter (fun (k, v) -> replace t k v) all
    let of_seq all = let t = create 16 in replace_seq t all; t
  end
end
