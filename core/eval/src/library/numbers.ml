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
