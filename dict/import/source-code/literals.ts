// Finds the lists and maps in source code, as the values that JSON would give. Brackets with several entries are a
// list. Brackets with one, as in `new Set([…])` or `String::from("cat")`, stand for what is in them. Brackets with
// statements are a block, whose lists are found one by one.

import type { Token } from './tokens';

export interface Literal {
  readonly value: unknown;
  /** The arguments of a call such as `open("words.txt", "r")` are seldom the list. */
  readonly isArguments: boolean;
}

export interface Literals {
  readonly lists: readonly Literal[];
  /** Strings in no list that are assigned or passed on. One of them may hold all the words. */
  readonly strings: readonly string[];
  /** The first string of each call such as `words.add("cat")`, or of each index such as `words["cat"]`. */
  readonly added: readonly string[];
  readonly isCutShort: boolean;
}

interface Item {
  key?: string;
  readonly parts: Literal[];
}

interface Group {
  /** The name before the opening bracket, if any. */
  readonly name: string;
  readonly opener: string;
  readonly items: Item[];
  isBlock: boolean;
}

const MAX_DEPTH = 100;
const MAKES_A_LIST = /list|array|set|seq|vec|tuple|^(?:of|c|dict|map|mapOf|return|in)$/i;
const ADDS_AN_ENTRY = /^(?:add|append|push|push_back|emplace_back|insert|put)(?:_?word)?$/i;

const isString = ({ value }: Literal): boolean => typeof value === 'string';
const plain = (value: unknown): Literal => ({ value, isArguments: false });
const newGroup = (name: string, opener: string): Group => ({ name, opener, items: [{ parts: [] }], isBlock: false });

function literalOf({ name, opener, items }: Group): Literal | undefined {
  const filled = items.filter(({ key, parts }) => key !== undefined || parts.length > 0);
  if (filled.length === 0) return undefined;
  const isArguments = opener === '(' && name !== '' && !MAKES_A_LIST.test(name);
  if (!isArguments && filled.every(({ key }) => key !== undefined)) {
    return plain(Object.fromEntries(filled.map(({ key, parts }) => [key, parts.at(-1)?.value ?? true])));
  }
  // Some languages need no commas between strings.
  const parts = filled.flatMap((item) => item.parts);
  if (parts.length === 1 && (opener !== '[' || !isString(parts[0]))) return parts[0];
  return { value: parts.map(({ value }) => value), isArguments };
}

class Reader {
  readonly lists: Literal[] = [];
  readonly strings: string[] = [];
  readonly added: string[] = [];
  readonly open: Group[] = [{ ...newGroup('', ''), isBlock: true }];
  private previous: Token = { kind: 'sign', text: ';' };

  read(token: Token): void {
    const group = this.open[this.open.length - 1];
    const item = group.items[group.items.length - 1];
    if (token.kind === 'words') item.parts.push(plain(token.text.trim().split(/\s+/)));
    else if (token.kind === 'string') this.readString(token.text, item);
    else if (token.kind === 'sign') this.readSign(token.text, group, item);
    this.previous = token;
  }

  private readString(text: string, { parts }: Item): void {
    const last = parts.at(-1);
    const isJoined = this.previous.text === '+' || (this.previous.kind === 'string' && /\s$/.test(this.previous.text));
    if (last && isString(last) && isJoined) parts[parts.length - 1] = plain(last.value + text);
    // A string that is a statement by itself is a comment, as in Python.
    else if (this.open.length > 1 || /^(?:[=,@a-zA-Z-]|return)$/.test(this.previous.text)) parts.push(plain(text));
  }

  private readSign(sign: string, group: Group, item: Item): void {
    const { kind, text } = this.previous;
    if ('[({'.includes(sign) && this.open.length < MAX_DEPTH)
      this.open.push(newGroup(kind === 'name' ? text : '', sign));
    else if ('])}'.includes(sign) && this.open.length > 1) this.close();
    else if (sign === ',') group.items.push({ parts: [] });
    // F# and OCaml put semicolons between a list's entries.
    else if (sign === ';' && group.opener === '{') group.isBlock = true;
    else if (!group.isBlock && item.key === undefined && [':', '=>', '='].includes(sign)) this.readKey(item);
    else if (sign === ':' && text === ':' && item.parts.length === 0) item.key = undefined;
  }

  private readKey(item: Item): void {
    const { kind, text } = this.previous;
    const [part] = item.parts;
    // Lua writes a key as ["cat"].
    if (item.parts.length === 1 && (kind === 'string' || text === ']')) item.key = `${item.parts.pop()?.value}`;
    else if (kind === 'name' && !part) item.key = text;
  }

  close(): void {
    const group = this.open.pop() as Group;
    const parts = group.items.flatMap((item) => item.parts);
    const hasStatements =
      group.items.length === 1 && group.opener === '{' && parts.filter((part) => !isString(part)).length > 1;
    if (/^(?:import|require|include)$/.test(group.name)) return;
    const isIndex = group.opener === '[' && group.name !== '' && parts.length === 1;
    if ((isIndex || ADDS_AN_ENTRY.test(group.name)) && parts[0] && isString(parts[0]))
      this.added.push(`${parts[0].value}`);
    else if (group.isBlock || hasStatements) {
      for (const part of parts) {
        if (isString(part)) this.strings.push(`${part.value}`);
        else this.lists.push(part);
      }
    } else {
      const literal = literalOf(group);
      if (literal) this.open.at(-1)?.items.at(-1)?.parts.push(literal);
    }
  }
}

export function findLiterals(tokens: Iterable<Token>): Literals {
  const reader = new Reader();
  for (const token of tokens) reader.read(token);
  const isCutShort = reader.open.length > 1;
  while (reader.open.length > 0) reader.close();
  const { lists, strings, added } = reader;
  return { lists, strings, added, isCutShort };
}
