import { sum } from '@/utils/statistics';
import { isOneWord } from '../cell';
import { sampleLines, shareOf } from '../sample';
import { findLiterals } from './literals';
import { findSqlTables } from './sql';
import { MAX_CODE_LENGTH, tokensOf } from './tokens';

/** The lists are as JSON would give them. `others` are passed over, being far shorter or only strings. */
type ListsInCode = { lists: unknown[]; others: unknown[]; isCutShort: boolean };

const COMMENTS = /\/\*.*?(?:\*\/|(?!.))|^[ \t]*(?:\/\/|#(?!include|define|pragma|ifndef|import)|--|;;)[^\n]*/gms;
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

/** How many strings and keys in a value are words. */
function countWords(value: unknown): number {
  if (typeof value !== 'object' || value === null) return Number(typeof value === 'string' && isOneWord(value));
  return Array.isArray(value) ? sum(value.map(countWords)) : countWords([Object.keys(value), Object.values(value)]);
}

/** The words of a string that the program would split. */
function splitString(text: string): string[] {
  const lines = text.match(/\S.*/g) ?? [];
  const isOneALine = lines.length > 1 && shareOf(lines, isOneWord) >= 0.5;
  const words = isOneALine ? lines : (text.match(/[^\s,;|"[\]]+/g) ?? []);
  return words.length > 1 && shareOf(words, isOneWord) >= 0.75 ? words : [];
}

/** A program's longer lists, unless its strings hold far more words. */
function choose(values: readonly unknown[], isCutShort: boolean): ListsInCode | undefined {
  const literals = values.filter((value) => typeof value !== 'string');
  const strings = values.filter((value) => typeof value === 'string');
  const split = strings.map(splitString);
  const inStrings = [strings.filter(isOneWord), ...split];
  const candidates = countWords(inStrings) > Math.max(1, countWords(literals) / MIN_SHARE) ? inStrings : literals;
  const sizes = candidates.map(countWords);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const least = Math.min(MIN_SIZE, Math.max(largest * MIN_SHARE, Math.min(2, largest)));
  const lists = new Set(candidates.filter((_, at) => sizes[at] >= least));
  const others = [...literals, ...split].filter((value) => !lists.has(value));
  return largest > 0 ? { lists: [...lists], others, isCutShort } : undefined;
}

/** Statements that fill a list all start with its name, while a dictionary's lines start with different words. */
function isDictionary(lines: readonly string[]): boolean {
  const headwords = lines.filter((line) => ENTRY_WITH_REMARK.test(line)).map((line) => line.split(/\P{L}/u)[0]);
  return lines.length > 2 && new Set(headwords).size > lines.length * 0.75;
}

/** The list of words in a program's source. Undefined where the text is no program, or has no list. */
export function findListInCode(text: string): ListsInCode | undefined {
  const lines = sampleLines(sampleLines(text).join('\n').replace(COMMENTS, ''));
  const start = lines.join('\n');
  if (STARTS_AS_SQL.test(start) && SQL_INSERT.test(start)) return choose(findSqlTables(tokensOf(text)), false);
  if (!STARTS_WITH_KEYWORD.test(start) && !STARTS_WITH_VALUE.test(start)) return undefined;
  // A long file is not refused as source code merely because it starts like some.
  if (isDictionary(lines) || (text.length > MAX_CODE_LENGTH && !findListInCode(start))) return undefined;
  const { values, isCutShort } = findLiterals(tokensOf(text));
  const bare = BARE_LIST.exec(text)?.[1].split(',');
  const list = choose(bare && !/'\s*,/.test(start) ? [bare] : values, isCutShort);
  // Among many lines of a plain list, a few strings are only remarks.
  const proseCount = lines.filter((line) => PROSE.test(line)).length;
  return proseCount > 2 && proseCount > countWords(list?.lists) * 1.5 ? undefined : list;
}
