(* What the system `dimensions` adds to each syntax's library, or gives a more general type. *)
val kg : float<kg>
val m : float<m>
val s : float<s>
val ampere : float<A>
val kelvin : float<K>
val mol : float<mol>
val cd : float<cd>

val add : float<'u> -> float<'u> -> float<'u>
val sub : float<'u> -> float<'u> -> float<'u>
val mul : float<'u> -> float<'v> -> float<'u 'v>
val div : float<'u> -> float<'v> -> float<'u/'v>
val sqrt : float<'u^2> -> float<'u>

val ( ~-. ) : float<'u> -> float<'u>
val ( ~+. ) : float<'u> -> float<'u>
val ( +. ) : float<'u> -> float<'u> -> float<'u>
val ( -. ) : float<'u> -> float<'u> -> float<'u>
val ( *. ) : float<'u> -> float<'v> -> float<'u 'v>
val ( /. ) : float<'u> -> float<'v> -> float<'u/'v>
val abs_float : float<'u> -> float<'u>
val mod_float : float<'u> -> float<'u> -> float<'u>
val hypot : float<'u> -> float<'u> -> float<'u>
val atan2 : float<'u> -> float<'u> -> float
val copysign : float<'u> -> float<'v> -> float<'u>
val infinity : float<'u>
val neg_infinity : float<'u>
val nan : float<'u>

val Float.zero : float<'u>
val Float.infinity : float<'u>
val Float.neg_infinity : float<'u>
val Float.nan : float<'u>
val Float.neg : float<'u> -> float<'u>
val Float.abs : float<'u> -> float<'u>
val Float.add : float<'u> -> float<'u> -> float<'u>
val Float.sub : float<'u> -> float<'u> -> float<'u>
val Float.mul : float<'u> -> float<'v> -> float<'u 'v>
val Float.div : float<'u> -> float<'v> -> float<'u/'v>
val Float.rem : float<'u> -> float<'u> -> float<'u>
val Float.fma : float<'u> -> float<'v> -> float<'u 'v> -> float<'u 'v>
val Float.sqrt : float<'u^2> -> float<'u>
val Float.cbrt : float<'u^3> -> float<'u>
val Float.hypot : float<'u> -> float<'u> -> float<'u>
val Float.atan2 : float<'u> -> float<'u> -> float
val Float.copy_sign : float<'u> -> float<'v> -> float<'u>
val Float.min : float<'u> -> float<'u> -> float<'u>
val Float.max : float<'u> -> float<'u> -> float<'u>
val Float.compare : float<'u> -> float<'u> -> int
val Float.equal : float<'u> -> float<'u> -> bool
val Float.is_finite : float<'u> -> bool
val Float.is_infinite : float<'u> -> bool
val Float.is_nan : float<'u> -> bool
