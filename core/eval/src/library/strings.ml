(** Char *)
let code = int_of_char
let chr n = if n < 0 || n > 255 then invalid_arg "Char.chr" else of_byte n
let escaped c = escaped_within '\'' c
let moved by c = of_byte (code c + by)
let lowercase = function '\192' .. '\214' | '\216' .. '\222' as c -> moved 32 c | c -> lowercase_ascii c
let uppercase = function '\224' .. '\246' | '\248' .. '\254' as c -> moved (-32) c | c -> uppercase_ascii c
let lowercase_ascii = function 'A' .. 'Z' as c -> moved 32 c | c -> c
let uppercase_ascii = function 'a' .. 'z' as c -> moved (-32) c | c -> c
let compare a b = code a - code b
let equal a b = compare a b = 0
let hash = Hashtbl.hash
let unsafe_chr = of_byte

(** String *)
let init n f = let s = make n ' ' in let b = Bytes s in for i = 0 to n - 1 do Bytes.set b i (f i) done; s
let empty = ""
let of_bytes (Bytes s) = copy s
let to_bytes s = Bytes (copy s)
let concat separator l =
  let parts = match List.concat_map (fun s -> [separator; s]) l with [] -> [] | _ :: parts -> parts in
  let whole = make (List.fold_left (fun n s -> n + length s) 0 parts) ' ' in
  List.fold_left (fun at s -> blit s 0 (Bytes whole) at (length s); at + length s) 0 parts;
  whole
let cat = ( ^ )
let equal = ( = )
let compare = compare
let rec scan step s i c = if i < 0 || i >= length s then None else if s.[i] = c then Some i else scan step s (i + step) c
let bad_start name = invalid_arg ("String." ^ name ^ " / Bytes." ^ name)
let forward name s i c = if i < 0 || i > length s then bad_start name else scan 1 s i c
let backward name s i c = if i < -1 || i >= length s then bad_start name else scan (-1) s i c
let contains_from s i c = Option.is_some (forward "contains_from" s i c)
let rcontains_from s i c = if i < 0 then bad_start "rcontains_from" else Option.is_some (backward "rcontains_from" s i c)
let contains s c = contains_from s 0 c
let index_from s i c = found (forward "index_from" s i c)
let index_from_opt s = forward "index_from_opt" s
let rindex_from s i c = found (backward "rindex_from" s i c)
let rindex_from_opt s = backward "rindex_from_opt" s
let index s = index_from s 0
let index_opt s = index_from_opt s 0
let rindex s = rindex_from s (length s - 1)
let rindex_opt s = rindex_from_opt s (length s - 1)
let split_on_char c s =
  let rec from i = match scan 1 s i c with Some j -> sub s i (j - i) :: from (j + 1) | None -> [sub s i (length s - i)] in
  from 0
let map f s = init (length s) (fun i -> f s.[i])
let mapi f s = init (length s) (fun i -> f i s.[i])
let fold_left f a s = let a = ref a in iter (fun c -> a := f !a c) s; !a
let fold_right f s a = let a = ref a in for i = length s - 1 downto 0 do a := f s.[i] !a done; !a
let for_all p s = not (exists (Fun.negate p) s)
let exists p s = Array.any (length s) (fun i -> p s.[i])
let trim s =
  let rec skip step i = if i >= 0 && i < length s && contains " \t\n\r\012" s.[i] then skip step (i + step) else i in
  let first = skip 1 0 in
  sub s first (max 0 (skip (-1) (length s - 1) + 1 - first))
let escaped s = concat "" (List.init (length s) (fun i -> Char.escaped_within '"' s.[i]))
let map_first f s = mapi (fun i c -> if i = 0 then f c else c) s
let uppercase_ascii = map Char.uppercase_ascii
let lowercase_ascii = map Char.lowercase_ascii
let capitalize_ascii = map_first Char.uppercase_ascii
let uncapitalize_ascii = map_first Char.lowercase_ascii
let uppercase = map Char.uppercase
let lowercase = map Char.lowercase
let capitalize = map_first Char.uppercase
let uncapitalize = map_first Char.lowercase
let iter f s = for i = 0 to length s - 1 do f s.[i] done
let iteri f s = for i = 0 to length s - 1 do f i s.[i] done
let to_seq s = Seq.map snd (to_seqi s)
let to_seqi s = Seq.indexed (fun () -> length s) (get s)
let of_seq s = let a = Array.of_seq s in init (Array.length a) (Array.get a)
let create = Bytes.create
let set = Bytes.set
let copy s = s ^ ""
let fill = Bytes.fill
let signed bits n = n lsl (63 - bits) asr (63 - bits)
let get_uint8 s i = Char.code s.[i]
let get_int8 s i = signed 8 (get_uint8 s i)
let get_uint16_ne = get_uint16_le
let get_uint16_be s i = get_uint8 s i * 256 + get_uint8 s (i + 1)
let get_uint16_le s i = get_uint8 s i + get_uint8 s (i + 1) * 256
let get_int16_ne = get_int16_le
let get_int16_be s i = signed 16 (get_uint16_be s i)
let get_int16_le s i = signed 16 (get_uint16_le s i)
let starts_with prefix s = length prefix <= length s && sub s 0 (length prefix) = prefix
let ends_with suffix s = let n = length suffix in n <= length s && sub s (length s - n) n = suffix
let hash = Hashtbl.hash
let unsafe_get = get

(** Bytes *)
let reading f (Bytes s) = f s
let changing f (Bytes s) = Bytes (f s)
let length = reading String.length
let get = reading String.get
let create n = make n '\000'
let make n c = Bytes (String.make n c)
let init n f = Bytes (String.init n f)
let empty = Bytes ""
let copy = changing String.copy
let of_string = String.to_bytes
let to_string = String.of_bytes
let sub b start n = Bytes (sub_string b start n)
let sub_string = reading String.sub
let extend b left right =
  init (length b + left + right) (fun i -> if i >= left && i - left < length b then get b (i - left) else '\000')
let fill b start n c = check_range "String.fill / Bytes.fill" (length b) start n; blit (make n c) 0 b start n
let blit a start b target n =
  check_range "Bytes.blit" (length a) start n;
  check_range "Bytes.blit" (length b) target n;
  reading String.blit a start b target n
let blit_string = String.blit
let concat (Bytes separator) l = Bytes (String.concat separator (List.map to_string l))
let cat (Bytes a) (Bytes b) = Bytes (a ^ b)
let iter f = reading (String.iter f)
let iteri f = reading (String.iteri f)
let map f = changing (String.map f)
let mapi f = changing (String.mapi f)
let fold_left f a = reading (String.fold_left f a)
let fold_right f = reading (String.fold_right f)
let for_all p = reading (String.for_all p)
let exists p = reading (String.exists p)
let trim = changing String.trim
let escaped = changing String.escaped
let index = reading String.index
let index_opt = reading String.index_opt
let rindex = reading String.rindex
let rindex_opt = reading String.rindex_opt
let index_from = reading String.index_from
let index_from_opt = reading String.index_from_opt
let rindex_from = reading String.rindex_from
let rindex_from_opt = reading String.rindex_from_opt
let contains = reading String.contains
let contains_from = reading String.contains_from
let rcontains_from = reading String.rcontains_from
let uppercase_ascii = changing String.uppercase_ascii
let lowercase_ascii = changing String.lowercase_ascii
let capitalize_ascii = changing String.capitalize_ascii
let uncapitalize_ascii = changing String.uncapitalize_ascii
let compare = compare
let equal = ( = )
let split_on_char c (Bytes s) = List.map of_string (String.split_on_char c s)
let to_seq = reading String.to_seq
let to_seqi = reading String.to_seqi
let of_seq s = Bytes (String.of_seq s)
let starts_with (Bytes prefix) (Bytes s) = String.starts_with prefix s
let ends_with (Bytes suffix) (Bytes s) = String.ends_with suffix s
let unsafe_to_string = to_string
let unsafe_of_string = of_string
let unsafe_get = get
let unsafe_set = set
let unsafe_blit = blit

(** Buffer *)
(* A string with room to spare, and how much of it is used. *)
let create _ = Abstract { room = ""; used = 0 }
let contents b = sub b 0 (length b)
let to_bytes b = Bytes (contents b)
let sub (Abstract b) start n = check_range "Buffer.sub" b.used start n; String.sub b.room start n
let blit b start target at n =
  check_range "Buffer.blit" (length b) start n;
  check_range "Buffer.blit" (Bytes.length target) at n;
  String.blit (sub b start n) 0 target at n
let nth (Abstract b) i = check_range "Buffer.nth" b.used i 1; b.room.[i]
let length (Abstract b) = b.used
let clear b = truncate b 0
let reset = clear
let output_buffer out b = output_string out (contents b)
let truncate (Abstract b) n = check_range "Buffer.truncate" b.used 0 n; b.used <- n
let add_char b c = add_string b (String.make 1 c)
let add_string (Abstract b) s =
  let used = b.used + String.length s in
  if used > String.length b.room then b.room <- b.room ^ String.make used ' ';
  String.blit s 0 (Bytes b.room) b.used (String.length s);
  b.used <- used
let add_bytes b (Bytes s) = add_string b s
let add_substring b s start n =
  check_range "Buffer.add_substring/add_subbytes" (String.length s) start n;
  add_string b (String.sub s start n)
let add_subbytes b (Bytes s) = add_substring b s
let add_substitute b f s =
  let n = String.length s in
  let rec name_end i =
    match if i < n then s.[i] else ' ' with 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' -> name_end (i + 1) | _ -> i in
  let rec closer opens closes depth i =
    if i >= n then raise Not_found
    else if s.[i] = closes && depth = 0 then i
    else closer opens closes (if s.[i] = opens then depth + 1 else if s.[i] = closes then depth - 1 else depth) (i + 1) in
  let rec from i =
    let replace first last next = add_string b (f (String.sub s first (last - first))); from next in
    let bracketed opens closes = let j = closer opens closes 0 (i + 2) in replace (i + 2) j (j + 1) in
    if i < n then
      match s.[i], if i + 1 < n then Some s.[i + 1] else None with
      | '\\', Some '$' -> add_char b '$'; from (i + 2)
      | '$', None -> raise Not_found
      | '$', Some '(' -> bracketed '(' ')'
      | '$', Some '{' -> bracketed '{' '}'
      | '$', _ -> let j = name_end (i + 2) in replace (i + 1) j j
      | c, _ -> add_char b c; from (i + 1) in
  from 0
let add_buffer b other = add_string b (contents other)
let to_seq b = Seq.map snd (to_seqi b)
let to_seqi b = Seq.indexed (fun () -> length b) (nth b)
let add_seq b s = Seq.iter (add_char b) s
let of_seq s = let b = create 0 in add_seq b s; b
