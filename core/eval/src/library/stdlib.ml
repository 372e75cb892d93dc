(** Stdlib *)
let raise_notrace = raise
let invalid_arg s = raise (Invalid_argument s)
let failwith s = raise (Failure s)
let min a b = if a <= b then a else b
let max a b = if a >= b then a else b
let ( && ) a b = if a then b else false
let ( & ) = ( && )
let ( || ) a b = if a then true else b
let ( or ) = ( || )
let ( |> ) x f = f x
let ( @@ ) f x = f x
let ignore _ = ()
let incr r = r := !r + 1
let decr r = r := !r - 1
let ( @ ) a b = List.rev_append (List.rev a) b
let char_of_int n = if n < 0 || n > 255 then invalid_arg "char_of_int" else Char.of_byte n
let string_of_bool b = if b then "true" else "false"
let bool_of_string_opt = function "true" -> Some true | "false" -> Some false | _ -> None
let bool_of_string s = match bool_of_string_opt s with Some b -> b | None -> invalid_arg "bool_of_string"
let int_of_string_opt s = try Some (int_of_string s) with Failure _ -> None
let float_of_string_opt s = try Some (float_of_string s) with Failure _ -> None
let string_of_float x = Printf.with_point (Printf.sprintf "%.12g" x)
let found = function Some x -> x | None -> raise Not_found
let check_range name whole start n = if start < 0 || n < 0 || start > whole - n then invalid_arg name

(* Both output channels go to the one output. *)
let stdin = Abstract 0
let stdout = Abstract 1
let stderr = Abstract 2
let print_char c = print_string (String.make 1 c)
let print_bytes (Bytes s) = print_string s
let print_int n = print_string (string_of_int n)
let print_float x = print_string (string_of_float x)
let print_endline s = print_string s; print_newline ()
let print_newline () = print_string "\n"
let prerr_char = print_char
let prerr_string = print_string
let prerr_bytes = print_bytes
let prerr_int = print_int
let prerr_float = print_float
let prerr_endline = print_endline
let prerr_newline = print_newline
let flush (Abstract _) = ()
let flush_all () = ()
let output_string (Abstract _) s = print_string s
let output_char out c = output_string out (String.make 1 c)
let output_bytes out (Bytes s) = output_string out s
let output out (Bytes s) start n = check_range "output" (String.length s) start n; output_substring out s start n
let output_substring out s start n =
  check_range "output_substring" (String.length s) start n;
  output_string out (String.sub s start n)
let output_byte out n = output_char out (Char.of_byte n)
let output_binary_int out n = List.iter (fun shift -> output_byte out (n asr shift)) [24; 16; 8; 0]
let close_out = flush
let close_out_noerr = flush
let close_in = flush
let close_in_noerr = flush
let set_binary_mode_out out _ = flush out
let set_binary_mode_in = set_binary_mode_out

(** Sys *)
let argv = [| executable_name |]
let executable_name = "typewalk"
let os_type = "Unix"
let word_size = 64
let int_size = 63
let max_string_length = 1 lsl 57 - 9
let max_array_length = 1 lsl 54 - 1
let ocaml_version = "4.13.1"
let opaque_identity x = x
let interactive = ref true
let unix = true
let win32 = false
let cygwin = false
let big_endian = false
let max_floatarray_length = max_array_length

(** Bool *)
let not = not
let equal = ( = )
let compare = compare
let to_int b = if b then 1 else 0
let to_float b = if b then 1. else 0.
let to_string = string_of_bool
let hash = Hashtbl.hash

(** Fun *)
let const x _ = x
let flip f x y = f y x
let negate p x = not (p x)
let compose f g x = f (g x)
let protect finally work =
  let finish () = try finally () with e -> raise (Fun.Finally_raised e) in
  match work () with result -> finish (); result | exception e -> finish (); raise e

(** Option *)
let none = None
let some x = Some x
let get = function Some x -> x | None -> invalid_arg "option is None"
let bind o f = match o with Some x -> f x | None -> None
let join o = bind o Fun.id
let map f o = bind o (fun x -> Some (f x))
let iter f = function Some x -> f x | None -> ()
let is_none o = not (is_some o)
let is_some = function Some _ -> true | None -> false
let equal same a b = List.equal same (to_list a) (to_list b)
let compare order a b = List.compare order (to_list a) (to_list b)
let to_list = function Some x -> [x] | None -> []
let to_seq o = List.to_seq (to_list o)
let value o default = fold default Fun.id o
let fold none some = function Some x -> some x | None -> none
let to_result none o = fold (Error none) Result.ok o

(** Result *)
let ok x = Ok x
let error e = Error e
let get_ok = function Ok x -> x | Error _ -> invalid_arg "result is Error _"
let get_error = function Error e -> e | Ok _ -> invalid_arg "result is Ok _"
let bind r f = match r with Ok x -> f x | e -> e
let join r = bind r Fun.id
let map f r = bind r (fun x -> Ok (f x))
let map_error f = function Error e -> Error (f e) | r -> r
let iter f r = Option.iter f (to_option r)
let iter_error f = function Error e -> f e | Ok _ -> ()
let is_ok r = Option.is_some (to_option r)
let is_error r = not (is_ok r)
let to_option = function Ok x -> Some x | Error _ -> None
let to_list r = Option.to_list (to_option r)
let to_seq r = List.to_seq (to_list r)
let value r default = Option.value (to_option r) default
let fold ok error = function Ok x -> ok x | Error e -> error e
let equal ok error a b = Either.equal ok error (either a) (either b)
let compare ok error a b = Either.compare ok error (either a) (either b)
let either r = fold Either.left Either.right r

(** Either *)
let left x = Either.Left x
let right x = Either.Right x
let is_left e = Option.is_some (find_left e)
let is_right e = not (is_left e)
let find_left = function Either.Left x -> Some x | _ -> None
let find_right = function Either.Right x -> Some x | _ -> None
let map_left f = function Either.Left x -> Either.Left (f x) | e -> e
let map_right f = function Either.Right x -> Either.Right (f x) | e -> e
let fold left right = function Either.Left x -> left x | Either.Right x -> right x
let map left right e = map_left left (map_right right e)
let iter = fold
let for_all = fold
let equal left right a b = fold (fun x -> fold (left x) (Fun.const false) b) (fun x -> fold (Fun.const false) (right x) b) a
let compare left right a b = fold (fun x -> fold (left x) (Fun.const (-1)) b) (fun x -> fold (Fun.const 1) (right x) b) a

(** Lazy *)
let force l =
  if not (is_val l) then begin
    let compute = contents l in
    set l false (fun () -> raise Lazy.Undefined);
    match compute () with
    | x -> set l true x
    | exception e -> set l false (fun () -> raise e); raise e
  end;
  contents l
let force_val = force
let map f l = lazy (f (force l))
let map_val f l = if is_val l then from_val (f (force l)) else map f l

(** Unit *)
let equal () () = true
let compare () () = 0
let to_string () = "()"

(** Atomic *)
let make x = Abstract (ref x)
let get (Abstract r) = !r
let set (Abstract r) x = r := x
let exchange a x = let old = get a in set a x; old
let compare_and_set a seen x = get a == seen && (set a x; true)
let fetch_and_add a n = exchange a (get a + n)
let incr a = set a (get a + 1)
let decr a = set a (get a - 1)

(** Printexc *)
let print f x = try f x with e -> Printf.eprintf "Uncaught exception: %s\n" (to_string e); raise e
let print_backtrace _ = ()
let get_backtrace () = ""
let record_backtrace _ = ()
let backtrace_status () = false

(** In_channel *)
let stdin = stdin
let close = close_in

(** Out_channel *)
let stdout = stdout
let stderr = stderr
let close = close_out
let flush = flush
let output_char = output_char
let output_string = output_string

(** Filename *)
let dir_sep = "/"
let concat folder name = if folder = "" || String.ends_with "/" folder then folder ^ name else folder ^ "/" ^ name
let check_suffix name suffix = String.ends_with suffix name
let basename path =
  match List.rev (List.filter (( <> ) "") (String.split_on_char '/' path)) with
  | last :: _ -> last
  | [] -> if path = "" then "." else "/"
let extension path =
  match List.rev (String.split_on_char '.' (List.hd (List.rev (String.split_on_char '/' path)))) with
  | last :: before when List.exists (( <> ) "") before -> "." ^ last
  | _ -> ""
let remove_extension path = String.sub path 0 (String.length path - String.length (extension path))
