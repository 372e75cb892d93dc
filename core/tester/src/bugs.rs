//! The ways in which the reference inferencer can be made to differ, and what a student is told of each.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Occurs,
    Generalization,
    Instantiation,
    Unapplied,
    Composition,
    /// Either of the two before.
    Substitution,
    Rule,
    Printing,
}

impl Family {
    pub fn name(self) -> &'static str {
        match self {
            Family::Occurs => "occurs-check",
            Family::Generalization => "generalization",
            Family::Instantiation => "instantiation",
            Family::Unapplied | Family::Composition | Family::Substitution => "substitution",
            Family::Rule => "rule",
            Family::Printing => "printing",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Family::Occurs => "No occurs check",
            Family::Generalization => "Generalising what the environment holds",
            Family::Instantiation => "No instantiation",
            Family::Unapplied => "A substitution is not applied",
            Family::Composition => "Substitutions are composed in the wrong order",
            Family::Substitution => "A substitution is not applied, or is composed in the wrong order",
            Family::Rule => "A wrong rule",
            Family::Printing => "Missing parentheses",
        }
    }

    /// For when no one bug gives just the student's answers.
    pub fn advice(self) -> &'static str {
        match self {
            Family::Occurs => {
                "before a variable is bound to a type, look for it in every part of that type, and refuse if it is there"
            }
            Family::Generalization => {
                "a `let` may quantify only the variables that are free in no type of the environment, as it stands after the definition"
            }
            Family::Instantiation => {
                "each use of a polymorphic name needs one fresh variable for each quantified variable of its scheme"
            }
            Family::Rule => "compare your rule for each construct of this program with the steps",
            Family::Printing => "the types are right, but are printed without the parentheses that they need",
            _ => "what unification learns about a variable does not reach every type that has it",
        }
    }
}

macro_rules! quirks {
    ($($style:ident,)* ; $($family:ident { $($bug:ident $advice:literal)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Quirk { $($style,)* $($($bug,)*)* }

        pub const BUGS: &[Bug] = &[$($(Bug { quirk: Quirk::$bug, family: Family::$family, advice: $advice },)*)*];
    };
}

pub struct Bug {
    pub quirk: Quirk,
    pub family: Family,
    pub advice: &'static str,
}

// Of two bugs that give the same answers, the earlier is named.
quirks! {
    // These change no answer by themselves, but change what a bug does: which of two variables is bound to the
    // other, whether the last substitution is applied once more to the result, and whether operators and
    // constructors are typed as calls of functions.
    BindsRight,
    AppliesAtEnd,
    CallsConstants,
    // Right inferencers differ in these, so no program may depend on them.
    ValueRestriction,
    PolymorphicMatch,
    ;
    Occurs {
        NoOccursCheck "before a variable is bound to a type, look for it in every part of that type, and refuse if it is there"
    }
    Generalization {
        GeneralizesAll "a `let` quantifies all the variables of its type, and must leave out those that are free in the environment"
        GeneralizesInOldEnvironment "a `let` looks at the environment as it was before the definition: the definition's substitution is not applied to it first, or levels are not lowered in unification"
        GeneralizesPastInnermost "a `let` looks only at the newest name of the environment, and must look at all"
        GeneralizesPastSchemes "the free variables of the environment include those that are free in its schemes"
        GeneralizesParameters "each use of a function's parameter gets fresh variables, and all its uses must share one type"
    }
    Instantiation {
        Monomorphic "all the uses of a name that `let` defines share one type, and each needs fresh variables; a `let` that quantifies nothing behaves the same"
        KeepsQuantified "a use of a polymorphic name takes the scheme's own variables, and needs fresh ones in their place"
        RigidQuantified "the quantified variables stay in the type of a use, where they unify with nothing; put fresh variables in their place"
        SharedConstants "all the uses of `[]`, `fst` or another polymorphic constant share one type, and each needs fresh variables"
    }
    Composition {
        Reversed "the newer substitution must be applied to the types of the older one, and it is not applied there"
        Joined "the two are only joined, and the newer substitution is not applied to the types of the older one"
        ReversedInRules "in the rules, the newer substitution must be applied to the types of the older one"
        ReversedInCall "in an application, the newer substitution must be applied to the types of the older one"
        ReversedInLet "in a `let`, the body's substitution must be applied to the types of the definition's"
        ReversedInUnify "in unification, the second part's substitution must be applied to the types of the first part's"
    }
    Unapplied {
        OldEnvironments "the environment must get each substitution before the next subterm is inferred"
        OldEnvironmentInCall "in an application, apply the function's substitution to the environment before you infer the argument"
        OldEnvironmentInBody "in a `let`, apply the definition's substitution to the environment before you infer the body"
        OldEnvironmentInLet "in a `let`, apply the definition's substitution to the environment before you generalise, and before you infer the body"
        OldEnvironmentInIf "in an `if`, apply the substitution so far to the environment before you infer each branch"
        OldEnvironmentInOperator "apply the left operand's substitution to the environment before you infer the right one"
        OldEnvironmentInData "in a pair, a `::` or a `match`, apply the substitution so far to the environment before you infer the next part"
        OldParameter "in a `fun`, apply the body's substitution to the type of the parameter"
        OldFunction "in an application, apply the argument's substitution to the function's type before you unify"
        OldResult "in an application, apply the unifier to the type of the result"
        OldBranch "in an `if`, apply the second branch's substitution to the type of the first before you unify them"
        OldIfResult "in an `if`, apply the unifier of the branches to the type of the result"
        OldFirstPart "in a pair or a `::`, apply the second part's substitution to the type of the first"
        OldRecursive "in a `let rec`, apply the unifier to the function's type"
        OldSecondParts "in unification, apply the first parts' unifier to the second parts before you unify those"
        LosesFunction "an application must return the function's substitution too"
        LosesArgument "an application must return the argument's substitution too"
        LosesUnifier "an application must return its unifier too"
        LosesDefinition "a `let` must return the definition's substitution too"
        LosesCondition "an `if` must keep the unifier that makes its condition a `bool`"
        LosesFirstParts "unification must return the first parts' unifier too"
    }
    Rule {
        FreshAtEachOccurrence "in instantiation, all the occurrences of one quantified variable need the same fresh variable"
        OuterNameWins "a name means its nearest binding, which hides any other"
        RefusesSameVariable "a variable unifies with itself; test for that first"
        AnyCondition "the condition of an `if` must be a `bool`"
        AnyBranches "the two branches of an `if` must have the same type"
        AnyOperands "both operands of `+`, `*` and `<=` must be an `int`"
        ComparesAnything "here `<=` compares only integers"
        ComparisonIsInt "`<=` gives a `bool`"
        UntiedRecursion "in a `let rec`, unify the type that was assumed for the function with the type of its definition"
        MonomorphicRecursive "after its definition, a `let rec` is as polymorphic as a `let`; leave its own name out of the environment that you generalise in"
    }
    Printing {
        FlatArrows "a function type on the left of `->` must be printed in parentheses"
        FlatPairs "a pair within a pair must be printed in parentheses"
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Quirks(u64);

const _: () = assert!((BUGS[BUGS.len() - 1].quirk as u32) < u64::BITS);

impl Quirks {
    pub const NONE: Quirks = Quirks(0);

    pub fn of(quirk: Quirk) -> Quirks {
        Quirks::NONE.with(quirk)
    }

    pub fn with(self, quirk: Quirk) -> Quirks {
        Quirks(self.0 | 1 << quirk as u32)
    }

    pub fn has(self, quirk: Quirk) -> bool {
        self.with(quirk) == self
    }
}
