(* Equations first and unification afterwards, with a substitution that is a list to apply in order. *)
open Common

let apply s t =
  if bug "at-once" then subst s t
  else List.fold_left (fun t binding -> subst [ binding ] t) t (if bug "reversed" then List.rev s else s)

let rec solve = function
  | [] -> []
  | (a, b) :: rest when a = b -> solve rest
  | (V v, t) :: rest | (t, V v) :: rest ->
      if List.mem v (free t) && not (bug "no-occurs") then raise Refused;
      let update = if bug "rest" then Fun.id else subst [ (v, t) ] in
      (v, t) :: solve (List.map (fun (a, b) -> (update a, if bug "right-sides" then b else update b)) rest)
  | (C (f, these), C (g, those)) :: rest when f = g -> solve (List.combine these those @ rest)
  | _ -> raise Refused

let rec infer env = function
  | Int -> (int, [])
  | Bool -> (bool, [])
  | Var x -> (instantiate (List.assoc x env), [])
  | Fun (x, e) -> let a = fresh () in let t, c = infer ((x, ([], a)) :: env) e in (a @-> t, c)
  | App (f, e) ->
      let (t1, c1), (t2, c2), r = (infer env f, infer env e, fresh ()) in
      (r, ((t1, t2 @-> r) :: c1) @ c2)
  | If (e, a, b) ->
      let (t1, c1), (t2, c2), (t3, c3), r = (infer env e, infer env a, infer env b, fresh ()) in
      (r, [ (t1, bool); (r, t2); (r, t3) ] @ c1 @ c2 @ c3)
  | Let (x, e, body) -> define env x (infer env e) body
  | Rec (f, e, body) ->
      let a = fresh () in
      let t, c = infer ((f, ([], a)) :: env) e in
      define env f (t, (a, t) :: c) body
  | Match (e, a, x, r, b) ->
      let item = fresh () in
      let (t1, c1), (t2, c2) = (infer env e, infer env a) in
      let t3, c3 = infer ((r, ([], list item)) :: (x, ([], item)) :: env) b in
      (t2, [ (t1, list item); (t2, t3) ] @ c1 @ c2 @ c3)

and define env x (t, c1) body =
  let s = solve c1 in
  let t = apply s t and over = if bug "old-environment" then Fun.id else apply s in
  let held = List.concat_map (fun (_, (vs, t)) -> List.concat_map (fun v -> free (over (V v))) (minus (free t) vs)) env in
  let quantified = if bug "monomorphic" then [] else minus (free t) (if bug "generalize-all" then [] else held) in
  let t, c2 = infer ((x, (quantified, t)) :: env) body in
  (t, c1 @ c2)

let run term =
  let t, c = infer initial term in
  let s = solve c in
  if bug "at-end" then t else apply s t
