(* Gives many programs to Poly/ML, each in a top level of its own. They come on standard input, each ended by
   a NUL. Each answer is what the program printed, a \001, the verdict, a line for each name with its type and
   its value, and a NUL. *)
structure Space = PolyML.NameSpace

fun line pretty =
  let val pieces = ref []
  in PolyML.prettyPrint (fn piece => pieces := piece :: !pieces, 1000000) pretty;
     String.translate (fn #"\n" => "" | c => str c) (concat (rev (!pieces)))
  end

fun layer outer =
  let val own = ref []
      fun find name =
        case List.find (fn (known, _) => known = name) (!own) of SOME (_, it) => SOME it | NONE => outer name
  in (find, fn entry => own := entry :: !own, fn () => rev (!own)) end

fun fresh () : Space.nameSpace =
  let val global = PolyML.globalNameSpace
      val (lookupVal, enterVal, allVal) = layer (#lookupVal global)
      val (lookupType, enterType, allType) = layer (#lookupType global)
      val (lookupFix, enterFix, allFix) = layer (#lookupFix global)
      val (lookupStruct, enterStruct, allStruct) = layer (#lookupStruct global)
      val (lookupSig, enterSig, allSig) = layer (#lookupSig global)
      val (lookupFunct, enterFunct, allFunct) = layer (#lookupFunct global)
  in {lookupVal = lookupVal, enterVal = enterVal, allVal = allVal, lookupType = lookupType,
      enterType = enterType, allType = allType, lookupFix = lookupFix, enterFix = enterFix, allFix = allFix,
      lookupStruct = lookupStruct, enterStruct = enterStruct, allStruct = allStruct, lookupSig = lookupSig,
      enterSig = enterSig, allSig = allSig, lookupFunct = lookupFunct, enterFunct = enterFunct,
      allFunct = allFunct}
  end

fun answer program =
  let val (space, at, refused) = (fresh (), ref 0, ref false)
      fun next () = if !at < size program then SOME (String.sub (program, !at)) before at := !at + 1 else NONE
      open PolyML.Compiler
      val settings =
        [CPNameSpace space, CPOutStream ignore,
         CPErrorMessageProc (fn {hard, ...} => refused := (!refused orelse hard))]
      fun phrases () = if !at < size program then (PolyML.compiler (next, settings) (); phrases ()) else "accepted"
      val verdict = phrases () handle _ => if !refused then "refused" else "raised"
      fun tell (name, value) =
        if Space.Values.isConstructor value then ()
        else print (concat [name, "\t", line (Space.Values.printType (Space.Values.typeof value, 1000, SOME space)),
                            "\t", line (Space.Values.print (value, 1000)), "\n"])
  in print ("\001" ^ verdict ^ "\n"); app tell (#allVal space ()); print "\000" end

val () = app answer (String.tokens (fn c => c = #"\000") (TextIO.inputAll TextIO.stdIn))
