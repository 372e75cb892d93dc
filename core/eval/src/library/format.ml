(** Format *)
(* A formatter writes at once, so it cannot look ahead: a hint breaks the line in a vertical box, and nowhere else.
   Each open box has the column of its lines, and whether it is vertical. *)
let make put = Abstract { put; column = 0; boxes = [] }
let formatter_of_out_channel out = make (output_string out)
let formatter_of_buffer b = make (Buffer.add_string b)
let std_formatter = formatter_of_out_channel stdout
let err_formatter = formatter_of_out_channel stderr
let stdbuf = Buffer.create 0
let str_formatter = formatter_of_buffer stdbuf
let flush_str_formatter () = pp_print_flush str_formatter (); let s = Buffer.contents stdbuf in Buffer.clear stdbuf; s
let pp_print_string (Abstract p) s = p.put s; p.column <- p.column + String.length s
let pp_print_int f n = pp_print_string f (string_of_int n)
let pp_print_float f x = pp_print_string f (string_of_float x)
let pp_print_char f c = pp_print_string f (String.make 1 c)
let pp_print_bool f b = pp_print_string f (string_of_bool b)
let enter is_vertical (Abstract p) indent = p.boxes <- (p.column + indent, is_vertical) :: p.boxes
let pp_open_vbox = enter true
let pp_open_box = enter false
let pp_open_hvbox = pp_open_box
let pp_open_hovbox = pp_open_box
let pp_open_hbox f () = pp_open_box f 0
let pp_close_box (Abstract p) () = p.boxes <- List.drop 1 p.boxes
let new_line (Abstract p) offset =
  p.column <- max 0 (match p.boxes with (indent, _) :: _ -> indent + offset | [] -> 0);
  p.put ("\n" ^ String.make p.column ' ')
let pp_print_break (Abstract p as f) blanks offset =
  match p.boxes with (_, true) :: _ -> new_line f offset | _ -> pp_print_string f (String.make (max 0 blanks) ' ')
let pp_print_space f () = pp_print_break f 1 0
let pp_print_cut f () = pp_print_break f 0 0
let pp_force_newline f () = new_line f 0
let pp_print_flush (Abstract p) () = p.boxes <- []; p.column <- 0
let pp_print_newline f () = pp_print_flush f (); new_line f 0
let pp_set_margin _ _ = ()
let pp_print_seq between print f s =
  Seq.iteri (fun i x -> if i > 0 then Option.value between pp_print_cut f (); print f x) s
let pp_print_list between print f l = pp_print_seq between print f (List.to_seq l)
let pp_print_array between print f a = pp_print_seq between print f (Array.to_seq a)
let pp_print_option none print f = function Some x -> print f x | None -> Option.iter (fun none -> none f ()) none
let pp_print_text f s =
  String.iter (function ' ' -> pp_print_space f () | '\n' -> pp_force_newline f () | c -> pp_print_char f c) s
let print_string x = pp_print_string std_formatter x
let print_int x = pp_print_int std_formatter x
let print_float x = pp_print_float std_formatter x
let print_char x = pp_print_char std_formatter x
let print_bool x = pp_print_bool std_formatter x
let print_space x = pp_print_space std_formatter x
let print_cut x = pp_print_cut std_formatter x
let print_break x = pp_print_break std_formatter x
let print_newline x = pp_print_newline std_formatter x
let print_flush x = pp_print_flush std_formatter x
let force_newline x = pp_force_newline std_formatter x
let open_box x = pp_open_box std_formatter x
let open_hbox x = pp_open_hbox std_formatter x
let open_vbox x = pp_open_vbox std_formatter x
let open_hvbox x = pp_open_hvbox std_formatter x
let open_hovbox x = pp_open_hovbox std_formatter x
let close_box x = pp_close_box std_formatter x
let set_margin x = pp_set_margin std_formatter x

(* Writes a part of a format from i on, and obeys what follows each @. *)
let rec follow f text i =
  match String.index_from_opt text i '@' with
  | Some at when at + 1 < String.length text ->
    pp_print_string f (String.sub text i (at - i));
    let enclosed start =
      match String.index_from_opt text start '>' with
      | Some stop when text.[start] = '<' -> String.sub text (start + 1) (stop - start - 1), stop + 1
      | _ -> "", start in
    let options, after = enclosed (at + 2) in
    let words = List.filter (( <> ) "") (String.split_on_char ' ' options) in
    let number n default = Option.value (List.nth_opt (List.filter_map int_of_string_opt words) n) default in
    follow f text
      (match text.[at + 1] with
       | '[' -> enter (String.starts_with "v" options) f (number 0 0); after
       | ';' -> pp_print_break f (number 0 1) (number 1 0); after
       | '{' -> after
       | '<' -> max (at + 2) (snd (enclosed (at + 1)))
       | sign ->
         (match sign with
          | ']' -> pp_close_box f ()
          | ' ' -> pp_print_space f ()
          | ',' -> pp_print_cut f ()
          | '.' -> pp_print_newline f ()
          | '?' -> pp_print_flush f ()
          | '\n' -> pp_force_newline f ()
          | '}' -> ()
          | '@' -> pp_print_char f '@'
          | other -> pp_print_char f '@'; pp_print_char f other);
         at + 2)
  | _ -> pp_print_string f (String.sub text i (String.length text - i))
let write f call pieces =
  List.iteri (fun i -> function Left s -> if i mod 2 = 0 then follow f s 0 else pp_print_string f s | Right printer -> call printer) pieces
let kfprintf k f text = Printf.gather text 0 [] (fun pieces -> write f (fun printer -> printer f) pieces; k f)
let fprintf f text = kfprintf ignore f text
let printf text = fprintf std_formatter text
let eprintf text = fprintf err_formatter text
let ifprintf = Printf.ifprintf
let to_text call k text =
  Printf.gather text 0 [] (fun pieces ->
    let b = Buffer.create 0 in
    let f = formatter_of_buffer b in
    write f (call f) pieces;
    k (Buffer.contents b))
let kasprintf = to_text (fun f printer -> printer f)
let asprintf = kasprintf Fun.id
let ksprintf = to_text (fun f printer -> pp_print_string f (printer ()))
let sprintf = ksprintf Fun.id
