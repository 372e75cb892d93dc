let int = Printf.printf "%d "
let ints l = print_string "[ "; List.iter int l; print_string "] "
let seq s = ints (List.of_seq (Seq.take 7 s))
let pairs s = seq (Seq.map (fun (a, b) -> (10 * a) + b) s)
let maybe o = ints (Option.to_list o)
let truth b = Printf.printf "%b " b
let line = print_newline
let refused f = try ignore (f ()); print_string "taken " with Invalid_argument s -> Printf.printf "%s " s
let even n = n mod 2 = 0
let l = [2; 4; 5; 6]
let s = List.to_seq l
let () =
  truth (List.is_empty []); truth (List.is_empty l); maybe (List.find_index (( = ) 5) l);
  maybe (List.find_mapi (fun i x -> if x > 4 then Some (i * x) else None) l);
  List.iter (fun n -> ints (List.take n l); ints (List.drop n l)) [0; 2; 9];
  refused (fun () -> List.take (-1) l); refused (fun () -> List.drop (-1) l);
  ints (List.take_while even l); ints (ListLabels.drop_while l ~f:even); line ()
let () =
  let a = Array.of_list l in
  Array.map_inplace succ a; Array.mapi_inplace ( * ) a; maybe (Array.find_index (( < ) 5) a);
  Array.shuffle ~rand:(fun n -> n / 3) a; ints (Array.to_list a);
  Array.iter (Array.iter int) (Array.init_matrix 2 3 ( - )); line ()
let () =
  List.iter int [String.hash "a"; Char.hash 'a'; Int.hash 1; Bool.hash true; Fun.compose succ abs (-1)];
  let q = Queue.of_seq s and stack = Stack.of_seq s in
  Queue.drop q; Stack.drop stack; int (Queue.peek q); int (Stack.top stack); line ()
let () =
  let open Seq in
  truth (is_empty s); int (length s); maybe (Option.map fst (uncons s)); iteri (fun i x -> int (i * x)) s;
  int (fold_lefti (fun a i x -> a + (i * x)) 0 s); truth (for_all even s); truth (exists even (ints 1));
  maybe (find (( < ) 4) s); maybe (find_index (( < ) 4) s); maybe (find_mapi (fun i x -> Some (i + x)) s);
  int (fold_left2 (fun a x y -> a + (x * y)) 0 s (ints 1)); truth (for_all2 ( > ) s (ints 0));
  truth (exists2 ( = ) s (ints 3)); truth (equal ( = ) s (take 3 s)); int (compare Int.compare (take 3 s) s); line ();
  List.iter seq
    [ init 3 succ; repeat 1; forever (fun () -> 2); cycle s; iterate (( * ) 2) 1; mapi ( + ) s; scan ( + ) 0 s;
      drop 1 s; take_while even s; drop_while even s; map length (group (fun a b -> even a = even b) s);
      map2 ( - ) s (ints 0); interleave s (repeat 0); sorted_merge Int.compare s (ints 3); fst (partition even s);
      snd (unzip (zip s (ints 1))); of_dispenser (to_dispenser s) ];
  line ();
  let once = memoize (map (fun x -> int x; x) s) in
  seq once; seq once; pairs (product (ints 1) (ints 1)); pairs (product (take 2 s) (take 2 (ints 1))); line ()
let () =
  Format.printf "@[<v>%a@]@." (Format.pp_print_array Format.pp_print_int) [| 1; 2 |];
  Out_channel.output_string Out_channel.stdout "done\n"
