(* The part of OCaml 4.13's standard library that programs may use. *)
(* One item a line, with qualified names. A test has OCaml confirm each. *)
(* Functions with labelled arguments are left out, and optional arguments are dropped. *)

(* Types *)
type 'a option = None | Some of 'a
type ('a, 'b) result = Ok of 'a | Error of 'b
type 'a ref = { mutable contents : 'a }
type bytes
type in_channel
type out_channel
type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan
type open_flag = Open_rdonly | Open_wronly | Open_append | Open_creat | Open_trunc | Open_excl | Open_binary | Open_text | Open_nonblock
type Buffer.t
type (+'a, +'b) Either.t
type ('a, 'b) Hashtbl.t
type 'a Queue.t
type +'a Seq.t
type 'a Stack.t
type 'a Array.t = 'a array
type Bool.t = bool
type Bytes.t = bytes
type Char.t = char
type Float.t = float
type Float.fpclass = fpclass
type Int.t = int
type 'a Lazy.t = 'a lazy_t
type 'a List.t = 'a list
type 'a Option.t = 'a option
type ('a, 'b) Result.t = ('a, 'b) result
type String.t = string

(* Exceptions *)
exception Assert_failure of (string * int * int)
exception Division_by_zero
exception End_of_file
exception Exit
exception Failure of string
exception Invalid_argument of string
exception Match_failure of (string * int * int)
exception Not_found
exception Out_of_memory
exception Stack_overflow
exception Sys_blocked_io
exception Sys_error of string
exception Lazy.Undefined
exception Queue.Empty
exception Stack.Empty
exception Sys.Break

(* Raising *)
val raise : exn -> 'a
val raise_notrace : exn -> 'a
val invalid_arg : string -> 'a
val failwith : string -> 'a

(* Comparison *)
val ( = ) : 'a -> 'a -> bool
val ( <> ) : 'a -> 'a -> bool
val ( < ) : 'a -> 'a -> bool
val ( > ) : 'a -> 'a -> bool
val ( <= ) : 'a -> 'a -> bool
val ( >= ) : 'a -> 'a -> bool
val compare : 'a -> 'a -> int
val min : 'a -> 'a -> 'a
val max : 'a -> 'a -> 'a
val ( == ) : 'a -> 'a -> bool
val ( != ) : 'a -> 'a -> bool

(* Booleans *)
val not : bool -> bool
val ( && ) : bool -> bool -> bool
val ( & ) : bool -> bool -> bool
val ( || ) : bool -> bool -> bool
val ( or ) : bool -> bool -> bool

(* Application *)
val ( |> ) : 'a -> ('a -> 'b) -> 'b
val ( @@ ) : ('a -> 'b) -> 'a -> 'b

(* Integers *)
val ( ~- ) : int -> int
val ( ~+ ) : int -> int
val succ : int -> int
val pred : int -> int
val ( + ) : int -> int -> int
val ( - ) : int -> int -> int
val ( * ) : int -> int -> int
val ( / ) : int -> int -> int
val ( mod ) : int -> int -> int
val abs : int -> int
val max_int : int
val min_int : int
val ( land ) : int -> int -> int
val ( lor ) : int -> int -> int
val ( lxor ) : int -> int -> int
val lnot : int -> int
val ( lsl ) : int -> int -> int
val ( lsr ) : int -> int -> int
val ( asr ) : int -> int -> int

(* Floats *)
val ( ~-. ) : float -> float
val ( ~+. ) : float -> float
val ( +. ) : float -> float -> float
val ( -. ) : float -> float -> float
val ( *. ) : float -> float -> float
val ( /. ) : float -> float -> float
val ( ** ) : float -> float -> float
val sqrt : float -> float
val exp : float -> float
val log : float -> float
val log10 : float -> float
val expm1 : float -> float
val log1p : float -> float
val cos : float -> float
val sin : float -> float
val tan : float -> float
val acos : float -> float
val asin : float -> float
val atan : float -> float
val atan2 : float -> float -> float
val hypot : float -> float -> float
val cosh : float -> float
val sinh : float -> float
val tanh : float -> float
val acosh : float -> float
val asinh : float -> float
val atanh : float -> float
val ceil : float -> float
val floor : float -> float
val abs_float : float -> float
val copysign : float -> float -> float
val mod_float : float -> float -> float
val frexp : float -> float * int
val ldexp : float -> int -> float
val modf : float -> float * float
val float : int -> float
val float_of_int : int -> float
val truncate : float -> int
val int_of_float : float -> int
val infinity : float
val neg_infinity : float
val nan : float
val max_float : float
val min_float : float
val epsilon_float : float
val classify_float : float -> fpclass

(* Strings, conversions, pairs and lists *)
val ( ^ ) : string -> string -> string
val int_of_char : char -> int
val char_of_int : int -> char
val ignore : 'a -> unit
val string_of_bool : bool -> string
val bool_of_string_opt : string -> bool option
val bool_of_string : string -> bool
val string_of_int : int -> string
val int_of_string_opt : string -> int option
val int_of_string : string -> int
val string_of_float : float -> string
val float_of_string_opt : string -> float option
val float_of_string : string -> float
val fst : 'a * 'b -> 'a
val snd : 'a * 'b -> 'b
val ( @ ) : 'a list -> 'a list -> 'a list

(* Input and output *)
val stdin : in_channel
val stdout : out_channel
val stderr : out_channel
val print_char : char -> unit
val print_string : string -> unit
val print_bytes : bytes -> unit
val print_int : int -> unit
val print_float : float -> unit
val print_endline : string -> unit
val print_newline : unit -> unit
val prerr_char : char -> unit
val prerr_string : string -> unit
val prerr_bytes : bytes -> unit
val prerr_int : int -> unit
val prerr_float : float -> unit
val prerr_endline : string -> unit
val prerr_newline : unit -> unit
val read_line : unit -> string
val read_int_opt : unit -> int option
val read_int : unit -> int
val read_float_opt : unit -> float option
val read_float : unit -> float
val open_out : string -> out_channel
val open_out_bin : string -> out_channel
val open_out_gen : open_flag list -> int -> string -> out_channel
val flush : out_channel -> unit
val flush_all : unit -> unit
val output_char : out_channel -> char -> unit
val output_string : out_channel -> string -> unit
val output_bytes : out_channel -> bytes -> unit
val output : out_channel -> bytes -> int -> int -> unit
val output_substring : out_channel -> string -> int -> int -> unit
val output_byte : out_channel -> int -> unit
val output_binary_int : out_channel -> int -> unit
val output_value : out_channel -> 'a -> unit
val seek_out : out_channel -> int -> unit
val pos_out : out_channel -> int
val out_channel_length : out_channel -> int
val close_out : out_channel -> unit
val close_out_noerr : out_channel -> unit
val set_binary_mode_out : out_channel -> bool -> unit
val open_in : string -> in_channel
val open_in_bin : string -> in_channel
val open_in_gen : open_flag list -> int -> string -> in_channel
val input_char : in_channel -> char
val input_line : in_channel -> string
val input : in_channel -> bytes -> int -> int -> int
val really_input : in_channel -> bytes -> int -> int -> unit
val really_input_string : in_channel -> int -> string
val input_byte : in_channel -> int
val input_binary_int : in_channel -> int
val input_value : in_channel -> 'a
val seek_in : in_channel -> int -> unit
val pos_in : in_channel -> int
val in_channel_length : in_channel -> int
val close_in : in_channel -> unit
val close_in_noerr : in_channel -> unit
val set_binary_mode_in : in_channel -> bool -> unit

(* References *)
val ref : 'a -> 'a ref
val ( ! ) : 'a ref -> 'a
val ( := ) : 'a ref -> 'a -> unit
val incr : int ref -> unit
val decr : int ref -> unit

(* Leaving *)
val exit : int -> 'a
val at_exit : (unit -> unit) -> unit

(* List *)
val List.length : 'a list -> int
val List.compare_lengths : 'a list -> 'b list -> int
val List.compare_length_with : 'a list -> int -> int
val List.cons : 'a -> 'a list -> 'a list
val List.hd : 'a list -> 'a
val List.tl : 'a list -> 'a list
val List.nth : 'a list -> int -> 'a
val List.nth_opt : 'a list -> int -> 'a option
val List.rev : 'a list -> 'a list
val List.init : int -> (int -> 'a) -> 'a list
val List.append : 'a list -> 'a list -> 'a list
val List.rev_append : 'a list -> 'a list -> 'a list
val List.concat : 'a list list -> 'a list
val List.flatten : 'a list list -> 'a list
val List.equal : ('a -> 'a -> bool) -> 'a list -> 'a list -> bool
val List.compare : ('a -> 'a -> int) -> 'a list -> 'a list -> int
val List.iter : ('a -> unit) -> 'a list -> unit
val List.iteri : (int -> 'a -> unit) -> 'a list -> unit
val List.map : ('a -> 'b) -> 'a list -> 'b list
val List.mapi : (int -> 'a -> 'b) -> 'a list -> 'b list
val List.rev_map : ('a -> 'b) -> 'a list -> 'b list
val List.filter_map : ('a -> 'b option) -> 'a list -> 'b list
val List.concat_map : ('a -> 'b list) -> 'a list -> 'b list
val List.fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b list -> 'a * 'c list
val List.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
val List.fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
val List.iter2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
val List.map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val List.rev_map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val List.fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a
val List.fold_right2 : ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c
val List.for_all : ('a -> bool) -> 'a list -> bool
val List.exists : ('a -> bool) -> 'a list -> bool
val List.for_all2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val List.exists2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val List.mem : 'a -> 'a list -> bool
val List.memq : 'a -> 'a list -> bool
val List.find : ('a -> bool) -> 'a list -> 'a
val List.find_opt : ('a -> bool) -> 'a list -> 'a option
val List.find_map : ('a -> 'b option) -> 'a list -> 'b option
val List.filter : ('a -> bool) -> 'a list -> 'a list
val List.find_all : ('a -> bool) -> 'a list -> 'a list
val List.filteri : (int -> 'a -> bool) -> 'a list -> 'a list
val List.partition : ('a -> bool) -> 'a list -> 'a list * 'a list
val List.partition_map : ('a -> ('b, 'c) Either.t) -> 'a list -> 'b list * 'c list
val List.assoc : 'a -> ('a * 'b) list -> 'b
val List.assoc_opt : 'a -> ('a * 'b) list -> 'b option
val List.assq : 'a -> ('a * 'b) list -> 'b
val List.assq_opt : 'a -> ('a * 'b) list -> 'b option
val List.mem_assoc : 'a -> ('a * 'b) list -> bool
val List.mem_assq : 'a -> ('a * 'b) list -> bool
val List.remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list
val List.remove_assq : 'a -> ('a * 'b) list -> ('a * 'b) list
val List.split : ('a * 'b) list -> 'a list * 'b list
val List.combine : 'a list -> 'b list -> ('a * 'b) list
val List.sort : ('a -> 'a -> int) -> 'a list -> 'a list
val List.stable_sort : ('a -> 'a -> int) -> 'a list -> 'a list
val List.fast_sort : ('a -> 'a -> int) -> 'a list -> 'a list
val List.sort_uniq : ('a -> 'a -> int) -> 'a list -> 'a list
val List.merge : ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list
val List.to_seq : 'a list -> 'a Seq.t
val List.of_seq : 'a Seq.t -> 'a list

(* Array *)
val Array.length : 'a array -> int
val Array.get : 'a array -> int -> 'a
val Array.set : 'a array -> int -> 'a -> unit
val Array.make : int -> 'a -> 'a array
val Array.create : int -> 'a -> 'a array
val Array.create_float : int -> float array
val Array.make_float : int -> float array
val Array.init : int -> (int -> 'a) -> 'a array
val Array.make_matrix : int -> int -> 'a -> 'a array array
val Array.create_matrix : int -> int -> 'a -> 'a array array
val Array.append : 'a array -> 'a array -> 'a array
val Array.concat : 'a array list -> 'a array
val Array.sub : 'a array -> int -> int -> 'a array
val Array.copy : 'a array -> 'a array
val Array.fill : 'a array -> int -> int -> 'a -> unit
val Array.blit : 'a array -> int -> 'a array -> int -> int -> unit
val Array.to_list : 'a array -> 'a list
val Array.of_list : 'a list -> 'a array
val Array.iter : ('a -> unit) -> 'a array -> unit
val Array.iteri : (int -> 'a -> unit) -> 'a array -> unit
val Array.map : ('a -> 'b) -> 'a array -> 'b array
val Array.mapi : (int -> 'a -> 'b) -> 'a array -> 'b array
val Array.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a
val Array.fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b array -> 'a * 'c array
val Array.fold_right : ('b -> 'a -> 'a) -> 'b array -> 'a -> 'a
val Array.iter2 : ('a -> 'b -> unit) -> 'a array -> 'b array -> unit
val Array.map2 : ('a -> 'b -> 'c) -> 'a array -> 'b array -> 'c array
val Array.for_all : ('a -> bool) -> 'a array -> bool
val Array.exists : ('a -> bool) -> 'a array -> bool
val Array.for_all2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
val Array.exists2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
val Array.mem : 'a -> 'a array -> bool
val Array.memq : 'a -> 'a array -> bool
val Array.find_opt : ('a -> bool) -> 'a array -> 'a option
val Array.find_map : ('a -> 'b option) -> 'a array -> 'b option
val Array.split : ('a * 'b) array -> 'a array * 'b array
val Array.combine : 'a array -> 'b array -> ('a * 'b) array
val Array.sort : ('a -> 'a -> int) -> 'a array -> unit
val Array.stable_sort : ('a -> 'a -> int) -> 'a array -> unit
val Array.fast_sort : ('a -> 'a -> int) -> 'a array -> unit
val Array.to_seq : 'a array -> 'a Seq.t
val Array.to_seqi : 'a array -> (int * 'a) Seq.t
val Array.of_seq : 'a Seq.t -> 'a array

(* String *)
val String.make : int -> char -> string
val String.init : int -> (int -> char) -> string
val String.empty : string
val String.of_bytes : bytes -> string
val String.to_bytes : string -> bytes
val String.length : string -> int
val String.get : string -> int -> char
val String.concat : string -> string list -> string
val String.cat : string -> string -> string
val String.equal : string -> string -> bool
val String.compare : string -> string -> int
val String.contains_from : string -> int -> char -> bool
val String.rcontains_from : string -> int -> char -> bool
val String.contains : string -> char -> bool
val String.sub : string -> int -> int -> string
val String.split_on_char : char -> string -> string list
val String.map : (char -> char) -> string -> string
val String.mapi : (int -> char -> char) -> string -> string
val String.fold_left : ('a -> char -> 'a) -> 'a -> string -> 'a
val String.fold_right : (char -> 'a -> 'a) -> string -> 'a -> 'a
val String.for_all : (char -> bool) -> string -> bool
val String.exists : (char -> bool) -> string -> bool
val String.trim : string -> string
val String.escaped : string -> string
val String.uppercase_ascii : string -> string
val String.lowercase_ascii : string -> string
val String.capitalize_ascii : string -> string
val String.uncapitalize_ascii : string -> string
val String.iter : (char -> unit) -> string -> unit
val String.iteri : (int -> char -> unit) -> string -> unit
val String.index_from : string -> int -> char -> int
val String.index_from_opt : string -> int -> char -> int option
val String.rindex_from : string -> int -> char -> int
val String.rindex_from_opt : string -> int -> char -> int option
val String.index : string -> char -> int
val String.index_opt : string -> char -> int option
val String.rindex : string -> char -> int
val String.rindex_opt : string -> char -> int option
val String.to_seq : string -> char Seq.t
val String.to_seqi : string -> (int * char) Seq.t
val String.of_seq : char Seq.t -> string
val String.create : int -> bytes
val String.set : bytes -> int -> char -> unit
val String.blit : string -> int -> bytes -> int -> int -> unit
val String.copy : string -> string
val String.fill : bytes -> int -> int -> char -> unit
val String.uppercase : string -> string
val String.lowercase : string -> string
val String.capitalize : string -> string
val String.uncapitalize : string -> string
val String.get_uint8 : string -> int -> int
val String.get_int8 : string -> int -> int
val String.get_uint16_ne : string -> int -> int
val String.get_uint16_be : string -> int -> int
val String.get_uint16_le : string -> int -> int
val String.get_int16_ne : string -> int -> int
val String.get_int16_be : string -> int -> int
val String.get_int16_le : string -> int -> int

(* Char *)
val Char.code : char -> int
val Char.chr : int -> char
val Char.escaped : char -> string
val Char.lowercase : char -> char
val Char.uppercase : char -> char
val Char.lowercase_ascii : char -> char
val Char.uppercase_ascii : char -> char
val Char.compare : char -> char -> int
val Char.equal : char -> char -> bool

(* Option *)
val Option.none : 'a option
val Option.some : 'a -> 'a option
val Option.get : 'a option -> 'a
val Option.bind : 'a option -> ('a -> 'b option) -> 'b option
val Option.join : 'a option option -> 'a option
val Option.map : ('a -> 'b) -> 'a option -> 'b option
val Option.iter : ('a -> unit) -> 'a option -> unit
val Option.is_none : 'a option -> bool
val Option.is_some : 'a option -> bool
val Option.equal : ('a -> 'a -> bool) -> 'a option -> 'a option -> bool
val Option.compare : ('a -> 'a -> int) -> 'a option -> 'a option -> int
val Option.to_list : 'a option -> 'a list
val Option.to_seq : 'a option -> 'a Seq.t

(* Result *)
val Result.ok : 'a -> ('a, 'e) result
val Result.error : 'e -> ('a, 'e) result
val Result.get_ok : ('a, 'e) result -> 'a
val Result.get_error : ('a, 'e) result -> 'e
val Result.bind : ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result
val Result.join : (('a, 'e) result, 'e) result -> ('a, 'e) result
val Result.map : ('a -> 'b) -> ('a, 'e) result -> ('b, 'e) result
val Result.map_error : ('e -> 'f) -> ('a, 'e) result -> ('a, 'f) result
val Result.iter : ('a -> unit) -> ('a, 'e) result -> unit
val Result.iter_error : ('e -> unit) -> ('a, 'e) result -> unit
val Result.is_ok : ('a, 'e) result -> bool
val Result.is_error : ('a, 'e) result -> bool
val Result.to_option : ('a, 'e) result -> 'a option
val Result.to_list : ('a, 'e) result -> 'a list
val Result.to_seq : ('a, 'e) result -> 'a Seq.t

(* Hashtbl *)
val Hashtbl.create : int -> ('a, 'b) Hashtbl.t
val Hashtbl.clear : ('a, 'b) Hashtbl.t -> unit
val Hashtbl.reset : ('a, 'b) Hashtbl.t -> unit
val Hashtbl.copy : ('a, 'b) Hashtbl.t -> ('a, 'b) Hashtbl.t
val Hashtbl.add : ('a, 'b) Hashtbl.t -> 'a -> 'b -> unit
val Hashtbl.find : ('a, 'b) Hashtbl.t -> 'a -> 'b
val Hashtbl.find_opt : ('a, 'b) Hashtbl.t -> 'a -> 'b option
val Hashtbl.find_all : ('a, 'b) Hashtbl.t -> 'a -> 'b list
val Hashtbl.mem : ('a, 'b) Hashtbl.t -> 'a -> bool
val Hashtbl.remove : ('a, 'b) Hashtbl.t -> 'a -> unit
val Hashtbl.replace : ('a, 'b) Hashtbl.t -> 'a -> 'b -> unit
val Hashtbl.iter : ('a -> 'b -> unit) -> ('a, 'b) Hashtbl.t -> unit
val Hashtbl.filter_map_inplace : ('a -> 'b -> 'b option) -> ('a, 'b) Hashtbl.t -> unit
val Hashtbl.fold : ('a -> 'b -> 'c -> 'c) -> ('a, 'b) Hashtbl.t -> 'c -> 'c
val Hashtbl.length : ('a, 'b) Hashtbl.t -> int
val Hashtbl.randomize : unit -> unit
val Hashtbl.is_randomized : unit -> bool
val Hashtbl.rebuild : ('a, 'b) Hashtbl.t -> ('a, 'b) Hashtbl.t
val Hashtbl.to_seq : ('a, 'b) Hashtbl.t -> ('a * 'b) Seq.t
val Hashtbl.to_seq_keys : ('a, 'b) Hashtbl.t -> 'a Seq.t
val Hashtbl.to_seq_values : ('a, 'b) Hashtbl.t -> 'b Seq.t
val Hashtbl.add_seq : ('a, 'b) Hashtbl.t -> ('a * 'b) Seq.t -> unit
val Hashtbl.replace_seq : ('a, 'b) Hashtbl.t -> ('a * 'b) Seq.t -> unit
val Hashtbl.of_seq : ('a * 'b) Seq.t -> ('a, 'b) Hashtbl.t
val Hashtbl.hash : 'a -> int
val Hashtbl.seeded_hash : int -> 'a -> int
val Hashtbl.hash_param : int -> int -> 'a -> int
val Hashtbl.seeded_hash_param : int -> int -> int -> 'a -> int

(* Random *)
val Random.init : int -> unit
val Random.full_init : int array -> unit
val Random.self_init : unit -> unit
val Random.bits : unit -> int
val Random.int : int -> int
val Random.full_int : int -> int
val Random.float : float -> float
val Random.bool : unit -> bool

(* Printf *)
val Printf.fprintf : out_channel -> ('a, out_channel, unit) format -> 'a
val Printf.printf : ('a, out_channel, unit) format -> 'a
val Printf.eprintf : ('a, out_channel, unit) format -> 'a
val Printf.sprintf : ('a, unit, string) format -> 'a
val Printf.bprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a
val Printf.ibprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a

(* Int *)
val Int.zero : int
val Int.one : int
val Int.minus_one : int
val Int.neg : int -> int
val Int.add : int -> int -> int
val Int.sub : int -> int -> int
val Int.mul : int -> int -> int
val Int.div : int -> int -> int
val Int.rem : int -> int -> int
val Int.succ : int -> int
val Int.pred : int -> int
val Int.abs : int -> int
val Int.max_int : int
val Int.min_int : int
val Int.logand : int -> int -> int
val Int.logor : int -> int -> int
val Int.logxor : int -> int -> int
val Int.lognot : int -> int
val Int.shift_left : int -> int -> int
val Int.shift_right : int -> int -> int
val Int.shift_right_logical : int -> int -> int
val Int.equal : int -> int -> bool
val Int.compare : int -> int -> int
val Int.min : int -> int -> int
val Int.max : int -> int -> int
val Int.to_float : int -> float
val Int.of_float : float -> int
val Int.to_string : int -> string

(* Float *)
val Float.zero : float
val Float.one : float
val Float.minus_one : float
val Float.neg : float -> float
val Float.add : float -> float -> float
val Float.sub : float -> float -> float
val Float.mul : float -> float -> float
val Float.div : float -> float -> float
val Float.fma : float -> float -> float -> float
val Float.rem : float -> float -> float
val Float.succ : float -> float
val Float.pred : float -> float
val Float.abs : float -> float
val Float.infinity : float
val Float.neg_infinity : float
val Float.nan : float
val Float.pi : float
val Float.max_float : float
val Float.min_float : float
val Float.epsilon : float
val Float.is_finite : float -> bool
val Float.is_infinite : float -> bool
val Float.is_nan : float -> bool
val Float.is_integer : float -> bool
val Float.of_int : int -> float
val Float.to_int : float -> int
val Float.of_string : string -> float
val Float.of_string_opt : string -> float option
val Float.to_string : float -> string
val Float.classify_float : float -> fpclass
val Float.pow : float -> float -> float
val Float.sqrt : float -> float
val Float.cbrt : float -> float
val Float.exp : float -> float
val Float.exp2 : float -> float
val Float.log : float -> float
val Float.log10 : float -> float
val Float.log2 : float -> float
val Float.expm1 : float -> float
val Float.log1p : float -> float
val Float.cos : float -> float
val Float.sin : float -> float
val Float.tan : float -> float
val Float.acos : float -> float
val Float.asin : float -> float
val Float.atan : float -> float
val Float.atan2 : float -> float -> float
val Float.hypot : float -> float -> float
val Float.cosh : float -> float
val Float.sinh : float -> float
val Float.tanh : float -> float
val Float.acosh : float -> float
val Float.asinh : float -> float
val Float.atanh : float -> float
val Float.erf : float -> float
val Float.erfc : float -> float
val Float.trunc : float -> float
val Float.round : float -> float
val Float.ceil : float -> float
val Float.floor : float -> float
val Float.next_after : float -> float -> float
val Float.copy_sign : float -> float -> float
val Float.sign_bit : float -> bool
val Float.frexp : float -> float * int
val Float.ldexp : float -> int -> float
val Float.modf : float -> float * float
val Float.compare : float -> float -> int
val Float.equal : float -> float -> bool
val Float.min : float -> float -> float
val Float.max : float -> float -> float
val Float.min_max : float -> float -> float * float
val Float.min_num : float -> float -> float
val Float.max_num : float -> float -> float
val Float.min_max_num : float -> float -> float * float
val Float.hash : float -> int

(* Bool *)
val Bool.not : bool -> bool
val Bool.equal : bool -> bool -> bool
val Bool.compare : bool -> bool -> int
val Bool.to_int : bool -> int
val Bool.to_float : bool -> float
val Bool.to_string : bool -> string

(* Fun *)
val Fun.id : 'a -> 'a
val Fun.const : 'a -> 'b -> 'a
val Fun.flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
val Fun.negate : ('a -> bool) -> 'a -> bool

(* Either *)
val Either.left : 'a -> ('a, 'b) Either.t
val Either.right : 'b -> ('a, 'b) Either.t
val Either.is_left : ('a, 'b) Either.t -> bool
val Either.is_right : ('a, 'b) Either.t -> bool
val Either.find_left : ('a, 'b) Either.t -> 'a option
val Either.find_right : ('a, 'b) Either.t -> 'b option
val Either.map_left : ('a1 -> 'a2) -> ('a1, 'b) Either.t -> ('a2, 'b) Either.t
val Either.map_right : ('b1 -> 'b2) -> ('a, 'b1) Either.t -> ('a, 'b2) Either.t

(* Lazy *)
val Lazy.force : 'a lazy_t -> 'a
val Lazy.map : ('a -> 'b) -> 'a lazy_t -> 'b lazy_t
val Lazy.is_val : 'a lazy_t -> bool
val Lazy.from_val : 'a -> 'a lazy_t
val Lazy.map_val : ('a -> 'b) -> 'a lazy_t -> 'b lazy_t
val Lazy.from_fun : (unit -> 'a) -> 'a lazy_t
val Lazy.force_val : 'a lazy_t -> 'a

(* Buffer *)
val Buffer.create : int -> Buffer.t
val Buffer.contents : Buffer.t -> string
val Buffer.to_bytes : Buffer.t -> bytes
val Buffer.sub : Buffer.t -> int -> int -> string
val Buffer.blit : Buffer.t -> int -> bytes -> int -> int -> unit
val Buffer.nth : Buffer.t -> int -> char
val Buffer.length : Buffer.t -> int
val Buffer.clear : Buffer.t -> unit
val Buffer.reset : Buffer.t -> unit
val Buffer.output_buffer : out_channel -> Buffer.t -> unit
val Buffer.truncate : Buffer.t -> int -> unit
val Buffer.add_char : Buffer.t -> char -> unit
val Buffer.add_string : Buffer.t -> string -> unit
val Buffer.add_bytes : Buffer.t -> bytes -> unit
val Buffer.add_substring : Buffer.t -> string -> int -> int -> unit
val Buffer.add_subbytes : Buffer.t -> bytes -> int -> int -> unit
val Buffer.add_substitute : Buffer.t -> (string -> string) -> string -> unit
val Buffer.add_buffer : Buffer.t -> Buffer.t -> unit
val Buffer.add_channel : Buffer.t -> in_channel -> int -> unit
val Buffer.to_seq : Buffer.t -> char Seq.t
val Buffer.to_seqi : Buffer.t -> (int * char) Seq.t
val Buffer.add_seq : Buffer.t -> char Seq.t -> unit
val Buffer.of_seq : char Seq.t -> Buffer.t

(* Bytes *)
val Bytes.length : bytes -> int
val Bytes.get : bytes -> int -> char
val Bytes.set : bytes -> int -> char -> unit
val Bytes.create : int -> bytes
val Bytes.make : int -> char -> bytes
val Bytes.init : int -> (int -> char) -> bytes
val Bytes.empty : bytes
val Bytes.copy : bytes -> bytes
val Bytes.of_string : string -> bytes
val Bytes.to_string : bytes -> string
val Bytes.sub : bytes -> int -> int -> bytes
val Bytes.sub_string : bytes -> int -> int -> string
val Bytes.extend : bytes -> int -> int -> bytes
val Bytes.fill : bytes -> int -> int -> char -> unit
val Bytes.blit : bytes -> int -> bytes -> int -> int -> unit
val Bytes.blit_string : string -> int -> bytes -> int -> int -> unit
val Bytes.concat : bytes -> bytes list -> bytes
val Bytes.cat : bytes -> bytes -> bytes
val Bytes.iter : (char -> unit) -> bytes -> unit
val Bytes.iteri : (int -> char -> unit) -> bytes -> unit
val Bytes.map : (char -> char) -> bytes -> bytes
val Bytes.mapi : (int -> char -> char) -> bytes -> bytes
val Bytes.fold_left : ('a -> char -> 'a) -> 'a -> bytes -> 'a
val Bytes.fold_right : (char -> 'a -> 'a) -> bytes -> 'a -> 'a
val Bytes.for_all : (char -> bool) -> bytes -> bool
val Bytes.exists : (char -> bool) -> bytes -> bool
val Bytes.trim : bytes -> bytes
val Bytes.escaped : bytes -> bytes
val Bytes.index : bytes -> char -> int
val Bytes.index_opt : bytes -> char -> int option
val Bytes.rindex : bytes -> char -> int
val Bytes.rindex_opt : bytes -> char -> int option
val Bytes.index_from : bytes -> int -> char -> int
val Bytes.index_from_opt : bytes -> int -> char -> int option
val Bytes.rindex_from : bytes -> int -> char -> int
val Bytes.rindex_from_opt : bytes -> int -> char -> int option
val Bytes.contains : bytes -> char -> bool
val Bytes.contains_from : bytes -> int -> char -> bool
val Bytes.rcontains_from : bytes -> int -> char -> bool
val Bytes.uppercase_ascii : bytes -> bytes
val Bytes.lowercase_ascii : bytes -> bytes
val Bytes.capitalize_ascii : bytes -> bytes
val Bytes.uncapitalize_ascii : bytes -> bytes
val Bytes.compare : bytes -> bytes -> int
val Bytes.equal : bytes -> bytes -> bool
val Bytes.split_on_char : char -> bytes -> bytes list
val Bytes.to_seq : bytes -> char Seq.t
val Bytes.to_seqi : bytes -> (int * char) Seq.t
val Bytes.of_seq : char Seq.t -> bytes

(* Queue *)
val Queue.create : unit -> 'a Queue.t
val Queue.add : 'a -> 'a Queue.t -> unit
val Queue.push : 'a -> 'a Queue.t -> unit
val Queue.take : 'a Queue.t -> 'a
val Queue.take_opt : 'a Queue.t -> 'a option
val Queue.pop : 'a Queue.t -> 'a
val Queue.peek : 'a Queue.t -> 'a
val Queue.peek_opt : 'a Queue.t -> 'a option
val Queue.top : 'a Queue.t -> 'a
val Queue.clear : 'a Queue.t -> unit
val Queue.copy : 'a Queue.t -> 'a Queue.t
val Queue.is_empty : 'a Queue.t -> bool
val Queue.length : 'a Queue.t -> int
val Queue.iter : ('a -> unit) -> 'a Queue.t -> unit
val Queue.fold : ('b -> 'a -> 'b) -> 'b -> 'a Queue.t -> 'b
val Queue.transfer : 'a Queue.t -> 'a Queue.t -> unit
val Queue.to_seq : 'a Queue.t -> 'a Seq.t
val Queue.add_seq : 'a Queue.t -> 'a Seq.t -> unit
val Queue.of_seq : 'a Seq.t -> 'a Queue.t

(* Stack *)
val Stack.create : unit -> 'a Stack.t
val Stack.push : 'a -> 'a Stack.t -> unit
val Stack.pop : 'a Stack.t -> 'a
val Stack.pop_opt : 'a Stack.t -> 'a option
val Stack.top : 'a Stack.t -> 'a
val Stack.top_opt : 'a Stack.t -> 'a option
val Stack.clear : 'a Stack.t -> unit
val Stack.copy : 'a Stack.t -> 'a Stack.t
val Stack.is_empty : 'a Stack.t -> bool
val Stack.length : 'a Stack.t -> int
val Stack.iter : ('a -> unit) -> 'a Stack.t -> unit
val Stack.fold : ('b -> 'a -> 'b) -> 'b -> 'a Stack.t -> 'b
val Stack.to_seq : 'a Stack.t -> 'a Seq.t
val Stack.add_seq : 'a Stack.t -> 'a Seq.t -> unit
val Stack.of_seq : 'a Seq.t -> 'a Stack.t

(* Seq *)
val Seq.empty : 'a Seq.t
val Seq.return : 'a -> 'a Seq.t
val Seq.cons : 'a -> 'a Seq.t -> 'a Seq.t
val Seq.append : 'a Seq.t -> 'a Seq.t -> 'a Seq.t
val Seq.map : ('a -> 'b) -> 'a Seq.t -> 'b Seq.t
val Seq.filter : ('a -> bool) -> 'a Seq.t -> 'a Seq.t
val Seq.filter_map : ('a -> 'b option) -> 'a Seq.t -> 'b Seq.t
val Seq.concat : 'a Seq.t Seq.t -> 'a Seq.t
val Seq.flat_map : ('a -> 'b Seq.t) -> 'a Seq.t -> 'b Seq.t
val Seq.concat_map : ('a -> 'b Seq.t) -> 'a Seq.t -> 'b Seq.t
val Seq.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b Seq.t -> 'a
val Seq.iter : ('a -> unit) -> 'a Seq.t -> unit
val Seq.unfold : ('b -> ('a * 'b) option) -> 'b -> 'a Seq.t

(* Sys *)
val Sys.argv : string array
val Sys.executable_name : string
val Sys.file_exists : string -> bool
val Sys.is_directory : string -> bool
val Sys.remove : string -> unit
val Sys.rename : string -> string -> unit
val Sys.getenv : string -> string
val Sys.getenv_opt : string -> string option
val Sys.command : string -> int
val Sys.time : unit -> float
val Sys.chdir : string -> unit
val Sys.getcwd : unit -> string
val Sys.readdir : string -> string array
val Sys.os_type : string
val Sys.word_size : int
val Sys.int_size : int
val Sys.max_string_length : int
val Sys.max_array_length : int
val Sys.ocaml_version : string
val Sys.opaque_identity : 'a -> 'a
