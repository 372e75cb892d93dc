(* Standard ML's Basis. `Basis` has helpers, since in the other modules an operator may take a pair. *)

(** Basis *)
let order n = if n < 0 then LESS else if n > 0 then GREATER else EQUAL
let compared (a, b) = order (compare a b)
let option = function Some x -> SOME x | None -> NONE
let within size i = if i < 0 || i >= size then raise Subscript
let sized n = if n < 0 then raise Size
let is_between low high c = low <= c && c <= high
let tabulated n f =
  sized n; let rec from i made = if i = n then List.rev made else let x = f i in
  from (i + 1) (x :: made) in
  from 0 []
let indexed l = List.mapi (fun i x -> (i, x)) l
let foldi f start l = List.fold_left (fun made (i, x) -> f (i, x, made)) start l
let part s i n = if i < 0 || n < 0 || i > String.length s - n then raise Subscript else String.sub s i n
let rest s i = part s i (String.length s - i)
let letters s = List.init (String.length s) (String.get s)
let text l = String.concat "" (List.map (String.make 1) l)
let span p l =
  let rec go taken = function x :: l when p x -> go (x :: taken) l | l -> (List.rev taken, l) in
  go [] l
let digit c = is_between '0' '9' c
let space c = c = ' ' || is_between '\t' '\r' c
let signed l = match l with ('~' | '-') :: l -> ("-", l) | '+' :: l -> ("", l) | l -> ("", l)
let tilde s = String.map (fun c -> if c = '-' then '~' else c) s
let read_int s =
  let sign, l = signed (snd (span space (letters s))) in
  match fst (span digit l) with [] -> NONE
  | l -> (try SOME (int_of_string (sign ^ text l)) with Failure _ -> raise Overflow)
let read_real s =
  let sign, l = signed (snd (span space (letters s))) in
  let whole, l = span digit l in
  let fraction, l = match l with '.' :: l -> span digit l
  | l -> ([], l) in
  let power = match l with ('e'
  | 'E') :: l -> let sign, l = signed l in sign ^ "0" ^ text (fst (span digit l))
  | _ -> "0" in
  if whole = [] && fraction = [] then NONE else SOME (float_of_string (sign ^ "0" ^ text whole ^ "." ^ text fraction ^ "e" ^ power))
let whole x =
  if x <> x then raise Domain else if abs_float x >= 4611686018427387904. then raise Overflow else int_of_float x
let nearest x = let up = floor (x +. 0.5) in if up -. x = 0.5 && mod_float up 2. <> 0. then up -. 1. else up
let escaped c =
  match c with '\\' -> "\\\\"
  | '"' -> "\\\""
  | ' ' .. '~' -> String.make 1 c
  | '\007' .. '\r' -> "\\" ^ String.sub "abtnvfr" (Char.code c - 7) 1
  | '\000' .. '\031' -> "\\^" ^ String.make 1 (Char.chr (Char.code c + 64))
  | _ -> "\\" ^ string_of_int (Char.code c)
let is_at s i piece =
  i >= 0 && i + String.length piece <= String.length s && String.sub s i (String.length piece) = piece
let fields p s =
  let rec go found l = match span (fun c -> not (p c)) l with (field, []) -> List.rev (text field :: found)
  | (field, _ :: l) -> go (text field :: found) l in
  go [] (letters s)
let radix base n =
  let rec go n s = let s = String.sub "0123456789ABCDEF" (abs (n mod base)) 1 ^ s in
  if n / base = 0 then s else go (n / base) s in
  (if n < 0 then "~" else "") ^ go n ""
let digits = function SOME n -> sized n; n | NONE -> 6
let scientific n x =
  match String.split_on_char 'e' (Printf.digits 'e' n x) with [digits; power] -> digits ^ "E" ^ string_of_int (int_of_string power)
  | _ -> ""
let real_format format x =
  match format with StringCvt.FIX n when x -. x = 0. -> tilde (Printf.digits 'f' (digits n) x)
  | StringCvt.SCI n when x -. x = 0. -> tilde (scientific (digits n) x)
  | StringCvt.GEN (SOME n) -> Basis.real_text n x
  | _ -> Basis.real_text 12 x
let padding c n s = String.make (max 0 (n - String.length s)) c
let modify f a = Array.iteri (fun i x -> a.(i) <- f (i, x)) a
let copy_into a at l =
  if at < 0 || at + List.length l > Array.length a then raise Subscript else List.iteri (fun i x -> a.(at + i) <- x) l
let sign n = compare n 0
let lesser (a, b) = if b < a then b else a
let greater (a, b) = if b > a then b else a
let absolute x = if x < Basis.subtract x x then Basis.negate x else x
let quotient (a, b) = if b = 0 then raise Div else if b = -1 then Basis.negate a else a / b
let remainder (a, b) = if b = 0 then raise Div else a mod b

(** Sml *)
let ( + ) (a, b) = Basis.add a b
let ( - ) (a, b) = Basis.subtract a b
let ( * ) (a, b) = Basis.multiply a b
let negate = Basis.negate
let abs = Basis.absolute
let ( / ) (a, b) = a /. b
let div (a, b) = Basis.divide a b
let ( mod ) (a, b) = Basis.modulo a b
let ( < ) (a, b) = a < b
let ( > ) (a, b) = a > b
let ( <= ) (a, b) = a <= b
let ( >= ) (a, b) = a >= b
let ( = ) (a, b) = Basis.equal a b
let ( <> ) (a, b) = not (Basis.equal a b)
let cons (x, l) = x :: l
let ( @ ) (a, b) = a @ b
let ( ^ ) (a, b) = a ^ b
let ( := ) (r, x) = r := x
let andalso (a, b) = a && b
let orelse (a, b) = a || b
let o (f, g) x = f (g x)
let before (x, _) = x
let exnName = Basis.exception_name
let exnMessage = Basis.exception_text
let print = print_string
let app = Sml.List.app
let foldl = Sml.List.foldl
let foldr = Sml.List.foldr
let hd = Sml.List.hd
let length = Sml.List.length
let map = Sml.List.map
let null = Sml.List.null
let rev = Sml.List.rev
let tl = Sml.List.tl
let getOpt = Sml.Option.getOpt
let isSome = Sml.Option.isSome
let valOf = Sml.Option.valOf
let chr = Sml.Char.chr
let ord = Sml.Char.ord
let concat = Sml.String.concat
let explode = Sml.String.explode
let implode = Sml.String.implode
let size = Sml.String.size
let str = Sml.String.str
let substring = Sml.String.substring
let ceil = Sml.Real.ceil
let floor = Sml.Real.floor
let real = Sml.Real.fromInt
let round = Sml.Real.round
let trunc = Sml.Real.trunc
let vector = Sml.Vector.fromList

(** Sml.General *)
let ( ! ) = Stdlib.( ! )
let ( := ) = Sml.( := )
let o = Sml.o
let before = Sml.before
let ignore = Stdlib.ignore
let exnName = Sml.exnName
let exnMessage = Sml.exnMessage

(** Sml.Bool *)
let not = Stdlib.not
let toString = string_of_bool
let fromString s =
  let s = String.lowercase_ascii (String.trim s) in
  if Basis.is_at s 0 "true" then SOME true else if Basis.is_at s 0 "false" then SOME false else NONE

(** Sml.Option *)
let getOpt = function (SOME x, _) | (NONE, x) -> x
let isSome = function SOME _ -> true | NONE -> false
let valOf = function SOME x -> x | NONE -> raise Option
let filter p x = if p x then SOME x else NONE
let join o = getOpt (o, NONE)
let app f o = ignore (map f o)
let map f = function SOME x -> SOME (f x) | NONE -> NONE
let mapPartial f o = join (map f o)
let compose (f, g) x = map f (g x)
let composePartial (f, g) x = mapPartial f (g x)

(** Sml.List *)
let null = function [] -> true | _ :: _ -> false
let length = Stdlib.List.length
let ( @ ) = Sml.( @ )
let hd = function x :: _ -> x | [] -> raise List.Empty
let tl = function _ :: l -> l | [] -> raise List.Empty
let last l = hd (rev l)
let getItem = function x :: l -> SOME (x, l) | [] -> NONE
let nth (l, n) = match drop (l, n) with x :: _ -> x | [] -> raise Subscript
let take (l, n) =
  let rec go taken l n = match l with _ when n = 0 -> rev taken
  | x :: l when n > 0 -> go (x :: taken) l (n - 1)
  | _ -> raise Subscript in
  go [] l n
let rec drop (l, n) =
  match l with _ when n = 0 -> l | _ :: l when n > 0 -> drop (l, n - 1) | _ -> raise Subscript
let rev = List.rev
let concat = List.concat
let revAppend (a, b) = List.rev_append a b
let app = List.iter
let map f l = rev (List.rev_map f l)
let mapPartial f l = List.filter_map (fun x -> match f x with SOME y -> Some y | NONE -> None) l
let find p l = Basis.option (List.find_opt p l)
let filter = List.filter
let partition = List.partition
let foldl f start l = List.fold_left (fun made x -> f (x, made)) start l
let foldr f start l = foldl f start (rev l)
let exists = List.exists
let all = List.for_all
let tabulate (n, f) = Basis.tabulated n f
let collate f (a, b) =
  Basis.order (List.compare (fun x y -> match f (x, y) with LESS -> -1 | EQUAL -> 0 | GREATER -> 1) a b)

(** Sml.ListPair *)
let zip (a, b) =
  let rec go made = function (x :: a, y :: b) -> go ((x, y) :: made) (a, b)
  | _ -> List.rev made in
  go [] (a, b)
let zipEq (a, b) = if List.length a = List.length b then zip (a, b) else raise ListPair.UnequalLengths
let unzip = List.split
let app f both = List.iter f (zip both)
let appEq f both = app f both; ignore (zipEq both)
let map f both = Sml.map f (zip both)
let mapEq f both = Sml.map f (zipEq both)
let foldl f start both = Basis.foldi f start (zip both)
let foldr f start both = Basis.foldi f start (List.rev (zip both))
let foldlEq f start both = Basis.foldi f start (zipEq both)
let foldrEq f start both = Basis.foldi f start (List.rev (zipEq both))
let all p both = List.for_all p (zip both)
let exists p both = List.exists p (zip both)
let allEq p (a, b) = List.length a = List.length b && all p (a, b)

(** Sml.Int *)
let ( + ) = Sml.( + )
let ( - ) = Sml.( - )
let ( * ) = Sml.( * )
let negate = Basis.negate
let div = Sml.div
let ( mod ) = Sml.( mod )
let quot = Basis.quotient
let rem = Basis.remainder
let ( < ) = Sml.( < )
let ( <= ) = Sml.( <= )
let ( > ) = Sml.( > )
let ( >= ) = Sml.( >= )
let compare = Basis.compared
let abs = Basis.absolute
let min = Basis.lesser
let max = Basis.greater
let sign = Basis.sign
let sameSign (a, b) = sign a = sign b
let minInt = SOME min_int
let maxInt = SOME max_int
let precision = SOME 63
let toInt n = n
let fromInt n = n
let toString = Basis.radix 10
let fromString = Basis.read_int
let fmt base =
  Basis.radix (match base with StringCvt.BIN -> 2
  | StringCvt.OCT -> 8
  | StringCvt.DEC -> 10
  | StringCvt.HEX -> 16)

(** Sml.Real *)
let ( + ) = Sml.( + )
let ( - ) = Sml.( - )
let ( * ) = Sml.( * )
let ( / ) = Sml.( / )
let negate = Basis.negate
let ( < ) = Sml.( < )
let ( <= ) = Sml.( <= )
let ( > ) = Sml.( > )
let ( >= ) = Sml.( >= )
let compare = Basis.compared
let ( == ) (a, b) = a = b
let ( != ) (a, b) = a <> b
let abs = abs_float
let rem (a, b) = mod_float a b
let min (a, b) = Float.min_num a b
let max (a, b) = Float.max_num a b
let sign x = if isNan x then raise Domain else Stdlib.compare x 0.
let isNan = Float.is_nan
let isFinite = Float.is_finite
let posInf = infinity
let negInf = neg_infinity
let maxFinite = max_float
let minPos = 5e-324
let fromInt = float_of_int
let floor x = Basis.whole (realFloor x)
let ceil x = Basis.whole (realCeil x)
let trunc = Basis.whole
let round x = Basis.whole (Basis.nearest x)
let realFloor = Stdlib.floor
let realCeil = Stdlib.ceil
let realTrunc = Float.trunc
let realRound = Basis.nearest
let realMod x = x -. Float.trunc x
let toString = Basis.real_text 12
let fromString = Basis.read_real
let fmt = Basis.real_format

(** Sml.Math *)
let pi = Float.pi
let e = exp 1.
let sqrt = sqrt
let sin = sin
let cos = cos
let tan = tan
let asin = asin
let acos = acos
let atan = atan
let atan2 (a, b) = atan2 a b
let exp = exp
let pow (a, b) = a ** b
let ln = log
let log10 = log10
let sinh = sinh
let cosh = cosh
let tanh = tanh

(** Sml.Char *)
let ord = int_of_char
let chr n = if Basis.is_between 0 255 n then Char.chr n else raise Chr
let succ c = chr (ord c + 1)
let pred c = chr (ord c - 1)
let minChar = '\000'
let maxChar = '\255'
let maxOrd = 255
let ( < ) = Sml.( < )
let ( <= ) = Sml.( <= )
let ( > ) = Sml.( > )
let ( >= ) = Sml.( >= )
let compare = Basis.compared
let contains = String.contains
let notContains s c = not (contains s c)
let isAscii = Basis.is_between '\000' '\127'
let isAlpha c = isUpper c || isLower c
let isAlphaNum c = isAlpha c || isDigit c
let isCntrl c = isAscii c && not (isPrint c)
let isDigit = Basis.digit
let isGraph = Basis.is_between '!' '~'
let isHexDigit c = isDigit c || Basis.is_between 'a' 'f' (toLower c)
let isLower = Basis.is_between 'a' 'z'
let isPrint = Basis.is_between ' ' '~'
let isPunct c = isGraph c && not (isAlphaNum c)
let isSpace = Basis.space
let isUpper = Basis.is_between 'A' 'Z'
let toLower = Char.lowercase_ascii
let toUpper = Char.uppercase_ascii
let toString = Basis.escaped

(** Sml.String *)
let size = String.length
let sub (s, i) = Basis.within (size s) i; s.[i]
let extract = function (s, i, SOME n) -> Basis.part s i n | (s, i, NONE) -> Basis.rest s i
let substring (s, i, n) = Basis.part s i n
let ( ^ ) = Sml.( ^ )
let concat = String.concat ""
let concatWith = String.concat
let str = String.make 1
let implode = Basis.text
let explode = Basis.letters
let map f s = implode (Sml.map f (explode s))
let translate f s = concat (Sml.map f (explode s))
let tokens p s = List.filter (fun field -> field <> "") (fields p s)
let fields = Basis.fields
let isPrefix piece s = Basis.is_at s 0 piece
let isSuffix piece s = Basis.is_at s (size s - size piece) piece
let isSubstring piece s = List.exists (fun i -> Basis.is_at s i piece) (List.init (size s + 1) Fun.id)
let ( < ) = Sml.( < )
let ( <= ) = Sml.( <= )
let ( > ) = Sml.( > )
let ( >= ) = Sml.( >= )
let compare = Basis.compared
let collate f (a, b) = Sml.List.collate f (explode a, explode b)
let toString = translate Basis.escaped

(** Sml.Substring *)
let full s = Abstract s
let substring part = full (Sml.substring part)
let extract part = full (Sml.String.extract part)
let string (Abstract s) = s
let size s = String.length (string s)
let isEmpty s = size s = 0
let sub (s, i) = Sml.String.sub (string s, i)
let first s = if isEmpty s then NONE else SOME (sub (s, 0))
let getc s = if isEmpty s then NONE else SOME (sub (s, 0), triml 1 s)
let triml n s = extract (string s, min n (size s), NONE)
let trimr n s = substring (string s, 0, max 0 (size s - n))
let slice (s, i, n) = extract (string s, i, n)
let splitAt (s, i) = (slice (s, 0, SOME i), triml i s)
let splitl p s = splitAt (s, List.length (fst (Basis.span p (explode s))))
let splitr p s = splitAt (s, List.length (snd (Basis.span p (List.rev (explode s)))))
let takel p s = fst (splitl p s)
let dropl p s = snd (splitl p s)
let taker p s = snd (splitr p s)
let dropr p s = fst (splitr p s)
let explode s = Basis.letters (string s)
let concat l = Sml.concat (List.map string l)
let isPrefix piece s = Sml.String.isPrefix piece (string s)
let compare (a, b) = Basis.compared (string a, string b)
let tokens p s = List.map full (Sml.String.tokens p (string s))
let fields p s = List.map full (Basis.fields p (string s))
let position piece s =
  let rec from i = if i = size s || Basis.is_at (string s) i piece then i else from (i + 1) in splitAt (s, from 0)
let app f s = List.iter f (explode s)
let foldl f start s = Sml.foldl f start (explode s)
let foldr f start s = Sml.foldr f start (explode s)

(** Sml.StringCvt *)
let padLeft c n s = Basis.padding c n s ^ s
let padRight c n s = s ^ Basis.padding c n s

(** Sml.Array *)
let array (n, x) = Basis.sized n; Array.make n x
let fromList = Array.of_list
let tabulate (n, f) = fromList (Basis.tabulated n f)
let length = Array.length
let sub (a, i) = Basis.within (length a) i; a.(i)
let update (a, i, x) = Basis.within (length a) i; a.(i) <- x
let vector a = Vector (Array.copy a)
let copy { src; dst; di } = Basis.copy_into dst di (Array.to_list src)
let copyVec { src = Vector src; dst; di } = Basis.copy_into dst di (Array.to_list src)
let modify f = Basis.modify (fun (_, x) -> f x)
let modifyi = Basis.modify
let app = Array.iter
let appi f = Array.iteri (fun i x -> f (i, x))
let foldl f start a = Sml.foldl f start (Array.to_list a)
let foldr f start a = Sml.foldr f start (Array.to_list a)
let foldli f start a = Basis.foldi f start (Basis.indexed (Array.to_list a))
let foldri f start a = Basis.foldi f start (List.rev (Basis.indexed (Array.to_list a)))
let find p a = Sml.List.find p (Array.to_list a)
let findi p a = Sml.List.find p (Basis.indexed (Array.to_list a))
let exists = Array.exists
let all = Array.for_all
let collate f (a, b) = Sml.List.collate f (Array.to_list a, Array.to_list b)

(** Sml.Vector *)
let fromList l = Vector (Array.of_list l)
let tabulate (n, f) = fromList (Basis.tabulated n f)
let length (Vector a) = Array.length a
let sub (Vector a, i) = Sml.Array.sub (a, i)
let update (Vector a, i, x) = let a = Array.copy a in Sml.Array.update (a, i, x); Vector a
let concat l = Vector (Array.concat (List.map (fun (Vector a) -> a) l))
let map f (Vector a) = fromList (Sml.map f (Array.to_list a))
let mapi f (Vector a) = fromList (Sml.map f (Basis.indexed (Array.to_list a)))
let app f (Vector a) = Sml.Array.app f a
let appi f (Vector a) = Sml.Array.appi f a
let foldl f start (Vector a) = Sml.Array.foldl f start a
let foldr f start (Vector a) = Sml.Array.foldr f start a
let foldli f start (Vector a) = Sml.Array.foldli f start a
let foldri f start (Vector a) = Sml.Array.foldri f start a
let find p (Vector a) = Sml.Array.find p a
let findi p (Vector a) = Sml.Array.findi p a
let exists p (Vector a) = Array.exists p a
let all p (Vector a) = Array.for_all p a
let collate f (Vector a, Vector b) = Sml.Array.collate f (a, b)

(** Sml.Array2 *)
let array (rows, columns, x) =
  Basis.sized columns; Abstract (Sml.Array.tabulate (rows, fun _ -> Array.make columns x), columns)
let fromList l =
  let columns = match l with [] -> 0
  | row :: _ -> List.length row in
  if List.exists (fun row -> List.length row <> columns) l then raise Size else Abstract (Array.of_list (List.map Array.of_list l), columns)
let sub (Abstract (a, _), i, j) = Sml.Array.sub (Sml.Array.sub (a, i), j)
let update (Abstract (a, _), i, j, x) = Sml.Array.update (Sml.Array.sub (a, i), j, x)
let dimensions (Abstract (a, columns)) = (Array.length a, columns)
let nRows a = fst (dimensions a)
let nCols a = snd (dimensions a)

(** Sml.TextIO *)
let print = Sml.print
let stdIn = stdin
let stdOut = stdout
let stdErr = stderr
let output (out, s) = output_string out s
let output1 (out, c) = output_char out c
let flushOut = flush
let closeOut = flush
let closeIn = flush
let openIn = open_in
let openString = open_in
let openOut = open_out
let openAppend = open_out
let input = input_line
let input1 = input_line
let inputN = input_line
let inputAll = input_line
let inputLine = input_line
let lookahead = input_line
let endOfStream = input_line
