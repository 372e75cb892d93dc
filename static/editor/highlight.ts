// Light colouring that suits all the syntaxes. It decides nothing: the engine has the real lexer.

import { HighlightStyle, StreamLanguage, StringStream, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { keywords } from "../generated/catalog";

interface State {
  commentDepth: number;
}

function token(stream: StringStream, state: State): string | null {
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
  const [stream, state] = [new StringStream(text, 2, 2), { commentDepth: 0 }];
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
    startState: () => ({ commentDepth: 0 }),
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
