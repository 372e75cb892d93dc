(** Printf *)
(* At run time a format is its text. Nothing is written until the last argument is there. *)
let fprintf out = kfprintf ignore out
let kfprintf k out = format (output_string out) (fun printer -> printer out) (fun () -> k out)
let printf text = fprintf stdout text
let eprintf = printf
let bprintf b = kbprintf ignore b
let kbprintf k b = format (Buffer.add_string b) (fun printer -> printer b) (fun () -> k b)
let ikfprintf k out = format ignore ignore (fun () -> k out)
let ifprintf out = ikfprintf ignore out
let ibprintf = ifprintf
let sprintf text = ksprintf Fun.id text
let ksprintf k text =
  gather text 0 [] (fun pieces -> k (String.concat "" (List.map (function Left s -> s | Right printer -> printer ()) pieces)))
let format put call finish text =
  gather text 0 [] (fun pieces -> finish (List.iter (function Left s -> put s | Right printer -> call printer) pieces))

(* Takes the arguments of the text from i on, and gives finish all the pieces: texts and printers.
   Every other one, from the first, is a part of the text itself. *)
let rec gather text i pieces finish =
  match String.index_from_opt text i '%' with
  | None -> finish (List.rev (Left (String.sub text i (String.length text - i)) :: pieces))
  | Some start ->
    let rec skip among j = if String.contains among text.[j] then skip among (j + 1) else j in
    let number j default go_on =
      if text.[j] = '*' then fun n -> go_on n (j + 1)
      else let k = skip "0123456789" j in go_on (if k = j then default else int_of_string (String.sub text j (k - j))) k in
    let after_flags = skip "-+ #0" (start + 1) in
    let has = String.contains (String.sub text start (after_flags - start)) in
    number after_flags 0 (fun width j ->
      let convert precision j =
        let j = if String.contains "lLn" text.[j] then j + 1 else j in
        let next piece = gather text (j + 1) (piece :: Left (String.sub text i (start - i)) :: pieces) finish in
        match text.[j] with
        | '%' -> next (Left "%")
        | '@' -> next (Left "@")
        | '!' | ',' -> next (Left "")
        | 't' -> fun printer -> next (Right printer)
        | 'a' -> fun printer x -> next (Right (fun out -> printer out x))
        | letter -> fun x -> next (Left (converted has width precision letter x)) in
      if text.[j] = '.' then number (j + 1) 0 (fun n -> convert (Some (abs n))) else convert None j)

let converted has width precision letter x =
  let pad zeros prefix body =
    let fill c = String.make (max 0 (abs width - String.length prefix - String.length body)) c in
    if has '-' || width < 0 then prefix ^ body ^ fill ' '
    else if zeros && has '0' then prefix ^ fill '0' ^ body
    else fill ' ' ^ prefix ^ body in
  let sign negative = if negative then "-" else if has '+' then "+" else if has ' ' then " " else "" in
  let cased s = if letter < 'a' then String.uppercase_ascii s else s in
  let integer prefix s =
    let least = match precision with Some n -> n | None -> 0 in
    pad (precision = None) prefix (String.make (max 0 (least - String.length s)) '0' ^ s) in
  let negative () = String.get (signed x) 0 = '-' in
  let marked mark = if has '#' && signed x <> "0" then mark else "" in
  let grouped s = if has '#' then thousands s else s in
  match letter with
  | 'd' | 'i' -> integer (sign (negative ())) (grouped (List.hd (List.rev (String.split_on_char '-' (signed x)))))
  | 'u' | 'N' -> integer "" (grouped (unsigned 10 x))
  | 'x' | 'X' -> cased (integer (marked "0x") (unsigned 16 x))
  | 'o' -> integer (marked "0") (unsigned 8 x)
  | 's' -> pad false "" x
  | 'S' -> pad false "" ("\"" ^ String.escaped x ^ "\"")
  | 'c' -> String.make 1 x
  | 'C' -> "'" ^ Char.escaped x ^ "'"
  | 'b' | 'B' -> pad false "" (string_of_bool x)
  | 'F' when not (Float.is_finite x) -> pad false "" (if x <> x then "nan" else if x > 0. then "infinity" else "neg_infinity")
  | _ ->
    let size, places = abs_float x, match precision with Some n -> n | None -> if letter = 'F' then 12 else 6 in
    let body =
      match letter with
      | _ when x <> x -> "nan"
      | 'h' | 'H' -> if size = infinity then "infinity" else hexadecimal size
      | _ when size = infinity -> "inf"
      | 'F' -> with_point (digits 'g' places size)
      | _ -> digits (Char.lowercase_ascii letter) places size in
    pad (size < infinity) (sign (Float.sign_bit x && x = x)) (if letter = 'F' then body else cased body)

let rec thousands s =
  let n = String.length s - 3 in
  if n <= 0 then s else thousands (String.sub s 0 n) ^ "_" ^ String.sub s n 3
let with_point s = if String.exists (String.contains ".en") s then s else s ^ "."
let hexadecimal x =
  let power = if x = 0. then 0 else max (snd (frexp x) - 1) (-1022) in
  let rec places x = if x = 0. then "" else let rest, digit = modf (x *. 16.) in unsigned 16 (truncate digit) ^ places rest in
  let fraction, whole = modf (ldexp x (-power)) in
  sprintf "0x%.0f%s%sp%+d" whole (if fraction = 0. then "" else ".") (places fraction) power
