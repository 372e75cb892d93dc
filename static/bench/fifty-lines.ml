type shape = Dot | Circle of float | Box of float * float | Group of shape list

let square x = x *. x

let rec area shape =
  match shape with
  | Dot -> 0.0
  | Circle r -> 3.14 *. square r
  | Box (w, h) -> w *. h
  | Group parts -> List.fold_left (fun sum part -> sum +. area part) 0.0 parts

let rec insert less x sorted =
  match sorted with
  | [] -> [x]
  | y :: rest -> if less x y then x :: sorted else y :: insert less x rest

let sort less items = List.fold_right (insert less) items []

let rec take n items =
  match items with
  | x :: rest when n > 0 -> x :: take (n - 1) rest
  | _ -> []

let rec flatten shape =
  match shape with
  | Group parts -> List.concat (List.map flatten parts)
  | other -> [other]

let name shape =
  match shape with
  | Dot -> "dot"
  | Circle _ -> "circle"
  | Box (w, h) -> if w = h then "square" else "box"
  | Group parts -> "group of " ^ string_of_int (List.length parts)

let rec join separator words =
  match words with
  | [] -> ""
  | [word] -> word
  | word :: rest -> word ^ separator ^ join separator rest

let report count picture =
  let shapes = flatten picture in
  let largest = take count (sort (fun a b -> area a > area b) shapes) in
  let describe (lines, total) shape =
    let line = name shape ^ ": " ^ string_of_float (area shape) in
    (line :: lines, total +. area shape) in
  let (lines, total) = List.fold_left describe ([], 0.0) largest in
  let footer = if total > 0.0 then "total " ^ string_of_float total else "empty" in
  join "\n" (List.rev (footer :: lines))
