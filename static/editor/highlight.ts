// Light colouring that suits all the syntaxes. It decides nothing: the engine has the real lexer.

import { HighlightStyle, StreamLanguage, StringStream, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { keywords } from "../generated/catalog";

interface State {
  commentDepth: number;
  isHaskell: boolean;
  /** Whether the text has begun as something else. */
  isOther: boolean;
}

/** Haskell's comments and keywords would be wrong in the other syntaxes, so a line must first look like it. */
const HASKELL_LINE =
  /^(--|\{-|(ghci|Prelude|\*Main)>|(import|data|newtype|instance|type) +(qualified|[A-Z(])|(module|class) .*\bwhere\b|[a-z][\w']* +::|[a-z][\w']*( [^=]*)? [=|] )/;
const HASKELL_KEYWORD =
  /^(case|class|data|deriving|do|else|hiding|if|import|in|infix[lr]?|instance|let|module|newtype|of|qualified|then|type|where)$/;

function haskellToken(stream: StringStream, state: State): string | null {
  if (stream.match("{-")) state.commentDepth++;
  else if (state.commentDepth === 0) {
    if (stream.match(/^--+(?![!#$%&*+./<=>?@\\^|~:-])[^\n]*/)) return "comment";
    if (stream.match(/^("(\\.|[^"\\\n])*"?|'(\\.[^']*|[^'\\])'|\d\w*(\.\d\w*)?|(True|False)\b)/))
      return "literal";
    if (stream.match(/^[\w']+/)) return HASKELL_KEYWORD.test(stream.current()) ? "keyword" : null;
    if (!stream.match(/^[!#$%&*+./<=>?@\\^|~:-]+/)) stream.next();
    return /^(->|<-|=>|::)$/.test(stream.current())
      ? "operator"
      : stream.current() === "\\"
        ? "keyword"
        : null;
  } else if (stream.match("-}")) state.commentDepth--;
  else stream.next();
  return "comment";
}

function startsHaskell(stream: StringStream): boolean {
  if (stream.pos > 0 && stream.string[stream.pos - 1] !== "\n") return false;
  const [line = ""] = stream.string.slice(stream.pos, stream.pos + 200).split("\n");
  const [word = ""] = line.split(" ");
  return HASKELL_LINE.test(line) && (!keywords.includes(word) || / where\b|^type [A-Z]/.test(line));
}

function token(stream: StringStream, state: State): string | null {
  state.isHaskell ||= state.commentDepth === 0 && !state.isOther && startsHaskell(stream);
  if (state.isHaskell) return haskellToken(stream, state);
  state.isOther ||= /\S/.test(stream.peek() ?? "");
  if (stream.match("(*")) {
    state.commentDepth++;
    return "comment";
  }
  if (state.commentDepth > 0) {
    if (stream.match("*)")) state.commentDepth--;
    else stream.next();
    return "comment";
  }
  if (stream.match(/^("(\\.|[^"\\])*"?|'(\\[^']+|\\'|[^'\\])'|\d[\w.]*|(true|false)\b)/)) return "literal";
  if (stream.match(/^[λ\\∀∃]/)) return "keyword";
  if (stream.match("->") || stream.match("=>")) return "operator";
  if (stream.match(/^[\w']+/)) return keywords.includes(stream.current()) ? "keyword" : null;
  stream.next();
  return null;
}

/** The same colours, for code that is in no editor. The pieces cover the text. */
export function coloured(text: string): { from: number; to: number; name: string }[] {
  const [stream, state] = [
    new StringStream(text, 2, 2),
    { commentDepth: 0, isHaskell: false, isOther: false },
  ];
  const pieces = [];
  while (!stream.eol()) {
    const from = (stream.start = stream.pos);
    const kind = token(stream, state);
    pieces.push({ from, to: stream.pos, name: kind ? `token-${kind}` : "" });
  }
  return pieces;
}

export const highlighting = [
  StreamLanguage.define<State>({
    startState: () => ({ commentDepth: 0, isHaskell: false, isOther: false }),
    token,
    languageData: { commentTokens: { block: { open: "(*", close: "*)" } } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, class: "token-keyword" },
      { tag: tags.literal, class: "token-literal" },
      { tag: tags.operator, class: "token-operator" },
      { tag: tags.comment, class: "token-comment" },
    ]),
  ),
];
