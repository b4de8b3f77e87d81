import { countOf } from '@/utils/wording';
import { isOneWord } from '../cell';
import { shareOf } from '../headings';
import { sampleLines } from '../layout';
import { findEntries, wordOf } from '../value-entries';
import { findLiterals, type Literal, type Literals } from './literals';
import { findSqlLists } from './sql';
import { tokensOf } from './tokens';

export interface ListInCode {
  /** As JSON would give it. */
  readonly value: unknown;
  readonly note: string;
  readonly isCutShort: boolean;
}

const COMMENTS = /\/\*.*?\*\/|^\s*(?:\/\/|#(?!include|define|pragma|ifndef|import)|--|;;)[^\n]*/gms;
const STARTS_WITH_KEYWORD =
  /^\s*(?:<\?php|#\w|@\w|"""|'''|['"]use strict|(?:package|import|from|using|use|module|namespace|require|export|declare|const|let|var|val|static|extern|public|private|internal|final|class|object|def|fn|func|fun|function|pub|local|my|our|return|typedef|defmodule|unit|program) +\S)/;
const STARTS_WITH_VALUE =
  /^\s*(?:[\w$@.:<>*&,[\] ]{1,120}(?:=|<-)|[\w.$]*[[({]|'\(|%w|[\w-]+: *\[|.{1,200}?[[({] *["'\n])/;
const STARTS_AS_SQL = /^[\s;]*(?:create|insert|replace|drop|begin|start|pragma|set|use|lock|delete)\b/i;
const SQL_INSERT = /\b(?:insert|replace)\s[^;]{1,500}?\bvalues?\s*\(/i;
/** A dictionary's line, such as `cat = "a small pet"` or `cat(s)`, can look like a statement. */
const ENTRY_WITH_REMARK = /^\p{L}+(?:[\t,;|].*| *[=:] *\S.*[^\s[({]| ?[([].*[)\]].*)\s*$/u;
const PROSE = /^(?!import |from |package |using |use |require |module )[\p{L} \t,.'-]+$/u;
/** YAML, and some programs' output, leave out the quotes. */
const BARE_LIST = /^\s*(?:[\w-]+ *[:=]\s*)?[[{]([\p{L}\s'-]+,[\p{L}\s,'-]+)[\]}];?\s*$/u;
/** A list that is short, and also a small share of the largest, is about something else. */
const MIN_SIZE = 20;
const MIN_SHARE = 0.1;

/** The value is wrapped, since only a whole file is refused for holding several lists. */
const entriesOf = (value: unknown): readonly unknown[] => findEntries({ words: value }, 'all').entries;
const wordsOf = (value: unknown): string[] =>
  entriesOf(value)
    .map((entry) => wordOf(entry) ?? '')
    .filter(isOneWord);
const countWords = (value: unknown): number => (Object.keys(value ?? []).length > 0 ? wordsOf(value).length : 0);

/** The words of a string that the program would split. */
function splitString(text: string): string[] {
  const lines = text.trim().split(/\s*\n\s*/);
  const isOneALine = lines.length > 1 && shareOf(lines, isOneWord) >= 0.5;
  const words = isOneALine ? lines : (text.match(/[^\s,;|"[\]]+/g) ?? []);
  return words.length > 1 && shareOf(words, isOneWord) >= 0.75 ? words : [];
}

function candidatesOf({ lists, strings, added }: Literals): unknown[] {
  const valuesOf = (literals: readonly Literal[]): unknown[] => literals.map(({ value }) => value);
  // Each of these is passed over for a later one only where that is far larger.
  const byLikelihood = [
    [...valuesOf(lists.filter(({ isArguments }) => !isArguments)), added],
    valuesOf(lists.filter(({ isArguments }) => isArguments)),
    strings.map(splitString),
    [strings],
  ];
  const sizes = byLikelihood.map((values) =>
    values.reduce<number>((most, value) => Math.max(most, countWords(value)), 0),
  );
  return byLikelihood[sizes.findIndex((size) => size > 1 && size >= Math.max(...sizes) * MIN_SHARE)] ?? [];
}

function choose(candidates: readonly unknown[]): Omit<ListInCode, 'isCutShort'> | undefined {
  const lists = candidates.map((value) => ({ value, size: countWords(value) })).filter(({ size }) => size > 0);
  if (lists.length === 0) return undefined;
  const largest = lists.reduce((most, { size }) => Math.max(most, size), 0);
  const taken = lists
    .filter(({ size }) => size >= MIN_SIZE || size >= Math.max(largest * MIN_SHARE, Math.min(2, largest)))
    .map(({ value }) => value);
  const others = lists.length - taken.length;
  const source = taken.length === 1 ? 'a list' : countOf(taken.length, 'list');
  const rest = others > 0 ? `, and not from ${countOf(others, 'far shorter list')}` : '';
  return {
    value: taken.length === 1 ? taken[0] : taken.flatMap(entriesOf),
    note: `The words were taken from ${source} in source code${rest}.`,
  };
}

/** Statements that fill a list all start with its name, while a dictionary's lines start with different words. */
function isDictionary(lines: readonly string[]): boolean {
  const headwords = new Set(
    lines.filter((line) => ENTRY_WITH_REMARK.test(line)).map((line) => line.split(/\P{L}/u)[0]),
  );
  return lines.length > 2 && headwords.size > lines.length * 0.75;
}

/** Among many lines of a plain list, a few strings are only remarks. */
function isOutnumbered(value: unknown, lines: readonly string[]): boolean {
  const words = wordsOf(value);
  if (words.length >= lines.length) return false;
  const taken = new Set(words);
  const others = lines.filter((line) => PROSE.test(line) && !taken.has(line.trim().split(/[\s,]/)[0]));
  return others.length > Math.max(2, words.length);
}

/** The list of words in a program's source. Undefined where the text is no program, or has no list. */
export function findListInCode(text: string): ListInCode | undefined {
  const lines = sampleLines(sampleLines(text).join('\n').replace(COMMENTS, ''));
  const start = lines.join('\n');
  if (STARTS_AS_SQL.test(start) && SQL_INSERT.test(start)) {
    const list = choose(findSqlLists(tokensOf(text)));
    return list && { ...list, isCutShort: false };
  }
  if (!STARTS_WITH_KEYWORD.test(start) && !STARTS_WITH_VALUE.test(start)) return undefined;
  if (isDictionary(lines)) return undefined;
  const literals = findLiterals(tokensOf(text));
  const bare = /['"]\s*,/.test(start) ? undefined : BARE_LIST.exec(text)?.[1].split(',');
  const list = choose(bare ? [bare] : candidatesOf(literals));
  return list && !isOutnumbered(list.value, lines) ? { ...list, isCutShort: literals.isCutShort } : undefined;
}
