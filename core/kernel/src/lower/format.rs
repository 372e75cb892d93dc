//! The type of a literal `printf` format: `"%d %s"` is an `(int -> string -> 'r, 'out, 'r) format`.

use super::Lowering;
use crate::ErrorKind;
use crate::{Construct, NodeId, Primitive, Span, TypeId, TypeTermId, Types};

impl Lowering<'_> {
    pub(super) fn format(&mut self, text: &[u8], span: Span) -> NodeId {
        self.strings.missing_formats -= 1;
        match format_type(&mut self.kernel.types, text) {
            Ok(ty) => self.primitive(Primitive::new(Construct::Format, &[], ty), Vec::new(), span),
            Err((kind, message)) => {
                self.report(kind, span, message);
                self.hole(Vec::new(), span)
            }
        }
    }
}

pub fn format_type(types: &mut Types, text: &[u8]) -> Result<TypeTermId, (ErrorKind, String)> {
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
                let value = types.parameter(2 + arguments.len() as u32);
                let prints = types.arrow(value, result);
                arguments.extend([types.arrow(output, prints), value]);
            }
            Some(b'%' | b'!' | b'@' | b',') => {}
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
    let function = arguments.into_iter().rfold(result, |rest, argument| types.arrow(argument, rest));
    Ok(types.apply(TypeId::FORMAT, &[function, output, result]))
}
