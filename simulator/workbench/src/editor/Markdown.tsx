import { Lexer, type MarkedToken, type Token } from "marked";
import type { ComponentChildren } from "preact";

function draw(token: MarkedToken): ComponentChildren {
  switch (token.type) {
    case "paragraph":
      return <p>{drawAll(token.tokens)}</p>;
    case "strong":
      return <strong>{drawAll(token.tokens)}</strong>;
    case "list":
      return <ul>{drawAll(token.items)}</ul>;
    case "list_item":
      return <li>{drawAll(token.tokens)}</li>;
    case "code":
      return <pre>{token.text}</pre>;
    case "codespan":
      return <code>{token.text}</code>;
    case "text":
      return token.tokens ? drawAll(token.tokens) : token.text;
    case "escape":
      return token.text;
    default:
      return token.raw;
  }
}

function drawAll(tokens: readonly Token[]): ComponentChildren {
  return (tokens as MarkedToken[]).map(draw);
}

/** As much of Markdown as the language server writes. Anything else, such as HTML or a link, is shown as it was typed. */
export function Markdown({ text }: { text: string }) {
  return <>{drawAll(Lexer.lex(text))}</>;
}
