//! Numbers as text, and text as numbers, in the ways of OCaml and C.

/// C's `%.*e`.
pub fn scientific(number: f64, precision: usize) -> String {
    let text = format!("{number:.precision$e}");
    let Some((digits, exponent)) = text.split_once('e') else { return text };
    let (sign, exponent) = exponent.strip_prefix('-').map_or(('+', exponent), |exponent| ('-', exponent));
    format!("{digits}e{sign}{exponent:0>2}")
}

/// C's `%.*g`.
pub fn general(number: f64, precision: usize) -> String {
    let precision = precision.max(1);
    let text = scientific(number, precision - 1);
    let Some((digits, exponent)) = text.split_once('e') else { return text };
    let trimmed = |digits: &str| match digits.contains('.') {
        true => digits.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => digits.to_owned(),
    };
    match exponent.parse::<i64>() {
        Ok(power) if (-4..precision as i64).contains(&power) => {
            trimmed(&format!("{number:.*}", (precision as i64 - 1 - power) as usize))
        }
        _ => format!("{}e{exponent}", trimmed(digits)),
    }
}

/// As the top level writes a float: with enough digits to read it back.
pub fn float_literal(number: f64) -> String {
    if !number.is_finite() {
        return if number.is_nan() {
            "nan"
        } else if number > 0.0 {
            "infinity"
        } else {
            "neg_infinity"
        }
        .into();
    }
    let short =
        [12, 15].into_iter().map(|digits| general(number, digits)).find(|text| text.parse() == Ok(number));
    let text = short.unwrap_or_else(|| general(number, 18));
    if text.contains(['.', 'e']) { text } else { text + "." }
}

fn without_sign(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text))
}

pub fn parse_int(text: &str) -> Option<i64> {
    parse_sized(text, 63)
}

pub fn parse_sized(text: &str, bits: u32) -> Option<i64> {
    let (is_negative, text) = without_sign(text);
    let prefixed = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some(16),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'b' | b'B', ..] => Some(2),
        [b'0', b'u' | b'U', ..] => Some(10),
        _ => None,
    };
    let (radix, digits) = prefixed.map_or((10, text), |radix| (radix, &text[2..]));
    digits.chars().next()?.to_digit(radix)?;
    let magnitude = u64::from_str_radix(&digits.replace('_', ""), radix).ok()?;
    // With a prefix, a number may use the sign bit.
    let greatest = if prefixed.is_some() {
        u64::MAX >> (64 - bits)
    } else {
        (1 << (bits - 1)) - u64::from(!is_negative)
    };
    (magnitude <= greatest).then_some(if is_negative { magnitude.wrapping_neg() } else { magnitude } as i64)
}

pub fn parse_float(text: &str) -> Option<f64> {
    let text = text.trim_ascii_start().replace('_', "").to_ascii_lowercase();
    let (is_negative, unsigned) = without_sign(&text);
    let Some(hexadecimal) = unsigned.strip_prefix("0x") else { return text.parse().ok() };
    let (digits, exponent) = hexadecimal.split_once('p').unwrap_or((hexadecimal, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let digits = [whole, fraction].concat();
    let mantissa =
        digits.chars().try_fold(0.0, |sum, digit| Some(sum * 16.0 + f64::from(digit.to_digit(16)?)))?;
    let exponent = exponent.parse::<i32>().ok()?.saturating_sub(4 * fraction.len() as i32);
    (!digits.is_empty()).then(|| libm::ldexp(if is_negative { -mantissa } else { mantissa }, exponent))
}
