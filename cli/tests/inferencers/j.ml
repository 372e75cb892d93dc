(* Algorithm J, with links and levels. *)
open Common

let links = Hashtbl.create 16 and levels = Hashtbl.create 16
let level v = Option.value (Hashtbl.find_opt levels v) ~default:0

let rec head = function
  | V v when Hashtbl.mem links v -> (if bug "one-link" then Fun.id else head) (Hashtbl.find links v)
  | t -> t

let rec resolved t = match head t with C (name, parts) -> C (name, List.map resolved parts) | t -> t

let rec unify a b =
  match (head a, head b) with
  | V v, V w when v = w -> ()
  | V v, t | t, V v ->
      if (not (bug "no-occurs")) && List.mem v (free (if bug "unresolved-occurs" then t else resolved t)) then raise Refused;
      if not (bug "levels") then
        List.iter (fun w -> Hashtbl.replace levels w (min (level v) (level w))) (free (resolved t));
      Hashtbl.replace links v t
  | C (f, these), C (g, those) when f = g -> List.iter2 unify these those
  | _ -> raise Refused

let rec infer depth env term =
  let at depth t = List.iter (fun v -> if not (Hashtbl.mem levels v) then Hashtbl.add levels v depth) (free t); t in
  let new_variable depth = at depth (fresh ()) in
  let define x t body =
    let t = resolved t in
    let is_own v = (not (bug "monomorphic")) && (bug "generalize-all" || level v > depth) in
    infer depth ((x, (List.filter is_own (free t), t)) :: env) body
  in
  match term with
  | Int -> int
  | Bool -> bool
  | Var x -> at depth (instantiate (List.assoc x env))
  | Fun (x, e) -> let a = new_variable depth in a @-> infer depth ((x, ([], a)) :: env) e
  | App (f, e) -> let r = new_variable depth in unify (infer depth env f) (infer depth env e @-> r); r
  | If (c, a, b) ->
      unify (infer depth env c) bool;
      let t = infer depth env a in
      unify t (infer depth env b); t
  | Let (x, e, body) -> define x (infer (depth + 1) env e) body
  | Rec (f, e, body) ->
      let a = new_variable (depth + 1) in
      unify a (infer (depth + 1) ((f, ([], a)) :: env) e);
      define f a body
  | Match (e, a, x, r, b) ->
      let item = new_variable depth in
      unify (infer depth env e) (list item);
      let t = infer depth env a in
      unify t (infer depth ((r, ([], list item)) :: (x, ([], item)) :: env) b); t

let run term = (if bug "unresolved" then head else resolved) (infer 0 initial term)
