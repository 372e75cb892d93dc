//! The type of a literal `printf` format: `"%d %s"` is an `(int -> string -> 'r, 'out, 'r) format`.

use super::Lowering;
use super::declarations::NamedType;
use crate::ErrorKind;
use crate::{Construct, NodeId, Primitive, Span, TypeId, TypeTermId, Types, Variance};

impl Lowering<'_> {
    pub(super) fn format(&mut self, text: &[u8], span: Span) -> NodeId {
        self.strings.missing_formats -= 1;
        match self.format_type(text) {
            Ok(ty) => self.primitive(Primitive::new(Construct::Format, &[], ty), Vec::new(), span),
            Err((kind, message)) => {
                self.report(kind, span, message);
                self.hole(Vec::new(), span)
            }
        }
    }

    pub(super) fn format_type(&mut self, text: &[u8]) -> Result<TypeTermId, (ErrorKind, String)> {
        let sized = SIZES.map(|suffix| self.sized_type(suffix));
        format_type(&mut self.kernel.types, text, sized)
    }

    /// Most programs need no `format4`, so only for those that do has a format four arguments.
    pub(super) fn declare_formats(&mut self) {
        let types = &mut self.kernel.types;
        let [a, b, c, d] = [0, 1, 2, 3].map(|index| types.parameter(index));
        let [three, four]: [&[_]; 2] =
            if types.has_format4 { [&[a, b, c, c], &[a, b, c, d]] } else { [&[a, b, c], &[a, b, d]] };
        types.constructors[TypeId::FORMAT].variance = vec![Variance::Invariant; three.len()];
        for (name, arity, arguments) in [("format", 3, three), ("format4", 4, four)] {
            self.declared
                .types
                .insert(name.into(), NamedType::new(arity, types.apply(TypeId::FORMAT, arguments)));
        }
    }
}

/// The letters of `int32`, `int64` and `nativeint`.
const SIZES: [u8; 3] = *b"lLn";

fn format_type(
    types: &mut Types,
    text: &[u8],
    sized: [TypeId; 3],
) -> Result<TypeTermId, (ErrorKind, String)> {
    let (output, result) = (types.parameter(0), types.parameter(1));
    let printer = types.arrow(output, result);
    let mut arguments = Vec::new();
    let mut bytes = text.iter().copied().peekable();
    while bytes.any(|byte| byte == b'%') {
        while let Some(byte) = bytes.next_if(|byte| b"-+ #.*0123456789".contains(byte)) {
            if byte == b'*' {
                arguments.push(types.constant(TypeId::INT));
            }
        }
        match bytes.next() {
            Some(b'd' | b'i' | b'u' | b'x' | b'X' | b'o' | b'N') => {
                arguments.push(types.constant(TypeId::INT))
            }
            Some(b'f' | b'F' | b'e' | b'E' | b'g' | b'G' | b'h' | b'H') => {
                arguments.push(types.constant(TypeId::FLOAT))
            }
            Some(b's' | b'S') => arguments.push(types.constant(TypeId::STRING)),
            Some(b'c' | b'C') => arguments.push(types.constant(TypeId::CHAR)),
            Some(b'b' | b'B') => arguments.push(types.constant(TypeId::BOOL)),
            Some(b't') => arguments.push(printer),
            Some(b'a') => {
                let value = types.parameter(2 + u32::from(types.has_format4) + arguments.len() as u32);
                let prints = types.arrow(value, result);
                arguments.extend([types.arrow(output, prints), value]);
            }
            Some(b'%' | b'!' | b'@' | b',') => {}
            Some(letter)
                if SIZES.contains(&letter) && bytes.next_if(|it| b"diuxXo".contains(it)).is_some() =>
            {
                let heads = SIZES.into_iter().zip(sized).filter(|&(size, _)| size == letter);
                arguments.extend(heads.map(|(_, head)| types.constant(head)));
            }
            Some(letter @ (b'l' | b'L' | b'n' | b'(' | b'{' | b'[' | b'r' | b'_')) => {
                return Err((
                    ErrorKind::Unsupported,
                    format!("The conversion `%{}` is not supported.", letter as char),
                ));
            }
            Some(other) => {
                let other = other.escape_ascii();
                return Err((
                    ErrorKind::Mismatch,
                    format!("`%{other}` is not a conversion. For a percent sign, write `%%`."),
                ));
            }
            None => {
                return Err((
                    ErrorKind::Mismatch,
                    "This format ends in `%`. For a percent sign, write `%%`.".into(),
                ));
            }
        }
    }
    let last = if types.has_format4 { types.parameter(2) } else { result };
    let function = arguments.into_iter().rfold(last, |rest, argument| types.arrow(argument, rest));
    Ok(types.apply(TypeId::FORMAT, &[function, output, result, last][..3 + usize::from(types.has_format4)]))
}
