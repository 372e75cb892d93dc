(* Algorithm W, with substitutions as values. *)
open Common

let rec apply s t =
  match t with
  | C (head, [ a; b ]) when bug "apply-left" -> C (head, [ apply s a; b ])
  | _ -> subst s t

let ( ++ ) newer older =
  if bug "reversed" then List.map (fun (v, t) -> (v, apply older t)) newer @ older
  else if bug "joined" then newer @ older
  else List.map (fun (v, t) -> (v, apply newer t)) older @ newer

let over s env =
  if bug "no-environment" then env
  else List.map (fun (x, (vs, t)) -> (x, (vs, apply (List.filter (fun (v, _) -> not (List.mem v vs)) s) t))) env

let unless name f x = if bug name then x else f x

let occurs v = function
  | _ when bug "no-occurs" -> false
  | C (_, parts) when bug "shallow-occurs" -> List.mem (V v) parts
  | C (_, first :: _) when bug "left-occurs" -> List.mem v (free first)
  | t -> List.mem v (free t)

let rec unify a b =
  match (a, b) with
  | _ when a = b -> []
  | t, V v | V v, t -> if occurs v t then raise Refused else [ (v, t) ]
  | C (f, these), C (g, those) when f = g ->
      let step s a b = unify (unless "in-unify" (apply s) a) (unless "in-unify" (apply s) b) ++ s in
      List.fold_left2 step [] these those
  | _ -> raise Refused

let generalize env t =
  let held = List.concat_map (fun (_, (vs, t)) -> minus (free t) vs) env in
  ((if bug "monomorphic" then [] else if bug "generalize-all" then free t else minus (free t) held), t)

let rec infer env = function
  | Int -> ([], int)
  | Bool -> ([], bool)
  | Var x -> ([], instantiate (List.assoc x env))
  | Fun (x, e) ->
      let a = fresh () in
      let s, t = infer ((x, ([], a)) :: env) e in
      (s, unless "parameter" (apply s) a @-> t)
  | App (f, e) ->
      let s1, t1 = infer env f in
      let s2, t2 = infer (unless "argument" (over s1) env) e and r = fresh () in
      let s3 = unify (t2 @-> r) (unless "function" (apply s2) t1) in
      ((if bug "reversed-in-call" then s1 ++ s2 ++ s3 else s3 ++ (s2 ++ s1)), unless "result" (apply s3) r)
  | If (c, a, b) ->
      let s1, t1 = infer env c in
      let s = if bug "any-condition" then s1 else unify t1 bool ++ s1 in
      arms s (unless "branches" (over s) env) a [] b
  | Let (x, e, body) -> define env x (infer env e) body
  | Rec (f, e, body) ->
      let a = fresh () in
      let s1, t = infer ((f, ([], a)) :: env) e in
      let s2 = unify (apply s1 a) t in
      define env f (s2 ++ s1, apply s2 t) body
  | Match (e, a, x, r, b) ->
      let s1, t = infer env e and item = fresh () in
      let s = unify (list item) t ++ s1 in
      arms s (over s env) a (over s [ (r, ([], list item)); (x, ([], item)) ]) b

and arms s env a names b =
  let s2, t2 = infer env a in
  let s3, t3 = infer (unless "branches" (over s2) (names @ env)) b in
  let s4 = unify (apply s3 t2) t3 in
  (s4 ++ (s3 ++ (s2 ++ s)), apply s4 t3)

and define env x (s1, t) body =
  let scheme = generalize (unless "old-environment" (over s1) env) t in
  let s2, t = infer ((x, scheme) :: unless "body" (over s1) env) body in
  (s2 ++ s1, t)

let run term = snd (infer initial term)
