// Splits source code just far enough to find its strings and brackets. One set of rules serves all common languages,
// since a list of words uses little of any of them.

export interface Token {
  /** `words` is a run of words with no quotes of their own, as in Ruby's %w[cat dog]. */
  readonly kind: 'string' | 'words' | 'name' | 'sign';
  readonly text: string;
}

const PATTERNS = [
  String.raw`(?<comment>/\*[^]*?\*/|--\[\[[^]*?\]\]|(?://|#(?![{(]|define)|--(?=\s)|;;).*)`,
  String.raw`(?:[%~][wW]|\bqw\s*)[[({/|](?<words>[^\])}/|]*)[\])}/|]`,
  String.raw`(?<=\w=)\((?<shellWords>[\p{L}\s]+)\)`,
  String.raw`<<[<~-]?['"]?(?<end>[A-Z_]+)['"]?.*\n(?<block>[^]*?)\n\s*\k<end>\b`,
  `(?<quotes>"""|'''|\`)(?<long>[^]*?)\\k<quotes>`,
  String.raw`"(?<double>[^"\\]*(?:\\[^][^"\\]*)*)"`,
  // Rust starts a lifetime with an apostrophe, and SQL doubles one that is in a string.
  String.raw`(?<![&<])'(?!\()(?<single>[^'\\\n]*(?:(?:\\.|'')[^'\\\n]*)*)'`,
  String.raw`(?<name>[\p{L}\p{N}_$]+)`,
  String.raw`=>|\S`,
];

function unescaped(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis,
    (_, braced, long, short, other) => {
      if (other === undefined) return String.fromCodePoint(Number.parseInt(braced ?? long ?? short, 16));
      return /[nrt0\n]/.test(other) ? '\n' : other;
    },
  );
}

export function* tokensOf(code: string): Generator<Token> {
  for (const match of code.matchAll(new RegExp(PATTERNS.join('|'), 'gu'))) {
    const { comment, words, shellWords, block, long, double, single, name } = match.groups ?? {};
    const run = words ?? shellWords;
    const string = double ?? single ?? long ?? block;
    if (string !== undefined) yield { kind: 'string', text: unescaped(string) };
    else if (run !== undefined) yield { kind: 'words', text: run };
    else if (comment === undefined) yield { kind: name === undefined ? 'sign' : 'name', text: match[0] };
  }
}
