(** Stdlib *)
let abs n = if n >= 0 then n + 0 else -n
let max_int = -1 lsr 1
let min_int = max_int + 1
let lnot n = n lxor -1
let abs_float x = copysign x 1.
let modf x = let whole = Float.trunc x in (if Float.is_infinite x then copysign 0. x else copysign (x -. whole) x), whole
let float = float_of_int
let truncate = int_of_float
let infinity = 1. /. 0.
let neg_infinity = -1. /. 0.
let nan = copysign (0. /. 0.) 1.
let max_float = Float.pred infinity
let min_float = ldexp 1. (-1022)
let epsilon_float = ldexp 1. (-52)
let classify_float x =
  let size = abs_float x in
  if size = 0. then FP_zero
  else if size < min_float then FP_subnormal
  else if size < infinity then FP_normal
  else if size = infinity then FP_infinite
  else FP_nan

(** Int *)
let zero = 0
let one = 1
let minus_one = -1
let neg = ( ~- )
let add = ( + )
let sub = ( - )
let mul = ( * )
let div = ( / )
let rem = ( mod )
let succ = succ
let pred = pred
let abs = abs
let max_int = max_int
let min_int = min_int
let logand = ( land )
let logor = ( lor )
let logxor = ( lxor )
let lognot = lnot
let shift_left = ( lsl )
let shift_right = ( asr )
let shift_right_logical = ( lsr )
let equal = ( = )
let compare = compare
let min = min
let max = max
let to_float = float
let of_float = truncate
let to_string = string_of_int
let hash = Hashtbl.hash

(** Float *)
let zero = 0.
let one = 1.
let minus_one = -1.
let neg = ( ~-. )
let add = ( +. )
let sub = ( -. )
let mul = ( *. )
let div = ( /. )
let rem = mod_float
let succ x = next_after x infinity
let pred x = next_after x neg_infinity
let abs = abs_float
let infinity = infinity
let neg_infinity = neg_infinity
let nan = nan
let pi = 3.141592653589793
let max_float = max_float
let min_float = min_float
let epsilon = epsilon_float
let is_finite x = abs x < infinity
let is_infinite x = abs x = infinity
let is_nan x = x <> x
let is_integer x = is_finite x && x = floor x
let of_int = float
let to_int = truncate
let of_string = float_of_string
let of_string_opt = float_of_string_opt
let to_string = string_of_float
let classify_float = classify_float
let pow = ( ** )
let sqrt = sqrt
let exp = exp
let exp2 x = 2. ** x
let log = log
let log10 = log10
let expm1 = expm1
let log1p = log1p
let cos = cos
let sin = sin
let tan = tan
let acos = acos
let asin = asin
let atan = atan
let atan2 = atan2
let hypot = hypot
let cosh = cosh
let sinh = sinh
let tanh = tanh
let acosh = acosh
let asinh = asinh
let atanh = atanh
let trunc x = copysign (floor (abs x)) x
let ceil = ceil
let floor = floor
let copy_sign = copysign
let sign_bit x = copysign 1. x < 0.
let frexp = frexp
let ldexp = ldexp
let modf = modf
let compare = compare
let equal x y = compare x y = 0
let min x y = fst (min_max x y)
let max x y = snd (min_max x y)
let min_max x y = if is_nan x || is_nan y then nan, nan else min_max_num x y
let min_num x y = fst (min_max_num x y)
let max_num x y = snd (min_max_num x y)
let min_max_num x y =
  if is_nan x then y, y else if is_nan y then x, x else if x < y || x = y && sign_bit x then x, y else y, x
let hash = Hashtbl.hash

(** Random *)
(* A linear congruential generator, of which only the high bits are used. *)
let state = ref 0
let init seed = state := seed; ignore (bits ())
let full_init seeds = init (Array.fold_left (fun seed n -> seed * 31 + n) 0 seeds)
let self_init () = ()
let bits () = state := !state * 2862933555777941757 + 3037000493037000493; !state lsr 33
let wide () = (bits () lsl 32 lxor bits () lsl 16 lxor bits ()) land max_int
let int bound = if bound <= 0 || bound >= 1 lsl 30 then invalid_arg "Random.int" else wide () mod bound
let full_int bound = if bound <= 0 then invalid_arg "Random.full_int" else wide () mod bound
let float bound = ldexp (float_of_int (wide () lsr 9)) (-53) *. bound
let bool () = bits () >= 1 lsl 29
let int_in_range low high = if low > high then invalid_arg "Random.int_in_range" else low + full_int (high - low + 1)

(** Random.State *)
(* A state takes the place of the common one for one call. *)
let using (Abstract own) f x =
  let common = !Random.state in
  Random.state := !own;
  Fun.protect (fun () -> own := !Random.state; Random.state := common) (fun () -> f x)
let make seeds = let s = make_self_init () in using s Random.full_init seeds; s
let make_self_init () = Abstract (ref 0)
let copy (Abstract own) = Abstract (ref !own)
let bits s = using s Random.bits ()
let int s = using s Random.int
let float s = using s Random.float
let bool s = using s Random.bool ()

(** Int64 *)
(* Under the constructor, an integer has all its 64 bits. Only the primitives of this module may work on it. *)
let make n = Int64 (Int64.narrowed 64 n)
let lift operation (Int64 a) (Int64 b) = make (Int64.operate operation a b)
let zero = make 0
let one = make 1
let minus_one = make (-1)
let min_int = shift_left one 63
let max_int = lognot min_int
let add = lift '+'
let sub = lift '-'
let mul = lift '*'
let div = lift '/'
let rem = lift '%'
let logand = lift '&'
let logor = lift '|'
let logxor = lift '^'
let shift_left a n = lift '<' a (make n)
let shift_right a n = lift '>' a (make n)
let shift_right_logical a n = if n = 0 then a else shift_right (logand (shift_right a 1) max_int) (n - 1)
let neg = sub zero
let lognot = logxor minus_one
let succ = add one
let pred = add minus_one
let abs a = if a < zero then neg a else a
let of_int = make
let to_int (Int64 a) = Int64.narrowed 63 a
let of_float x = make (Int64.truncate x)
let to_float (Int64 a) = float_of_int a
let to_string (Int64 a) = string_of_int a
let of_string s = match of_string_opt s with Some n -> n | None -> failwith "Int64.of_string"
let of_string_opt s = try Some (make (Int64.read 64 s)) with Failure _ -> None
let compare = compare
let equal = ( = )
let min = min
let max = max
let of_int32 (Int32 a) = make a
let to_int32 (Int64 a) = Int32.make a

(** Int32 *)
let make n = Int32 (Int64.narrowed 32 n)
let wide f a = Int64.to_int32 (f (Int64.of_int32 a))
let both f a b = wide (fun a -> f a (Int64.of_int32 b)) a
let zero = 0l
let one = 1l
let minus_one = -1l
let min_int = 0x80000000l
let max_int = 0x7fffffffl
let add = both Int64.add
let sub = both Int64.sub
let mul = both Int64.mul
let div = both Int64.div
let rem = both Int64.rem
let logand = both Int64.logand
let logor = both Int64.logor
let logxor = both Int64.logxor
let neg = wide Int64.neg
let lognot = wide Int64.lognot
let succ = wide Int64.succ
let pred = wide Int64.pred
let abs = wide Int64.abs
let shift_left (Int32 a) n = make (a lsl (n land 31))
let shift_right (Int32 a) n = make (a asr (n land 31))
let shift_right_logical (Int32 a) n = make ((a land 0xffffffff) lsr (n land 31))
let of_int = make
let to_int (Int32 a) = a
let of_float x = make (truncate x)
let to_float (Int32 a) = float_of_int a
let to_string (Int32 a) = string_of_int a
let of_string s = match of_string_opt s with Some n -> n | None -> failwith "Int32.of_string"
let of_string_opt s = try Some (make (Int64.read 32 s)) with Failure _ -> None
let compare = compare
let equal = ( = )
let min = min
let max = max

(** Complex *)
let zero = { re = 0.; im = 0. }
let one = { re = 1.; im = 0. }
let i = { re = 0.; im = 1. }
let neg a = { re = -.a.re; im = -.a.im }
let conj a = { a with im = -.a.im }
let add a b = { re = a.re +. b.re; im = a.im +. b.im }
let sub a b = add a (neg b)
let mul a b = { re = (a.re *. b.re) -. (a.im *. b.im); im = (a.re *. b.im) +. (a.im *. b.re) }
let div a b = let n = norm2 b and p = mul a (conj b) in { re = p.re /. n; im = p.im /. n }
let inv = div one
let norm2 a = (a.re *. a.re) +. (a.im *. a.im)
let norm a = hypot a.re a.im
let arg a = atan2 a.im a.re
let polar norm arg = { re = norm *. cos arg; im = norm *. sin arg }
