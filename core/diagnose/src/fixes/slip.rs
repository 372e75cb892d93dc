//! The mistakes that have a name.

macro_rules! slips {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// The words that go with each, in a [`Hint`](super::Hint), are those that its sentence quotes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Slip {
            $($(#[$doc])* $name,)*
        }

        impl Slip {
            /// The blame model knows it by this.
            pub fn name(self) -> &'static str {
                match self {
                    $(Slip::$name => stringify!($name),)*
                }
            }
        }
    };
}

slips! {
    MissingSeparator,
    MissingSemicolon,
    SwallowedArms,

    MissingRec,
    /// Without `rec`, the name is that of an earlier definition.
    EarlierNamesake,
    MissingAnd,
    DefinedLater,
    Misspelt,
    /// A word or an operator of another language.
    Foreign,
    NeedlessReturn,
    ShadowedField,
    ShadowedConstructor,

    TupleForArguments,
    ArgumentsForTuple,
    UngroupedCall,
    UngroupedOperation,
    NegativeArgument,
    LateParenthesis,
    MissingArgument,
    ExtraArgument,
    Swapped,

    CommasInList,
    IntegerOperator,
    FloatOperator,
    IntegerNumeral,
    FloatNumeral,
    ConsForAppend,
    AppendForCons,
    ElementAtEnd,
    PlusForCaret,
    CaretForAppend,
    BangForNot,
    AssignmentForUpdate,
    UpdateForAssignment,
    EqualsForAssignment,
    MissingElse,

    MissingBang,
    ExtraBang,
    MissingRef,
    MissingConstructor,
    MissingBrackets,
    ExtraBrackets,
    ElementPattern,
    WrongQuotes,
    MissingConversion,
    StringForFormat,
    WrongAnnotation,

    ValueRestriction,
    /// The value restriction, where a reference makes it matter.
    RestrictedReference,
    UnexpandedFunction,
    MonomorphicParameter,
    /// Its one word is its whole sentence.
    Described,
    OtherSystem,

AndForAndalso, MinusForTilde, ThinArrow, SwallowedClause, UngroupedPattern, SlashForDiv, DivForSlash, RealEquality,
}
