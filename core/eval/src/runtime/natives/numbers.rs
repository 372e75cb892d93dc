//! Arithmetic.

use super::{Native, Operands};
use crate::runtime::value::Value;
use crate::runtime::{Outcome, Runtime};

fn unary(runtime: &mut Runtime, operands: &Operands, operation: fn(i64) -> i64) -> Outcome {
    Ok(Value::int(operation(runtime.int(operands[0])?)))
}

fn binary(runtime: &mut Runtime, operands: &Operands, operation: fn(i64, i64) -> i64) -> Outcome {
    Ok(Value::int(operation(runtime.int(operands[0])?, runtime.int(operands[1])?)))
}

fn division(runtime: &mut Runtime, operands: &Operands, operation: fn(i64, i64) -> i64) -> Outcome {
    runtime.int(operands[0])?;
    if operands[1] == Value::Int(0) {
        return runtime.raise("Division_by_zero", None);
    }
    binary(runtime, operands, operation)
}

pub static INTEGERS: &[Native] = &[
    Native("+", 2, |r, a| binary(r, a, |x, y| x + y)),
    Native("-", 2, |r, a| binary(r, a, |x, y| x - y)),
    Native("*", 2, |r, a| binary(r, a, i64::wrapping_mul)),
    Native("/", 2, |r, a| division(r, a, |x, y| x / y)),
    Native("mod", 2, |r, a| division(r, a, |x, y| x % y)),
    Native("land", 2, |r, a| binary(r, a, |x, y| x & y)),
    Native("lor", 2, |r, a| binary(r, a, |x, y| x | y)),
    Native("lxor", 2, |r, a| binary(r, a, |x, y| x ^ y)),
    Native("lsl", 2, |r, a| binary(r, a, |x, y| x << (y & 63))),
    Native("lsr", 2, |r, a| binary(r, a, |x, y| (x & i64::MAX) >> (y & 63))),
    Native("asr", 2, |r, a| binary(r, a, |x, y| x >> (y & 63))),
    Native("~-", 1, |r, a| unary(r, a, |x| -x)),
    Native("~+", 1, |r, a| unary(r, a, |x| x)),
    Native("succ", 1, |r, a| unary(r, a, |x| x + 1)),
    Native("pred", 1, |r, a| unary(r, a, |x| x - 1)),
    // Checks a loop's bound.
    Native("for", 1, |r, a| unary(r, a, |x| x)),
];

fn real(runtime: &mut Runtime, operands: &Operands, operation: fn(f64) -> f64) -> Outcome {
    Ok(Value::Float(operation(runtime.float(operands[0])?)))
}

fn reals(runtime: &mut Runtime, operands: &Operands, operation: fn(f64, f64) -> f64) -> Outcome {
    Ok(Value::Float(operation(runtime.float(operands[0])?, runtime.float(operands[1])?)))
}

pub static FLOATS: &[Native] = &[
    Native("+.", 2, |r, a| reals(r, a, |x, y| x + y)),
    Native("-.", 2, |r, a| reals(r, a, |x, y| x - y)),
    Native("*.", 2, |r, a| reals(r, a, |x, y| x * y)),
    Native("/.", 2, |r, a| reals(r, a, |x, y| x / y)),
    Native("**", 2, |r, a| reals(r, a, f64::powf)),
    Native("mod_float", 2, |r, a| reals(r, a, |x, y| x % y)),
    Native("atan2", 2, |r, a| reals(r, a, f64::atan2)),
    Native("hypot", 2, |r, a| reals(r, a, f64::hypot)),
    Native("copysign", 2, |r, a| reals(r, a, f64::copysign)),
    Native("Float.next_after", 2, |r, a| reals(r, a, libm::nextafter)),
    Native("~-.", 1, |r, a| real(r, a, |x| -x)),
    Native("~+.", 1, |r, a| real(r, a, |x| x)),
    Native("sqrt", 1, |r, a| real(r, a, f64::sqrt)),
    Native("exp", 1, |r, a| real(r, a, f64::exp)),
    Native("expm1", 1, |r, a| real(r, a, f64::exp_m1)),
    Native("log", 1, |r, a| real(r, a, f64::ln)),
    Native("log10", 1, |r, a| real(r, a, f64::log10)),
    Native("log1p", 1, |r, a| real(r, a, f64::ln_1p)),
    Native("cos", 1, |r, a| real(r, a, f64::cos)),
    Native("sin", 1, |r, a| real(r, a, f64::sin)),
    Native("tan", 1, |r, a| real(r, a, f64::tan)),
    Native("acos", 1, |r, a| real(r, a, f64::acos)),
    Native("asin", 1, |r, a| real(r, a, f64::asin)),
    Native("atan", 1, |r, a| real(r, a, f64::atan)),
    Native("cosh", 1, |r, a| real(r, a, f64::cosh)),
    Native("sinh", 1, |r, a| real(r, a, f64::sinh)),
    Native("tanh", 1, |r, a| real(r, a, f64::tanh)),
    Native("acosh", 1, |r, a| real(r, a, f64::acosh)),
    Native("asinh", 1, |r, a| real(r, a, f64::asinh)),
    Native("atanh", 1, |r, a| real(r, a, f64::atanh)),
    Native("ceil", 1, |r, a| real(r, a, f64::ceil)),
    Native("floor", 1, |r, a| real(r, a, f64::floor)),
    Native("Float.round", 1, |r, a| real(r, a, f64::round)),
    Native("Float.cbrt", 1, |r, a| real(r, a, f64::cbrt)),
    Native("Float.log2", 1, |r, a| real(r, a, f64::log2)),
    Native("Float.erf", 1, |r, a| real(r, a, libm::erf)),
    Native("Float.erfc", 1, |r, a| real(r, a, libm::erfc)),
    Native("Float.fma", 3, |r, a| Ok(Value::Float(r.float(a[0])?.mul_add(r.float(a[1])?, r.float(a[2])?)))),
    Native("float_of_int", 1, |r, a| Ok(Value::Float(r.int(a[0])? as f64))),
    Native("int_of_float", 1, |r, a| {
        let number = r.float(a[0])?;
        Ok(Value::int(if number.abs() < i64::MAX as f64 { number as i64 } else { 0 }))
    }),
    Native("ldexp", 2, |r, a| Ok(Value::Float(libm::ldexp(r.float(a[0])?, r.int(a[1])? as i32)))),
    Native("frexp", 1, |r, a| {
        let (fraction, exponent) = libm::frexp(r.float(a[0])?);
        Ok(r.new_tuple(&[Value::Float(fraction), Value::Int(exponent.into())]))
    }),
];
