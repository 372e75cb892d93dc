//! OCaml's numerals.

use crate::tree::{Literal, Span};
use crate::{Dialect, SyntaxError};

/// The length of the numeral that `text` starts with, and of any letters stuck to it.
pub fn length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let hexadecimal = radix(text) == 16;
    let exponent = if hexadecimal { b'p' } else { b'e' };
    let mut point_may_follow = true;
    let mut end = 0;
    while let Some(&byte) = bytes.get(end) {
        let is_exponent = byte.to_ascii_lowercase() == exponent;
        match byte {
            b'.' if point_may_follow => point_may_follow = false,
            _ if is_exponent && matches!(bytes[end + 1..], [b'+' | b'-', b'0'..=b'9', ..]) => {
                point_may_follow = false;
                end += 1;
            }
            _ if byte.is_ascii_alphanumeric() || byte == b'_' => point_may_follow &= !is_exponent,
            _ => break,
        }
        end += 1;
    }
    end
}

pub fn value(text: &str, span: Span, dialect: Dialect) -> Result<Literal, SyntaxError> {
    let radix = radix(text);
    let digits = text[if radix == 10 { 0 } else { 2 }..].replace('_', "");
    let is_whole = |digits: &str| !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix));
    if is_whole(&digits) {
        // OCaml takes the size of the least integer, and any 63 bits in another base, and wraps them.
        let greatest = if radix == 10 { 1 << 62 } else { i64::MAX };
        return match i64::from_str_radix(&digits, radix) {
            Ok(value) if value == wrap(value) => Ok(Literal::Int(value)),
            _ if dialect == Dialect::Notes => Ok(Literal::Huge(text.into())),
            Ok(value) if value <= greatest => Ok(Literal::Int(wrap(value))),
            _ => Err(SyntaxError::malformed(span, "This number is too large for the 63 bits of an `int`.")),
        };
    }
    if let Some(whole) = digits.strip_suffix(['l', 'L', 'n']).filter(|whole| is_whole(whole)) {
        let suffix = digits.as_bytes()[whole.len()];
        let bits = if suffix == b'l' { 32 } else { 64 };
        let greatest = if radix == 10 { 1 << (bits - 1) } else { u64::MAX >> (64 - bits) };
        return match u64::from_str_radix(whole, radix) {
            Ok(value) if value <= greatest => Ok(sized(value as i64, suffix)),
            _ => Err(SyntaxError::malformed(span, format!("This number is too large for {bits} bits."))),
        };
    }
    let float = match radix {
        10 => digits.parse().ok(),
        16 => hexadecimal_float(&digits),
        _ => None,
    };
    let message = "This is not a number, and a name cannot start with a digit. Is a space missing?";
    float.map(Literal::Float).ok_or_else(|| SyntaxError::malformed(span, message))
}

/// Reduces to the bits that a suffix stands for.
pub fn sized(value: i64, suffix: u8) -> Literal {
    Literal::Sized(if suffix == b'l' { (value as i32).into() } else { value }, suffix)
}

/// Reduces to OCaml's 63 bits.
pub fn wrap(value: i64) -> i64 {
    (value << 1) >> 1
}

fn radix(text: &str) -> u32 {
    match text.as_bytes() {
        [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => 16,
        [b'0', b'o' | b'O', b'0'..=b'7', ..] => 8,
        [b'0', b'b' | b'B', b'0' | b'1', ..] => 2,
        _ => 10,
    }
}

fn hexadecimal_float(digits: &str) -> Option<f64> {
    let (mantissa, exponent) = digits.split_once(['p', 'P']).unwrap_or((digits, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digit = |digit: char| digit.to_digit(16).map(f64::from);
    let whole = whole.chars().try_fold(0.0, |sum, next| Some(sum * 16.0 + digit(next)?))?;
    let fraction = fraction.chars().try_rfold(0.0, |sum, next| Some((sum + digit(next)?) / 16.0))?;
    // In two halves, as the power alone may be out of range where the product is not.
    let exponent = exponent.parse::<i32>().ok()?.clamp(-2044, 2044);
    Some((whole + fraction) * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2))
}
