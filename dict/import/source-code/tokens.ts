// Splits source code just far enough to find its strings and brackets. One set of rules serves all common languages,
// since a list of words uses little of any of them.

import { checkCount } from '../file-error';

export interface Token {
  /** `words` is a run of words with no quotes of their own, as in Ruby's %w[cat dog]. */
  readonly kind: 'string' | 'words' | 'name' | 'sign';
  readonly text: string;
}

// A parsed value takes many times the memory of its text, so these are far lower than the limits of a plain list.
export const MAX_CODE_LENGTH = 25_000_000;
const MAX_TOKENS = 4_000_000;
const MAX_DEPTH = 100;

// What is never closed runs to the end, since a search from each of many openers would take quadratic time.
// With the Unicode flag, a string of millions of letters would overflow the stack.
const PATTERNS = [
  String.raw`(?<comment>/\*[^]*?(?:\*/|$)|--\[\[[^]*?(?:\]\]|$)|(?://|#(?![{(]|define)|--(?=\s)|;;).*)`,
  String.raw`(?:[%~][wW]|\bqw\s*)[[({/|](?<words>[^\])}/|]*).?`,
  String.raw`(?<=\w=)\((?<shellWords>[a-zA-Z\xc0-\u024f\s]+)\)`,
  String.raw`(?<![\d)] ?)<<[<~-]?['"]?(?<end>[A-Z_]{1,30})\b.{0,80}\n(?<block>[^]*?)(?:\n[ \t]*\k<end>\b|$)`,
  `(?<quotes>"""|'''|\`)(?<long>[^]*?)\\k<quotes>`,
  String.raw`(?<!\\)"(?<double>[^"\\]*(?:\\[^][^"\\]*)*)"`,
  // Rust starts a lifetime with an apostrophe, and SQL doubles one that is in a string.
  String.raw`(?<![&<\\])'(?!\()(?<single>[^'\\\n]*(?:(?:\\.|'')[^'\\\n]*)*)'`,
  String.raw`(?<name>[\w$\xc0-\u1fff]+)`,
  String.raw`=>|::|\S`,
];
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis;

function unescaped(_: string, braced?: string, long?: string, short = '', other?: string): string {
  if (other === undefined) return String.fromCodePoint(Number.parseInt(braced ?? long ?? short, 16));
  return /[nrt0\n]/.test(other) ? '\n' : other;
}

/** Throws a `FileError` past the limits, which hold for JSON too. */
export function* tokensOf(code: string): Generator<Token> {
  checkCount(code.length, MAX_CODE_LENGTH, 'characters of JSON or source code');
  let count = 0;
  let depth = 0;
  for (const match of code.matchAll(new RegExp(PATTERNS.join('|'), 'g'))) {
    checkCount(++count, MAX_TOKENS, 'strings, names and signs in JSON or source code');
    depth = Math.max(0, depth + Number(/^[[({]$/.test(match[0])) - Number(/^[\])}]$/.test(match[0])));
    checkCount(depth, MAX_DEPTH, 'brackets, one inside another');
    const { comment, words, shellWords, block, long, double, single, name } = match.groups ?? {};
    const run = words ?? shellWords;
    const string = double ?? single ?? long ?? block;
    if (string !== undefined) yield { kind: 'string', text: string.replace(ESCAPE, unescaped) };
    else if (run !== undefined) yield { kind: 'words', text: run };
    else if (comment === undefined) yield { kind: name === undefined ? 'sign' : 'name', text: match[0] };
  }
}
