// Finds the lists and maps in source code, as the values that JSON would give. Brackets with several entries are a
// list. Brackets with one, as in `new Set([…])` or `String::from("cat")`, stand for what is in them. Brackets with
// statements are a block, whose lists are found one by one.

import type { Token } from './tokens';

interface Group {
  /** The name before the opening bracket, if any. */
  readonly name: string;
  readonly opener: string;
  readonly values: unknown[];
  /** Each key, with the index that its value has or would have. */
  readonly keys: [string, number][];
  isBlock: boolean;
}

const MAKES_A_LIST = /list|array|set|seq|vec|tuple|^(?:of|c|dict|map|mapOf|return|in|)$/i;
const SPLITS = /split|explode|fields/i;
/** The few arguments of a call such as `open("words.txt", "r")` are not the list. */
const MAX_ARGUMENTS = 3;

const isString = (value: unknown): value is string => typeof value === 'string';
const newGroup = (name: string, opener: string): Group => ({ name, opener, values: [], keys: [], isBlock: false });

/** What a closed group gives to the one around it. */
function valuesOf({ name, opener, values, keys }: Group): unknown[] {
  if (SPLITS.test(name)) return values;
  const isCall = opener === '(' && !MAKES_A_LIST.test(name) && values.length <= MAX_ARGUMENTS;
  if (/^(?:import|require|include)$/.test(name)) return [];
  if (isCall) return values.filter((value, at) => !isString(value) || (at === 0 && !value.includes(' ')));
  const entries = keys.map(([key, at], index) => [key, at === keys[index + 1]?.[1] || (values[at] ?? true)]);
  if (keys.length > 0 && keys.length >= values.length) return [Object.fromEntries(entries)];
  return values.length > 1 || (opener === '[' && name === '' && isString(values[0])) ? [values] : values;
}

/** The lists, maps and single strings of a program, and whether a bracket is never closed. */
export function findLiterals(tokens: Iterable<Token>): { values: unknown[]; isCutShort: boolean } {
  const top = { ...newGroup('', ''), isBlock: true };
  const open: Group[] = [top];
  const close = (): void => {
    const group = open.pop() as Group;
    const around = group.isBlock ? top : open[open.length - 1];
    for (const value of group.isBlock ? group.values : valuesOf(group)) around.values.push(value);
  };
  let previous: Token = { kind: 'sign', text: ';' };
  for (const token of tokens) {
    const group = open[open.length - 1];
    const { values, keys } = group;
    const sign = token.kind === 'sign' ? token.text : undefined;
    const isJoined = previous.text === '+' || (previous.kind === 'string' && previous.text.endsWith(' '));
    // A string that is a statement by itself is a comment, as in Python.
    const isComment = group === top && !/^(?:[=,@a-zA-Z-]|return)$/.test(previous.text);
    if (token.kind === 'words') values.push(token.text.trim().split(/\s+/));
    else if (token.kind === 'string' && isJoined && isString(values.at(-1))) values.push(values.pop() + token.text);
    else if (token.kind === 'string' && !isComment) values.push(token.text);
    else if (sign && '[({'.includes(sign)) open.push(newGroup(previous.kind === 'name' ? previous.text : '', sign));
    else if (sign && '])}'.includes(sign) && group !== top) close();
    // F# and OCaml put semicolons between a list's entries.
    else if (sign === ';' && group.opener === '{') group.isBlock = true;
    else if (sign && [':', '=>', '='].includes(sign) && !group.isBlock) {
      // Lua writes a key as ["cat"].
      const isQuoted = previous.kind === 'string' || (previous.text === ']' && values.length > 0);
      const key = isQuoted ? `${values.pop()}` : previous.text;
      if (isQuoted || previous.kind === 'name') keys.push([key, values.length]);
    }
    previous = token;
  }
  const isCutShort = open.length > 1;
  while (open.length > 1) close();
  return { values: top.values, isCutShort };
}
