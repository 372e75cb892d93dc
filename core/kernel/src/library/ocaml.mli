(* The part of OCaml's standard library that programs may use: that of 5.3, and what 4.13 had beside it. *)
(* One item a line, with qualified names. A test has OCaml confirm each. *)
(* The optional argument of Hashtbl.create and Hashtbl.rebuild is dropped. *)

(* Types *)
type 'a option = None | Some of 'a
type ('a, 'b) result = Ok of 'a | Error of 'b
type 'a ref = { mutable contents : 'a }
type bytes
type int32
type int64
type nativeint
type in_channel
type out_channel
type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan
type open_flag = Open_rdonly | Open_wronly | Open_append | Open_creat | Open_trunc | Open_excl | Open_binary | Open_text | Open_nonblock
type 'a Atomic.t
type Buffer.t
type Complex.t = { Complex.re : float; Complex.im : float }
type ('a, 'b) Either.t = Either.Left of 'a | Either.Right of 'b
type Format.formatter
type ('a, 'b) Hashtbl.t
type Hashtbl.statistics = { Hashtbl.num_bindings : int; Hashtbl.num_buckets : int; Hashtbl.max_bucket_length : int; Hashtbl.bucket_histogram : int array }
type 'a Queue.t
type Obj.t
type Random.State.t
type 'a Seq.t = unit -> 'a Seq.node and 'a Seq.node = Seq.Nil | Seq.Cons of 'a * 'a Seq.t
type 'a Stack.t
type 'a Array.t = 'a array
type Bool.t = bool
type Bytes.t = bytes
type Char.t = char
type Float.t = float
type Float.fpclass = fpclass
type In_channel.t = in_channel
type Int.t = int
type Int32.t = int32
type Int64.t = int64
type 'a Lazy.t = 'a lazy_t
type 'a List.t = 'a list
type 'a Option.t = 'a option
type Out_channel.t = out_channel
type ('a, 'b) Result.t = ('a, 'b) result
type String.t = string
type Unit.t = unit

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
exception Fun.Finally_raised of exn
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
val List.is_empty : 'a list -> bool
val List.find_index : ('a -> bool) -> 'a list -> int option
val List.find_mapi : (int -> 'a -> 'b option) -> 'a list -> 'b option
val List.take : int -> 'a list -> 'a list
val List.drop : int -> 'a list -> 'a list
val List.take_while : ('a -> bool) -> 'a list -> 'a list
val List.drop_while : ('a -> bool) -> 'a list -> 'a list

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
val Array.init_matrix : int -> int -> (int -> int -> 'a) -> 'a array array
val Array.map_inplace : ('a -> 'a) -> 'a array -> unit
val Array.mapi_inplace : (int -> 'a -> 'a) -> 'a array -> unit
val Array.find_index : ('a -> bool) -> 'a array -> int option
val Array.find_mapi : (int -> 'a -> 'b option) -> 'a array -> 'b option
val Array.shuffle : rand:(int -> int) -> 'a array -> unit
val Array.unsafe_get : 'a array -> int -> 'a
val Array.unsafe_set : 'a array -> int -> 'a -> unit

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
val String.equal : String.t -> String.t -> bool
val String.compare : String.t -> String.t -> int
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
val String.to_seq : String.t -> char Seq.t
val String.to_seqi : String.t -> (int * char) Seq.t
val String.of_seq : char Seq.t -> String.t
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
val String.starts_with : prefix:string -> string -> bool
val String.ends_with : suffix:string -> string -> bool
val String.hash : String.t -> int
val String.unsafe_get : string -> int -> char

(* Char *)
val Char.code : char -> int
val Char.chr : int -> char
val Char.escaped : char -> string
val Char.lowercase : char -> char
val Char.uppercase : char -> char
val Char.lowercase_ascii : char -> char
val Char.uppercase_ascii : char -> char
val Char.compare : Char.t -> Char.t -> int
val Char.equal : Char.t -> Char.t -> bool
val Char.hash : Char.t -> int
val Char.unsafe_chr : int -> char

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
val Option.value : 'a option -> default:'a -> 'a
val Option.fold : none:'a -> some:('b -> 'a) -> 'b option -> 'a
val Option.to_result : none:'a -> 'b option -> ('b, 'a) result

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
val Result.value : ('a, 'b) result -> default:'a -> 'a
val Result.fold : ok:('a -> 'b) -> error:('c -> 'b) -> ('a, 'c) result -> 'b
val Result.equal : ok:('a -> 'a -> bool) -> error:('b -> 'b -> bool) -> ('a, 'b) result -> ('a, 'b) result -> bool
val Result.compare : ok:('a -> 'a -> int) -> error:('b -> 'b -> int) -> ('a, 'b) result -> ('a, 'b) result -> int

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
val Hashtbl.stats : ('a, 'b) Hashtbl.t -> Hashtbl.statistics

(* Random *)
val Random.init : int -> unit
val Random.full_init : int array -> unit
val Random.self_init : unit -> unit
val Random.bits : unit -> int
val Random.int : int -> int
val Random.full_int : int -> int
val Random.float : float -> float
val Random.bool : unit -> bool
val Random.int_in_range : min:int -> max:int -> int

(* Printf *)
val Printf.fprintf : out_channel -> ('a, out_channel, unit) format -> 'a
val Printf.printf : ('a, out_channel, unit) format -> 'a
val Printf.eprintf : ('a, out_channel, unit) format -> 'a
val Printf.sprintf : ('a, unit, string) format -> 'a
val Printf.bprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a
val Printf.ibprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a
val Printf.ifprintf : 'a -> ('b, 'a, 'c, unit) format4 -> 'b
val Printf.kfprintf : (out_channel -> 'a) -> out_channel -> ('b, out_channel, unit, 'a) format4 -> 'b
val Printf.ikfprintf : ('a -> 'b) -> 'a -> ('c, 'a, 'd, 'b) format4 -> 'c
val Printf.ksprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
val Printf.kbprintf : (Buffer.t -> 'a) -> Buffer.t -> ('b, Buffer.t, unit, 'a) format4 -> 'b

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
val Int.hash : int -> int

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
val Float.classify_float : float -> Float.fpclass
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
val Float.compare : Float.t -> Float.t -> int
val Float.equal : Float.t -> Float.t -> bool
val Float.min : Float.t -> Float.t -> Float.t
val Float.max : float -> float -> float
val Float.min_max : float -> float -> float * float
val Float.min_num : Float.t -> Float.t -> Float.t
val Float.max_num : Float.t -> Float.t -> Float.t
val Float.min_max_num : float -> float -> float * float
val Float.hash : Float.t -> int

(* Bool *)
val Bool.not : bool -> bool
val Bool.equal : bool -> bool -> bool
val Bool.compare : bool -> bool -> int
val Bool.to_int : bool -> int
val Bool.to_float : bool -> float
val Bool.to_string : bool -> string
val Bool.hash : bool -> int

(* Fun *)
val Fun.id : 'a -> 'a
val Fun.const : 'a -> 'b -> 'a
val Fun.flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
val Fun.negate : ('a -> bool) -> 'a -> bool
val Fun.compose : ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b
val Fun.protect : finally:(unit -> unit) -> (unit -> 'a) -> 'a

(* Either *)
val Either.left : 'a -> ('a, 'b) Either.t
val Either.right : 'b -> ('a, 'b) Either.t
val Either.is_left : ('a, 'b) Either.t -> bool
val Either.is_right : ('a, 'b) Either.t -> bool
val Either.find_left : ('a, 'b) Either.t -> 'a option
val Either.find_right : ('a, 'b) Either.t -> 'b option
val Either.map_left : ('a1 -> 'a2) -> ('a1, 'b) Either.t -> ('a2, 'b) Either.t
val Either.map_right : ('b1 -> 'b2) -> ('a, 'b1) Either.t -> ('a, 'b2) Either.t
val Either.map : left:('a -> 'b) -> right:('c -> 'd) -> ('a, 'c) Either.t -> ('b, 'd) Either.t
val Either.fold : left:('a -> 'b) -> right:('c -> 'b) -> ('a, 'c) Either.t -> 'b
val Either.iter : left:('a -> unit) -> right:('b -> unit) -> ('a, 'b) Either.t -> unit
val Either.for_all : left:('a -> bool) -> right:('b -> bool) -> ('a, 'b) Either.t -> bool
val Either.equal : left:('a -> 'a -> bool) -> right:('b -> 'b -> bool) -> ('a, 'b) Either.t -> ('a, 'b) Either.t -> bool
val Either.compare : left:('a -> 'a -> int) -> right:('b -> 'b -> int) -> ('a, 'b) Either.t -> ('a, 'b) Either.t -> int

(* Lazy *)
val Lazy.force : 'a Lazy.t -> 'a
val Lazy.map : ('a -> 'b) -> 'a Lazy.t -> 'b Lazy.t
val Lazy.is_val : 'a Lazy.t -> bool
val Lazy.from_val : 'a -> 'a Lazy.t
val Lazy.map_val : ('a -> 'b) -> 'a Lazy.t -> 'b Lazy.t
val Lazy.from_fun : (unit -> 'a) -> 'a Lazy.t
val Lazy.force_val : 'a Lazy.t -> 'a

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
val Bytes.compare : Bytes.t -> Bytes.t -> int
val Bytes.equal : Bytes.t -> Bytes.t -> bool
val Bytes.split_on_char : char -> bytes -> bytes list
val Bytes.to_seq : Bytes.t -> char Seq.t
val Bytes.to_seqi : Bytes.t -> (int * char) Seq.t
val Bytes.of_seq : char Seq.t -> Bytes.t
val Bytes.starts_with : prefix:bytes -> bytes -> bool
val Bytes.ends_with : suffix:bytes -> bytes -> bool
val Bytes.unsafe_to_string : bytes -> string
val Bytes.unsafe_of_string : string -> bytes
val Bytes.unsafe_get : bytes -> int -> char
val Bytes.unsafe_set : bytes -> int -> char -> unit
val Bytes.unsafe_blit : bytes -> int -> bytes -> int -> int -> unit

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
val Queue.drop : 'a Queue.t -> unit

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
val Stack.drop : 'a Stack.t -> unit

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
val Seq.is_empty : 'a Seq.t -> bool
val Seq.uncons : 'a Seq.t -> ('a * 'a Seq.t) option
val Seq.length : 'a Seq.t -> int
val Seq.iteri : (int -> 'a -> unit) -> 'a Seq.t -> unit
val Seq.fold_lefti : ('a -> int -> 'b -> 'a) -> 'a -> 'b Seq.t -> 'a
val Seq.for_all : ('a -> bool) -> 'a Seq.t -> bool
val Seq.exists : ('a -> bool) -> 'a Seq.t -> bool
val Seq.find : ('a -> bool) -> 'a Seq.t -> 'a option
val Seq.find_index : ('a -> bool) -> 'a Seq.t -> int option
val Seq.find_map : ('a -> 'b option) -> 'a Seq.t -> 'b option
val Seq.find_mapi : (int -> 'a -> 'b option) -> 'a Seq.t -> 'b option
val Seq.iter2 : ('a -> 'b -> unit) -> 'a Seq.t -> 'b Seq.t -> unit
val Seq.fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b Seq.t -> 'c Seq.t -> 'a
val Seq.for_all2 : ('a -> 'b -> bool) -> 'a Seq.t -> 'b Seq.t -> bool
val Seq.exists2 : ('a -> 'b -> bool) -> 'a Seq.t -> 'b Seq.t -> bool
val Seq.equal : ('a -> 'b -> bool) -> 'a Seq.t -> 'b Seq.t -> bool
val Seq.compare : ('a -> 'b -> int) -> 'a Seq.t -> 'b Seq.t -> int
val Seq.init : int -> (int -> 'a) -> 'a Seq.t
val Seq.repeat : 'a -> 'a Seq.t
val Seq.forever : (unit -> 'a) -> 'a Seq.t
val Seq.cycle : 'a Seq.t -> 'a Seq.t
val Seq.iterate : ('a -> 'a) -> 'a -> 'a Seq.t
val Seq.mapi : (int -> 'a -> 'b) -> 'a Seq.t -> 'b Seq.t
val Seq.scan : ('a -> 'b -> 'a) -> 'a -> 'b Seq.t -> 'a Seq.t
val Seq.take : int -> 'a Seq.t -> 'a Seq.t
val Seq.drop : int -> 'a Seq.t -> 'a Seq.t
val Seq.take_while : ('a -> bool) -> 'a Seq.t -> 'a Seq.t
val Seq.drop_while : ('a -> bool) -> 'a Seq.t -> 'a Seq.t
val Seq.group : ('a -> 'a -> bool) -> 'a Seq.t -> 'a Seq.t Seq.t
val Seq.memoize : 'a Seq.t -> 'a Seq.t
val Seq.zip : 'a Seq.t -> 'b Seq.t -> ('a * 'b) Seq.t
val Seq.map2 : ('a -> 'b -> 'c) -> 'a Seq.t -> 'b Seq.t -> 'c Seq.t
val Seq.interleave : 'a Seq.t -> 'a Seq.t -> 'a Seq.t
val Seq.sorted_merge : ('a -> 'a -> int) -> 'a Seq.t -> 'a Seq.t -> 'a Seq.t
val Seq.product : 'a Seq.t -> 'b Seq.t -> ('a * 'b) Seq.t
val Seq.map_product : ('a -> 'b -> 'c) -> 'a Seq.t -> 'b Seq.t -> 'c Seq.t
val Seq.unzip : ('a * 'b) Seq.t -> 'a Seq.t * 'b Seq.t
val Seq.split : ('a * 'b) Seq.t -> 'a Seq.t * 'b Seq.t
val Seq.partition_map : ('a -> ('b, 'c) Either.t) -> 'a Seq.t -> 'b Seq.t * 'c Seq.t
val Seq.partition : ('a -> bool) -> 'a Seq.t -> 'a Seq.t * 'a Seq.t
val Seq.of_dispenser : (unit -> 'a option) -> 'a Seq.t
val Seq.to_dispenser : 'a Seq.t -> unit -> 'a option
val Seq.ints : int -> int Seq.t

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
val Sys.interactive : bool ref
val Sys.unix : bool
val Sys.win32 : bool
val Sys.cygwin : bool
val Sys.big_endian : bool
val Sys.max_floatarray_length : int

(* Random.State *)
val Random.State.make : int array -> Random.State.t
val Random.State.make_self_init : unit -> Random.State.t
val Random.State.copy : Random.State.t -> Random.State.t
val Random.State.bits : Random.State.t -> int
val Random.State.int : Random.State.t -> int -> int
val Random.State.float : Random.State.t -> float -> float
val Random.State.bool : Random.State.t -> bool

(* Unit *)
val Unit.equal : Unit.t -> Unit.t -> bool
val Unit.compare : Unit.t -> Unit.t -> int
val Unit.to_string : Unit.t -> string

(* Int32 *)
val Int32.zero : int32
val Int32.one : int32
val Int32.minus_one : int32
val Int32.neg : int32 -> int32
val Int32.add : int32 -> int32 -> int32
val Int32.sub : int32 -> int32 -> int32
val Int32.mul : int32 -> int32 -> int32
val Int32.div : int32 -> int32 -> int32
val Int32.rem : int32 -> int32 -> int32
val Int32.succ : int32 -> int32
val Int32.pred : int32 -> int32
val Int32.abs : int32 -> int32
val Int32.max_int : int32
val Int32.min_int : int32
val Int32.logand : int32 -> int32 -> int32
val Int32.logor : int32 -> int32 -> int32
val Int32.logxor : int32 -> int32 -> int32
val Int32.lognot : int32 -> int32
val Int32.shift_left : int32 -> int -> int32
val Int32.shift_right : int32 -> int -> int32
val Int32.shift_right_logical : int32 -> int -> int32
val Int32.of_int : int -> int32
val Int32.to_int : int32 -> int
val Int32.of_float : float -> int32
val Int32.to_float : int32 -> float
val Int32.of_string : string -> int32
val Int32.of_string_opt : string -> int32 option
val Int32.to_string : int32 -> string
val Int32.compare : Int32.t -> Int32.t -> int
val Int32.equal : Int32.t -> Int32.t -> bool
val Int32.min : Int32.t -> Int32.t -> Int32.t
val Int32.max : Int32.t -> Int32.t -> Int32.t

(* Int64 *)
val Int64.zero : int64
val Int64.one : int64
val Int64.minus_one : int64
val Int64.neg : int64 -> int64
val Int64.add : int64 -> int64 -> int64
val Int64.sub : int64 -> int64 -> int64
val Int64.mul : int64 -> int64 -> int64
val Int64.div : int64 -> int64 -> int64
val Int64.rem : int64 -> int64 -> int64
val Int64.succ : int64 -> int64
val Int64.pred : int64 -> int64
val Int64.abs : int64 -> int64
val Int64.max_int : int64
val Int64.min_int : int64
val Int64.logand : int64 -> int64 -> int64
val Int64.logor : int64 -> int64 -> int64
val Int64.logxor : int64 -> int64 -> int64
val Int64.lognot : int64 -> int64
val Int64.shift_left : int64 -> int -> int64
val Int64.shift_right : int64 -> int -> int64
val Int64.shift_right_logical : int64 -> int -> int64
val Int64.of_int : int -> int64
val Int64.to_int : int64 -> int
val Int64.of_float : float -> int64
val Int64.to_float : int64 -> float
val Int64.of_int32 : int32 -> int64
val Int64.to_int32 : int64 -> int32
val Int64.of_string : string -> int64
val Int64.of_string_opt : string -> int64 option
val Int64.to_string : int64 -> string
val Int64.compare : Int64.t -> Int64.t -> int
val Int64.equal : Int64.t -> Int64.t -> bool
val Int64.min : Int64.t -> Int64.t -> Int64.t
val Int64.max : Int64.t -> Int64.t -> Int64.t

(* Complex *)
val Complex.zero : Complex.t
val Complex.one : Complex.t
val Complex.i : Complex.t
val Complex.neg : Complex.t -> Complex.t
val Complex.conj : Complex.t -> Complex.t
val Complex.add : Complex.t -> Complex.t -> Complex.t
val Complex.sub : Complex.t -> Complex.t -> Complex.t
val Complex.mul : Complex.t -> Complex.t -> Complex.t
val Complex.inv : Complex.t -> Complex.t
val Complex.div : Complex.t -> Complex.t -> Complex.t
val Complex.norm2 : Complex.t -> float
val Complex.norm : Complex.t -> float
val Complex.arg : Complex.t -> float
val Complex.polar : float -> float -> Complex.t

(* Atomic *)
val Atomic.make : 'a -> 'a Atomic.t
val Atomic.get : 'a Atomic.t -> 'a
val Atomic.set : 'a Atomic.t -> 'a -> unit
val Atomic.exchange : 'a Atomic.t -> 'a -> 'a
val Atomic.compare_and_set : 'a Atomic.t -> 'a -> 'a -> bool
val Atomic.fetch_and_add : int Atomic.t -> int -> int
val Atomic.incr : int Atomic.t -> unit
val Atomic.decr : int Atomic.t -> unit

(* Printexc *)
val Printexc.to_string : exn -> string
val Printexc.print : ('a -> 'b) -> 'a -> 'b
val Printexc.print_backtrace : out_channel -> unit
val Printexc.get_backtrace : unit -> string
val Printexc.record_backtrace : bool -> unit
val Printexc.backtrace_status : unit -> bool

(* Format *)
val Format.std_formatter : Format.formatter
val Format.err_formatter : Format.formatter
val Format.str_formatter : Format.formatter
val Format.flush_str_formatter : unit -> string
val Format.formatter_of_buffer : Buffer.t -> Format.formatter
val Format.formatter_of_out_channel : out_channel -> Format.formatter
val Format.printf : ('a, Format.formatter, unit) format -> 'a
val Format.eprintf : ('a, Format.formatter, unit) format -> 'a
val Format.fprintf : Format.formatter -> ('a, Format.formatter, unit) format -> 'a
val Format.sprintf : ('a, unit, string) format -> 'a
val Format.asprintf : ('a, Format.formatter, unit, string) format4 -> 'a
val Format.ifprintf : Format.formatter -> ('a, Format.formatter, unit) format -> 'a
val Format.kfprintf : (Format.formatter -> 'a) -> Format.formatter -> ('b, Format.formatter, unit, 'a) format4 -> 'b
val Format.ksprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
val Format.kasprintf : (string -> 'a) -> ('b, Format.formatter, unit, 'a) format4 -> 'b
val Format.print_string : string -> unit
val Format.pp_print_string : Format.formatter -> string -> unit
val Format.print_int : int -> unit
val Format.pp_print_int : Format.formatter -> int -> unit
val Format.print_float : float -> unit
val Format.pp_print_float : Format.formatter -> float -> unit
val Format.print_char : char -> unit
val Format.pp_print_char : Format.formatter -> char -> unit
val Format.print_bool : bool -> unit
val Format.pp_print_bool : Format.formatter -> bool -> unit
val Format.print_space : unit -> unit
val Format.pp_print_space : Format.formatter -> unit -> unit
val Format.print_cut : unit -> unit
val Format.pp_print_cut : Format.formatter -> unit -> unit
val Format.print_break : int -> int -> unit
val Format.pp_print_break : Format.formatter -> int -> int -> unit
val Format.print_newline : unit -> unit
val Format.pp_print_newline : Format.formatter -> unit -> unit
val Format.print_flush : unit -> unit
val Format.pp_print_flush : Format.formatter -> unit -> unit
val Format.force_newline : unit -> unit
val Format.pp_force_newline : Format.formatter -> unit -> unit
val Format.open_box : int -> unit
val Format.pp_open_box : Format.formatter -> int -> unit
val Format.open_hbox : unit -> unit
val Format.pp_open_hbox : Format.formatter -> unit -> unit
val Format.open_vbox : int -> unit
val Format.pp_open_vbox : Format.formatter -> int -> unit
val Format.open_hvbox : int -> unit
val Format.pp_open_hvbox : Format.formatter -> int -> unit
val Format.open_hovbox : int -> unit
val Format.pp_open_hovbox : Format.formatter -> int -> unit
val Format.close_box : unit -> unit
val Format.pp_close_box : Format.formatter -> unit -> unit
val Format.set_margin : int -> unit
val Format.pp_set_margin : Format.formatter -> int -> unit
val Format.pp_print_list : ?pp_sep:(Format.formatter -> unit -> unit) -> (Format.formatter -> 'a -> unit) -> Format.formatter -> 'a list -> unit
val Format.pp_print_seq : ?pp_sep:(Format.formatter -> unit -> unit) -> (Format.formatter -> 'a -> unit) -> Format.formatter -> 'a Seq.t -> unit
val Format.pp_print_array : ?pp_sep:(Format.formatter -> unit -> unit) -> (Format.formatter -> 'a -> unit) -> Format.formatter -> 'a array -> unit
val Format.pp_print_option : ?none:(Format.formatter -> unit -> unit) -> (Format.formatter -> 'a -> unit) -> Format.formatter -> 'a option -> unit
val Format.pp_print_text : Format.formatter -> string -> unit

(* In_channel *)
val In_channel.stdin : In_channel.t
val In_channel.open_bin : string -> In_channel.t
val In_channel.open_text : string -> In_channel.t
val In_channel.with_open_bin : string -> (In_channel.t -> 'a) -> 'a
val In_channel.with_open_text : string -> (In_channel.t -> 'a) -> 'a
val In_channel.close : In_channel.t -> unit
val In_channel.input_char : In_channel.t -> char option
val In_channel.input_line : In_channel.t -> string option
val In_channel.input_all : In_channel.t -> string
val In_channel.input_lines : In_channel.t -> string list
val In_channel.fold_lines : ('a -> string -> 'a) -> 'a -> In_channel.t -> 'a

(* Out_channel *)
val Out_channel.stdout : Out_channel.t
val Out_channel.stderr : Out_channel.t
val Out_channel.open_bin : string -> Out_channel.t
val Out_channel.open_text : string -> Out_channel.t
val Out_channel.with_open_bin : string -> (Out_channel.t -> 'a) -> 'a
val Out_channel.with_open_text : string -> (Out_channel.t -> 'a) -> 'a
val Out_channel.close : Out_channel.t -> unit
val Out_channel.flush : Out_channel.t -> unit
val Out_channel.output_char : Out_channel.t -> char -> unit
val Out_channel.output_string : Out_channel.t -> string -> unit

(* Filename *)
val Filename.dir_sep : string
val Filename.concat : string -> string -> string
val Filename.check_suffix : string -> string -> bool
val Filename.basename : string -> string
val Filename.extension : string -> string
val Filename.remove_extension : string -> string

(* Obj *)
val Obj.repr : 'a -> Obj.t
val Obj.obj : Obj.t -> 'a
val Obj.magic : 'a -> 'b

(* ListLabels *)
val ListLabels.length : 'a list -> int
val ListLabels.compare_lengths : 'a list -> 'b list -> int
val ListLabels.compare_length_with : 'a list -> len:int -> int
val ListLabels.is_empty : 'a list -> bool
val ListLabels.cons : 'a -> 'a list -> 'a list
val ListLabels.hd : 'a list -> 'a
val ListLabels.tl : 'a list -> 'a list
val ListLabels.nth : 'a list -> int -> 'a
val ListLabels.nth_opt : 'a list -> int -> 'a option
val ListLabels.rev : 'a list -> 'a list
val ListLabels.init : len:int -> f:(int -> 'a) -> 'a list
val ListLabels.append : 'a list -> 'a list -> 'a list
val ListLabels.rev_append : 'a list -> 'a list -> 'a list
val ListLabels.concat : 'a list list -> 'a list
val ListLabels.flatten : 'a list list -> 'a list
val ListLabels.equal : eq:('a -> 'a -> bool) -> 'a list -> 'a list -> bool
val ListLabels.compare : cmp:('a -> 'a -> int) -> 'a list -> 'a list -> int
val ListLabels.iter : f:('a -> unit) -> 'a list -> unit
val ListLabels.iteri : f:(int -> 'a -> unit) -> 'a list -> unit
val ListLabels.map : f:('a -> 'b) -> 'a list -> 'b list
val ListLabels.mapi : f:(int -> 'a -> 'b) -> 'a list -> 'b list
val ListLabels.rev_map : f:('a -> 'b) -> 'a list -> 'b list
val ListLabels.filter_map : f:('a -> 'b option) -> 'a list -> 'b list
val ListLabels.concat_map : f:('a -> 'b list) -> 'a list -> 'b list
val ListLabels.fold_left_map : f:('a -> 'b -> 'a * 'c) -> init:'a -> 'b list -> 'a * 'c list
val ListLabels.fold_left : f:('a -> 'b -> 'a) -> init:'a -> 'b list -> 'a
val ListLabels.fold_right : f:('a -> 'b -> 'b) -> 'a list -> init:'b -> 'b
val ListLabels.iter2 : f:('a -> 'b -> unit) -> 'a list -> 'b list -> unit
val ListLabels.map2 : f:('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val ListLabels.rev_map2 : f:('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val ListLabels.fold_left2 : f:('a -> 'b -> 'c -> 'a) -> init:'a -> 'b list -> 'c list -> 'a
val ListLabels.fold_right2 : f:('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> init:'c -> 'c
val ListLabels.for_all : f:('a -> bool) -> 'a list -> bool
val ListLabels.exists : f:('a -> bool) -> 'a list -> bool
val ListLabels.for_all2 : f:('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val ListLabels.exists2 : f:('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val ListLabels.mem : 'a -> set:'a list -> bool
val ListLabels.memq : 'a -> set:'a list -> bool
val ListLabels.find : f:('a -> bool) -> 'a list -> 'a
val ListLabels.find_opt : f:('a -> bool) -> 'a list -> 'a option
val ListLabels.find_index : f:('a -> bool) -> 'a list -> int option
val ListLabels.find_map : f:('a -> 'b option) -> 'a list -> 'b option
val ListLabels.find_mapi : f:(int -> 'a -> 'b option) -> 'a list -> 'b option
val ListLabels.filter : f:('a -> bool) -> 'a list -> 'a list
val ListLabels.find_all : f:('a -> bool) -> 'a list -> 'a list
val ListLabels.filteri : f:(int -> 'a -> bool) -> 'a list -> 'a list
val ListLabels.take : int -> 'a list -> 'a list
val ListLabels.drop : int -> 'a list -> 'a list
val ListLabels.take_while : f:('a -> bool) -> 'a list -> 'a list
val ListLabels.drop_while : f:('a -> bool) -> 'a list -> 'a list
val ListLabels.partition : f:('a -> bool) -> 'a list -> 'a list * 'a list
val ListLabels.partition_map : f:('a -> ('b, 'c) Either.t) -> 'a list -> 'b list * 'c list
val ListLabels.assoc : 'a -> ('a * 'b) list -> 'b
val ListLabels.assoc_opt : 'a -> ('a * 'b) list -> 'b option
val ListLabels.assq : 'a -> ('a * 'b) list -> 'b
val ListLabels.assq_opt : 'a -> ('a * 'b) list -> 'b option
val ListLabels.mem_assoc : 'a -> map:('a * 'b) list -> bool
val ListLabels.mem_assq : 'a -> map:('a * 'b) list -> bool
val ListLabels.remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list
val ListLabels.remove_assq : 'a -> ('a * 'b) list -> ('a * 'b) list
val ListLabels.split : ('a * 'b) list -> 'a list * 'b list
val ListLabels.combine : 'a list -> 'b list -> ('a * 'b) list
val ListLabels.sort : cmp:('a -> 'a -> int) -> 'a list -> 'a list
val ListLabels.stable_sort : cmp:('a -> 'a -> int) -> 'a list -> 'a list
val ListLabels.fast_sort : cmp:('a -> 'a -> int) -> 'a list -> 'a list
val ListLabels.sort_uniq : cmp:('a -> 'a -> int) -> 'a list -> 'a list
val ListLabels.merge : cmp:('a -> 'a -> int) -> 'a list -> 'a list -> 'a list
val ListLabels.to_seq : 'a list -> 'a Seq.t
val ListLabels.of_seq : 'a Seq.t -> 'a list

(* Unix *)
val Unix.gettimeofday : unit -> float
val Unix.time : unit -> float
val Unix.sleep : int -> unit
val Unix.sleepf : float -> unit

(* The names of OCaml 5.3 that are left out. A program that uses one is unsupported, and not wrong. *)
(* lacks Stdlib : __LOC__ __FILE__ __LINE__ __MODULE__ __POS__ __FUNCTION__ __LOC_OF__ __LINE_OF__ __POS_OF__ string_of_format format_of_string ^^ valid_float_lexem unsafe_really_input do_at_exit do_domain_local_at_exit Undefined_recursive_module format6 floatarray LargeFile. *)
(* lacks Array : Floatarray. *)
(* lacks String : get_utf_8_uchar is_valid_utf_8 get_utf_16be_uchar is_valid_utf_16be get_utf_16le_uchar is_valid_utf_16le get_int32_ne seeded_hash get_int32_be get_int32_le get_int64_ne get_int64_be get_int64_le unsafe_blit. *)
(* lacks Char : seeded_hash. *)
(* lacks Hashtbl : SeededHashedType SeededS MakeSeeded. *)
(* lacks Random : int32 int32_in_range nativeint nativeint_in_range int64 int64_in_range bits32 bits64 nativebits get_state set_state split. *)
(* lacks Printf : ikbprintf kprintf. *)
(* lacks Int : seeded_hash. *)
(* lacks Float : signaling_nan quiet_nan seeded_hash Array ArrayLabels FP_normal FP_subnormal FP_zero FP_infinite FP_nan. *)
(* lacks Bool : && || seeded_hash. *)
(* lacks Buffer : add_utf_8_uchar add_utf_16le_uchar add_utf_16be_uchar add_uint8 add_int8 add_uint16_ne add_uint16_be add_uint16_le add_int16_ne add_int16_be add_int16_le add_int32_ne add_int32_be add_int32_le add_int64_ne add_int64_be add_int64_le. *)
(* lacks Bytes : get_utf_8_uchar set_utf_8_uchar is_valid_utf_8 get_utf_16be_uchar set_utf_16be_uchar is_valid_utf_16be get_utf_16le_uchar set_utf_16le_uchar is_valid_utf_16le get_uint8 get_int8 get_uint16_ne get_uint16_be get_uint16_le get_int16_ne get_int16_be get_int16_le get_int32_ne get_int32_be get_int32_le get_int64_ne get_int64_be get_int64_le set_uint8 set_int8 set_uint16_ne set_uint16_be set_uint16_le set_int16_ne set_int16_be set_int16_le set_int32_ne set_int32_be set_int32_le set_int64_ne set_int64_be set_int64_le unsafe_blit_string unsafe_fill unsafe_escape. *)
(* lacks Seq : once transpose Forced_twice. *)
(* lacks Sys : is_regular_file mkdir rmdir backend_type runtime_variant runtime_parameters poll_actions signal set_signal sigabrt sigalrm sigfpe sighup sigill sigint sigkill sigpipe sigquit sigsegv sigterm sigusr1 sigusr2 sigchld sigcont sigstop sigtstp sigttin sigttou sigvtalrm sigprof sigbus sigpoll sigsys sigtrap sigurg sigxcpu sigxfsz catch_break development_version ocaml_release enable_runtime_warnings runtime_warnings_enabled Immediate64 backend_type signal_behavior extra_prefix extra_info ocaml_release_info Native Bytecode Other Signal_default Signal_ignore Signal_handle Plus Tilde. *)
(* lacks Random.State : full_int int_in_range int32 int32_in_range nativeint nativeint_in_range int64 int64_in_range bits32 bits64 nativebits split to_binary_string of_binary_string. *)
(* lacks Int32 : unsigned_div unsigned_rem unsigned_to_int bits_of_float float_of_bits unsigned_compare seeded_hash hash. *)
(* lacks Int64 : unsigned_div unsigned_rem unsigned_to_int of_nativeint to_nativeint bits_of_float float_of_bits unsigned_compare seeded_hash hash. *)
(* lacks Complex : sqrt exp log pow. *)
(* lacks Atomic : make_contended. *)
(* lacks Printexc : to_string_default catch register_printer use_printers raw_backtrace_entries get_raw_backtrace print_raw_backtrace raw_backtrace_to_string raise_with_backtrace get_callstack default_uncaught_exception_handler set_uncaught_exception_handler backtrace_slots backtrace_slots_of_raw_entry raw_backtrace_length get_raw_backtrace_slot convert_raw_backtrace_slot get_raw_backtrace_next_slot exn_slot_id exn_slot_name string_of_extension_constructor Slot t raw_backtrace raw_backtrace_entry backtrace_slot location raw_backtrace_slot. *)
(* lacks Format : pp_print_substring print_substring pp_print_bytes print_bytes pp_print_as print_as pp_print_substring_as print_substring_as pp_print_nothing pp_print_custom_break pp_print_if_newline print_if_newline pp_infinity pp_get_margin get_margin pp_set_max_indent set_max_indent pp_get_max_indent get_max_indent check_geometry pp_set_geometry set_geometry pp_safe_set_geometry safe_set_geometry pp_update_geometry update_geometry pp_get_geometry get_geometry pp_set_max_boxes set_max_boxes pp_get_max_boxes get_max_boxes pp_over_max_boxes over_max_boxes pp_open_tbox open_tbox pp_close_tbox close_tbox pp_set_tab set_tab pp_print_tab print_tab pp_print_tbreak print_tbreak pp_set_ellipsis_text set_ellipsis_text pp_get_ellipsis_text get_ellipsis_text pp_open_stag open_stag pp_close_stag close_stag pp_set_tags set_tags pp_set_print_tags set_print_tags pp_set_mark_tags set_mark_tags pp_get_print_tags get_print_tags pp_get_mark_tags get_mark_tags pp_set_formatter_out_channel set_formatter_out_channel pp_set_formatter_output_functions set_formatter_output_functions pp_get_formatter_output_functions get_formatter_output_functions pp_set_formatter_out_functions set_formatter_out_functions pp_get_formatter_out_functions get_formatter_out_functions pp_set_formatter_stag_functions set_formatter_stag_functions pp_get_formatter_stag_functions get_formatter_stag_functions synchronized_formatter_of_out_channel get_std_formatter get_err_formatter stdbuf get_stdbuf get_str_formatter make_formatter make_synchronized_formatter formatter_of_out_functions make_symbolic_output_buffer clear_symbolic_output_buffer get_symbolic_output_buffer flush_symbolic_output_buffer add_symbolic_output_item formatter_of_symbolic_output_buffer pp_print_iter pp_print_result pp_print_either dprintf kdprintf ikfprintf geometry stag tag formatter_out_functions formatter_stag_functions symbolic_output_item symbolic_output_buffer String_tag Output_flush Output_newline Output_string Output_spaces Output_indent. *)
(* lacks In_channel : open_gen with_open_gen close_noerr input_byte really_input_string input input_bigarray really_input really_input_bigarray seek pos length set_binary_mode is_binary_mode isatty open_flag Open_rdonly Open_wronly Open_append Open_creat Open_trunc Open_excl Open_binary Open_text Open_nonblock. *)
(* lacks Out_channel : open_gen with_open_gen close_noerr output_byte output_bytes output output_substring output_bigarray flush_all seek pos length set_binary_mode is_binary_mode set_buffered is_buffered isatty open_flag Open_rdonly Open_wronly Open_append Open_creat Open_trunc Open_excl Open_binary Open_text Open_nonblock. *)
(* lacks Filename : current_dir_name parent_dir_name is_relative is_implicit chop_suffix chop_suffix_opt chop_extension dirname null temp_file open_temp_file temp_dir get_temp_dir_name set_temp_dir_name quote quote_command. *)
(* lacks Obj : is_block is_int tag size reachable_words field set_field double_field set_double_field raw_field set_raw_field new_block dup add_offset with_tag first_non_constant_constructor_tag last_non_constant_constructor_tag forcing_tag cont_tag lazy_tag closure_tag object_tag infix_tag forward_tag no_scan_tag abstract_tag string_tag double_tag double_array_tag custom_tag int_tag out_of_heap_tag unaligned_tag Extension_constructor Ephemeron raw_data. *)
(* lacks ListLabels : t. *)
(* lacks Unix : *. *)
