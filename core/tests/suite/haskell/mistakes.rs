//! Errors in a beginner's words, and named mistakes.

use super::infer;
use typewalk_core::ErrorKind;

#[test]
fn a_named_mistake_has_its_fix() {
    let mistakes = [
        ("f :: a -> Bool\nf x = x == x", "f :: Eq a => a -> Bool"),
        ("f :: Show a => [a] -> String\nf xs = show (maximum xs)", "(Show a, Ord a) => [a]"),
        ("data T a = T a\ninstance Show (T a) where show (T a) = show a", "instance Show a => Show (T a)"),
        ("f :: a -> a\nf x = not x", "f :: Bool -> Bool"),
        ("f :: [Int] -> [Int]\nf xs = xs : [1]", "xs ++ [1]"),
        ("f :: [Int] -> [Int]\nf xs = xs : 1", "xs ++ [1]"),
        ("f :: Int -> [Int]\nf x = x ++ [1]", "x : [1]"),
        ("f :: Int -> Int\nf n = n / 2", "n `div` 2"),
        ("f :: [Double] -> Double\nf xs = sum xs / length xs", "/ fromIntegral (length xs)"),
        (
            "f :: [Int] -> Double\nf xs = sum xs / length xs",
            "fromIntegral (sum xs) / fromIntegral (length xs)",
        ),
        ("data C = R | B\nf = show R", "R | B deriving (Show)"),
        ("data C = R | B deriving Show\nf = R < B", "B deriving (Show, Eq, Ord)"),
        ("main = do\n  n <- length \"a\"\n  print n", "let n = length"),
        ("main = do\n  let s = getLine\n  putStrLn s", "  s <- getLine"),
        ("main = do\n  putStrLn \"a\"\n   putStrLn \"b\"", "\n  putStrLn \"b\""),
        ("main = do putStrLn \"a\"\n            print 1", "\n          print 1"),
        ("main = do\n  s <- getLine\n    putStrLn s\n  return ()", "\n  putStrLn s"),
        ("x = lenght \"a\"", "length"),
        ("total xs = sum xs\nx = totl [1]", "total [1]"),
        ("x = true", "True"),
        ("x :: Bol\nx = True", "Bool"),
        ("x = 1 != 2", "1 /= 2"),
        ("y :: Int\ny = abs -1", "abs (-1)"),
        ("main = print length \"a\"", "print (length \"a\")"),
    ];
    for (source, wanted) in mistakes {
        let (error, mut fixed) = (infer(source).error.expect(source), source.to_owned());
        for edit in error.fixes.first().expect(source).edits.iter().rev() {
            fixed.replace_range(edit.span.start as usize..edit.span.end as usize, &edit.text);
        }
        assert!(fixed.contains(wanted) && infer(&fixed).checked, "{fixed}");
    }
}

#[test]
fn an_error_names_its_cause() {
    use ErrorKind::*;
    let errors = [
        (
            "f x = if 1 then x else x",
            Unsatisfied,
            "`1` is a number, but it must have type Bool, because it is the condition",
        ),
        ("f = True + 1", Unsatisfied, "`True` on its left has that type"),
        ("f = not + 1", Unsatisfied, "Is an argument missing?"),
        (
            "f :: Int -> Bool\nf x = x",
            Mismatch,
            "it is what `f` returns. The signature is `f :: Int -> Bool`.",
        ),
        ("f :: Int -> Bool\nf x = x + 1", Mismatch, "The signature is `f :: Int -> Bool`."),
        ("f :: [Int] -> Int\nf [] = []\nf (x:xs) = x", Mismatch, "it is what `f` returns"),
        ("f = show not", Unsatisfied, "Is an argument missing?"),
        ("f s = show (read s)", Unsatisfied, "The type is ambiguous"),
        ("f = show", Unsatisfied, "monomorphism restriction"),
        ("f :: Int\nf = 'a'", Mismatch, "signature"),
        ("f :: Maybe -> Int\nf _ = 0", Declaration, "`Maybe` has kind `* -> *`"),
        ("f [] = 0\nf x:xs = 1", Syntax, "needs parentheses: `(x:xs)`"),
        ("f -1 = 0", Syntax, "needs parentheses: `(-1)`"),
        ("f x = a\n  where a = 1\n         b = 2", Syntax, "The indentation is wrong"),
        (
            "main = do\n    x <- getLine\n   putStrLn x",
            Syntax,
            "starts in column 4, but the block above it is in column 5",
        ),
        ("f = sort \"a\"", Unbound, "It is in `Data.List`"),
        ("{-# LANGUAGE GADTs #-}\nf = 1", Unsupported, "`GADTs`"),
        ("f = \\case { _ -> 1 }", Unsupported, "`LambdaCase`"),
        ("import Control.Lens", Unsupported, "no module `Control.Lens`"),
    ];
    for (source, kind, words) in errors {
        let error = infer(source).error.expect(source);
        assert!(error.kind == kind && error.message.contains(words), "{source}\n{error:?}");
    }
}

#[test]
fn one_mistake_gives_one_error() {
    let answer = infer("broken x = x && 'a'\nuser = show (broken 1)\nn = 5");
    assert_eq!((answer.errors.len(), &*super::written(&answer, "n")), (1, "Integer"));
}

#[test]
fn it_is_not_run() {
    let run = typewalk_core::run("main = print 1", &Default::default());
    assert!(run.answer.error.unwrap().message.contains("does not run Haskell"));
}

#[test]
fn an_error_leaves_an_earlier_number_its_default() {
    assert_eq!(infer("x = 1\ny = z").bindings[0].written, "Integer");
}
