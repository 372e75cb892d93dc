(* The part of Standard ML's Basis library that programs may use, in OCaml's notation. *)
(* One item a line, with qualified names. A test has Poly/ML confirm each value. *)
(* 'sort_eq admits equality; 'sort_num is int or real; 'sort_ord is one of those, or char or string. *)

type real = float
type 'a option = NONE | SOME of 'a
type order = LESS | EQUAL | GREATER
type 'a ref
type 'a vector
type substring
type 'a Array2.array
type TextIO.instream
type TextIO.outstream
type StringCvt.radix = StringCvt.BIN | StringCvt.OCT | StringCvt.DEC | StringCvt.HEX
type StringCvt.realfmt = StringCvt.SCI of int option | StringCvt.FIX of int option | StringCvt.GEN of int option | StringCvt.EXACT
type 'a Array.array = 'a array
type Bool.bool = bool
type Char.char = char
type General.order = order
type Int.int = int
type 'a List.list = 'a list
type 'a Option.option = 'a option
type Real.real = real
type String.string = string
type Substring.substring = substring
type 'a Vector.vector = 'a vector

exception Bind
exception Chr
exception Div
exception Domain
exception Fail of string
exception Match
exception Option
exception Overflow
exception Size
exception Span
exception Subscript
exception List.Empty
exception ListPair.UnequalLengths

val + : 'sort_num * 'sort_num -> 'sort_num
val - : 'sort_num * 'sort_num -> 'sort_num
val * : 'sort_num * 'sort_num -> 'sort_num
val ~ : 'sort_num -> 'sort_num
val abs : 'sort_num -> 'sort_num
val / : real * real -> real
val div : int * int -> int
val mod : int * int -> int
val < : 'sort_ord * 'sort_ord -> bool
val > : 'sort_ord * 'sort_ord -> bool
val <= : 'sort_ord * 'sort_ord -> bool
val >= : 'sort_ord * 'sort_ord -> bool
val = : 'sort_eq * 'sort_eq -> bool
val <> : 'sort_eq * 'sort_eq -> bool
val :: : 'a * 'a list -> 'a list
val @ : 'a list * 'a list -> 'a list
val ^ : string * string -> string
val := : 'a ref * 'a -> unit
val ! : 'a ref -> 'a
val ref : 'a -> 'a ref
val not : bool -> bool
val ignore : 'a -> unit
val raise : exn -> 'a
val andalso : bool * bool -> bool
val orelse : bool * bool -> bool
val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
val before : 'a * unit -> 'a
val exnName : exn -> string
val exnMessage : exn -> string
val print : string -> unit
val app : ('a -> unit) -> 'a list -> unit
val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
val hd : 'a list -> 'a
val length : 'a list -> int
val map : ('a -> 'b) -> 'a list -> 'b list
val null : 'a list -> bool
val rev : 'a list -> 'a list
val tl : 'a list -> 'a list
val getOpt : 'a option * 'a -> 'a
val isSome : 'a option -> bool
val valOf : 'a option -> 'a
val chr : int -> char
val ord : char -> int
val concat : string list -> string
val explode : string -> char list
val implode : char list -> string
val size : string -> int
val str : char -> string
val substring : string * int * int -> string
val ceil : real -> int
val floor : real -> int
val real : int -> real
val round : real -> int
val trunc : real -> int
val vector : 'a list -> 'a vector

val General.! : 'a ref -> 'a
val General.:= : 'a ref * 'a -> unit
val General.o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
val General.before : 'a * unit -> 'a
val General.ignore : 'a -> unit
val General.exnName : exn -> string
val General.exnMessage : exn -> string

val Bool.not : bool -> bool
val Bool.toString : bool -> string
val Bool.fromString : string -> bool option

val Option.getOpt : 'a option * 'a -> 'a
val Option.isSome : 'a option -> bool
val Option.valOf : 'a option -> 'a
val Option.filter : ('a -> bool) -> 'a -> 'a option
val Option.join : 'a option option -> 'a option
val Option.app : ('a -> unit) -> 'a option -> unit
val Option.map : ('a -> 'b) -> 'a option -> 'b option
val Option.mapPartial : ('a -> 'b option) -> 'a option -> 'b option
val Option.compose : ('a -> 'b) * ('c -> 'a option) -> 'c -> 'b option
val Option.composePartial : ('a -> 'b option) * ('c -> 'a option) -> 'c -> 'b option

val List.null : 'a list -> bool
val List.length : 'a list -> int
val List.@ : 'a list * 'a list -> 'a list
val List.hd : 'a list -> 'a
val List.tl : 'a list -> 'a list
val List.last : 'a list -> 'a
val List.getItem : 'a list -> ('a * 'a list) option
val List.nth : 'a list * int -> 'a
val List.take : 'a list * int -> 'a list
val List.drop : 'a list * int -> 'a list
val List.rev : 'a list -> 'a list
val List.concat : 'a list list -> 'a list
val List.revAppend : 'a list * 'a list -> 'a list
val List.app : ('a -> unit) -> 'a list -> unit
val List.map : ('a -> 'b) -> 'a list -> 'b list
val List.mapPartial : ('a -> 'b option) -> 'a list -> 'b list
val List.find : ('a -> bool) -> 'a list -> 'a option
val List.filter : ('a -> bool) -> 'a list -> 'a list
val List.partition : ('a -> bool) -> 'a list -> 'a list * 'a list
val List.foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
val List.foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
val List.exists : ('a -> bool) -> 'a list -> bool
val List.all : ('a -> bool) -> 'a list -> bool
val List.tabulate : int * (int -> 'a) -> 'a list
val List.collate : ('a * 'a -> order) -> 'a list * 'a list -> order

val ListPair.zip : 'a list * 'b list -> ('a * 'b) list
val ListPair.zipEq : 'a list * 'b list -> ('a * 'b) list
val ListPair.unzip : ('a * 'b) list -> 'a list * 'b list
val ListPair.app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
val ListPair.appEq : ('a * 'b -> unit) -> 'a list * 'b list -> unit
val ListPair.map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
val ListPair.mapEq : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
val ListPair.foldl : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
val ListPair.foldr : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
val ListPair.foldlEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
val ListPair.foldrEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
val ListPair.all : ('a * 'b -> bool) -> 'a list * 'b list -> bool
val ListPair.exists : ('a * 'b -> bool) -> 'a list * 'b list -> bool
val ListPair.allEq : ('a * 'b -> bool) -> 'a list * 'b list -> bool

val Int.+ : int * int -> int
val Int.- : int * int -> int
val Int.* : int * int -> int
val Int.~ : int -> int
val Int.div : int * int -> int
val Int.mod : int * int -> int
val Int.quot : int * int -> int
val Int.rem : int * int -> int
val Int.< : int * int -> bool
val Int.<= : int * int -> bool
val Int.> : int * int -> bool
val Int.>= : int * int -> bool
val Int.compare : int * int -> order
val Int.abs : int -> int
val Int.min : int * int -> int
val Int.max : int * int -> int
val Int.sign : int -> int
val Int.sameSign : int * int -> bool
val Int.minInt : int option
val Int.maxInt : int option
val Int.precision : int option
val Int.toInt : int -> int
val Int.fromInt : int -> int
val Int.toString : int -> string
val Int.fromString : string -> int option
val Int.fmt : StringCvt.radix -> int -> string

val Real.+ : real * real -> real
val Real.- : real * real -> real
val Real.* : real * real -> real
val Real./ : real * real -> real
val Real.~ : real -> real
val Real.< : real * real -> bool
val Real.<= : real * real -> bool
val Real.> : real * real -> bool
val Real.>= : real * real -> bool
val Real.compare : real * real -> order
val Real.== : real * real -> bool
val Real.!= : real * real -> bool
val Real.abs : real -> real
val Real.rem : real * real -> real
val Real.min : real * real -> real
val Real.max : real * real -> real
val Real.sign : real -> int
val Real.isNan : real -> bool
val Real.isFinite : real -> bool
val Real.posInf : real
val Real.negInf : real
val Real.maxFinite : real
val Real.minPos : real
val Real.fromInt : int -> real
val Real.floor : real -> int
val Real.ceil : real -> int
val Real.trunc : real -> int
val Real.round : real -> int
val Real.realFloor : real -> real
val Real.realCeil : real -> real
val Real.realTrunc : real -> real
val Real.realRound : real -> real
val Real.realMod : real -> real
val Real.toString : real -> string
val Real.fromString : string -> real option
val Real.fmt : StringCvt.realfmt -> real -> string

val Math.pi : real
val Math.e : real
val Math.sqrt : real -> real
val Math.sin : real -> real
val Math.cos : real -> real
val Math.tan : real -> real
val Math.asin : real -> real
val Math.acos : real -> real
val Math.atan : real -> real
val Math.atan2 : real * real -> real
val Math.exp : real -> real
val Math.pow : real * real -> real
val Math.ln : real -> real
val Math.log10 : real -> real
val Math.sinh : real -> real
val Math.cosh : real -> real
val Math.tanh : real -> real

val Char.ord : char -> int
val Char.chr : int -> char
val Char.succ : char -> char
val Char.pred : char -> char
val Char.minChar : char
val Char.maxChar : char
val Char.maxOrd : int
val Char.< : char * char -> bool
val Char.<= : char * char -> bool
val Char.> : char * char -> bool
val Char.>= : char * char -> bool
val Char.compare : char * char -> order
val Char.contains : string -> char -> bool
val Char.notContains : string -> char -> bool
val Char.isAscii : char -> bool
val Char.isAlpha : char -> bool
val Char.isAlphaNum : char -> bool
val Char.isCntrl : char -> bool
val Char.isDigit : char -> bool
val Char.isGraph : char -> bool
val Char.isHexDigit : char -> bool
val Char.isLower : char -> bool
val Char.isPrint : char -> bool
val Char.isPunct : char -> bool
val Char.isSpace : char -> bool
val Char.isUpper : char -> bool
val Char.toLower : char -> char
val Char.toUpper : char -> char
val Char.toString : char -> string

val String.size : string -> int
val String.sub : string * int -> char
val String.extract : string * int * int option -> string
val String.substring : string * int * int -> string
val String.^ : string * string -> string
val String.concat : string list -> string
val String.concatWith : string -> string list -> string
val String.str : char -> string
val String.implode : char list -> string
val String.explode : string -> char list
val String.map : (char -> char) -> string -> string
val String.translate : (char -> string) -> string -> string
val String.tokens : (char -> bool) -> string -> string list
val String.fields : (char -> bool) -> string -> string list
val String.isPrefix : string -> string -> bool
val String.isSuffix : string -> string -> bool
val String.isSubstring : string -> string -> bool
val String.< : string * string -> bool
val String.<= : string * string -> bool
val String.> : string * string -> bool
val String.>= : string * string -> bool
val String.compare : string * string -> order
val String.collate : (char * char -> order) -> string * string -> order
val String.toString : string -> string

val Substring.full : string -> substring
val Substring.substring : string * int * int -> substring
val Substring.extract : string * int * int option -> substring
val Substring.string : substring -> string
val Substring.size : substring -> int
val Substring.isEmpty : substring -> bool
val Substring.sub : substring * int -> char
val Substring.first : substring -> char option
val Substring.getc : substring -> (char * substring) option
val Substring.triml : int -> substring -> substring
val Substring.trimr : int -> substring -> substring
val Substring.slice : substring * int * int option -> substring
val Substring.splitAt : substring * int -> substring * substring
val Substring.splitl : (char -> bool) -> substring -> substring * substring
val Substring.splitr : (char -> bool) -> substring -> substring * substring
val Substring.takel : (char -> bool) -> substring -> substring
val Substring.dropl : (char -> bool) -> substring -> substring
val Substring.taker : (char -> bool) -> substring -> substring
val Substring.dropr : (char -> bool) -> substring -> substring
val Substring.explode : substring -> char list
val Substring.concat : substring list -> string
val Substring.isPrefix : string -> substring -> bool
val Substring.compare : substring * substring -> order
val Substring.tokens : (char -> bool) -> substring -> substring list
val Substring.fields : (char -> bool) -> substring -> substring list
val Substring.position : string -> substring -> substring * substring
val Substring.app : (char -> unit) -> substring -> unit
val Substring.foldl : (char * 'a -> 'a) -> 'a -> substring -> 'a
val Substring.foldr : (char * 'a -> 'a) -> 'a -> substring -> 'a

val StringCvt.padLeft : char -> int -> string -> string
val StringCvt.padRight : char -> int -> string -> string

val Array.array : int * 'a -> 'a array
val Array.fromList : 'a list -> 'a array
val Array.tabulate : int * (int -> 'a) -> 'a array
val Array.length : 'a array -> int
val Array.sub : 'a array * int -> 'a
val Array.update : 'a array * int * 'a -> unit
val Array.vector : 'a array -> 'a vector
val Array.copy : { src : 'a array; dst : 'a array; di : int } -> unit
val Array.copyVec : { src : 'a vector; dst : 'a array; di : int } -> unit
val Array.modify : ('a -> 'a) -> 'a array -> unit
val Array.modifyi : (int * 'a -> 'a) -> 'a array -> unit
val Array.app : ('a -> unit) -> 'a array -> unit
val Array.appi : (int * 'a -> unit) -> 'a array -> unit
val Array.foldl : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
val Array.foldr : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
val Array.foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
val Array.foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
val Array.find : ('a -> bool) -> 'a array -> 'a option
val Array.findi : (int * 'a -> bool) -> 'a array -> (int * 'a) option
val Array.exists : ('a -> bool) -> 'a array -> bool
val Array.all : ('a -> bool) -> 'a array -> bool
val Array.collate : ('a * 'a -> order) -> 'a array * 'a array -> order

val Vector.fromList : 'a list -> 'a vector
val Vector.tabulate : int * (int -> 'a) -> 'a vector
val Vector.length : 'a vector -> int
val Vector.sub : 'a vector * int -> 'a
val Vector.update : 'a vector * int * 'a -> 'a vector
val Vector.concat : 'a vector list -> 'a vector
val Vector.map : ('a -> 'b) -> 'a vector -> 'b vector
val Vector.mapi : (int * 'a -> 'b) -> 'a vector -> 'b vector
val Vector.app : ('a -> unit) -> 'a vector -> unit
val Vector.appi : (int * 'a -> unit) -> 'a vector -> unit
val Vector.foldl : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
val Vector.foldr : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
val Vector.foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
val Vector.foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
val Vector.find : ('a -> bool) -> 'a vector -> 'a option
val Vector.findi : (int * 'a -> bool) -> 'a vector -> (int * 'a) option
val Vector.exists : ('a -> bool) -> 'a vector -> bool
val Vector.all : ('a -> bool) -> 'a vector -> bool
val Vector.collate : ('a * 'a -> order) -> 'a vector * 'a vector -> order

val Array2.array : int * int * 'a -> 'a Array2.array
val Array2.fromList : 'a list list -> 'a Array2.array
val Array2.sub : 'a Array2.array * int * int -> 'a
val Array2.update : 'a Array2.array * int * int * 'a -> unit
val Array2.dimensions : 'a Array2.array -> int * int
val Array2.nRows : 'a Array2.array -> int
val Array2.nCols : 'a Array2.array -> int

val TextIO.print : string -> unit
val TextIO.stdIn : TextIO.instream
val TextIO.stdOut : TextIO.outstream
val TextIO.stdErr : TextIO.outstream
val TextIO.output : TextIO.outstream * string -> unit
val TextIO.output1 : TextIO.outstream * char -> unit
val TextIO.flushOut : TextIO.outstream -> unit
val TextIO.closeOut : TextIO.outstream -> unit
val TextIO.closeIn : TextIO.instream -> unit
val TextIO.openIn : string -> TextIO.instream
val TextIO.openString : string -> TextIO.instream
val TextIO.openOut : string -> TextIO.outstream
val TextIO.openAppend : string -> TextIO.outstream
val TextIO.input : TextIO.instream -> string
val TextIO.input1 : TextIO.instream -> char option
val TextIO.inputN : TextIO.instream * int -> string
val TextIO.inputAll : TextIO.instream -> string
val TextIO.inputLine : TextIO.instream -> string option
val TextIO.lookahead : TextIO.instream -> char option
val TextIO.endOfStream : TextIO.instream -> bool
