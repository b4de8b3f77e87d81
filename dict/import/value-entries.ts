// Finds the words in nested lists and objects. A key may be a word ({"cat": ["a pet"]}), the name of a group
// ({"c": ["cat"]}) or a wrapper ({"data": …}), and only its neighbours and its contents tell which.

import type { Take } from '@/protocol/word-list';
import { isOneWord, isPartOfSpeech, sortLetters } from './cell';
import { findColumns, isLabel, isWordLabel } from './columns';
import { shareOf } from './sample';
import { WordCollector } from './word-collector';
import { isWords } from './word-run';

type Fields = Record<string, unknown>;

/** An object with more keys than this is data, and not a wrapper around it. */
const MAX_WRAPPER_KEYS = 20;
const ABOUT_THE_LIST =
  /^[_$@]?(?:meta(?:data)?|info|about|header|schema|description|title|name|version|licen[cs]e|copyright|authors?|contributors|credits|sources?|url|tags|keywords|lang(?:uage)?s?|locale|comments?|notes?|stats|config|settings|count|total|size|date|created|updated|status|columns|fields)$/i;
const GROUP_NAME =
  /^(?:data|items|list|results?|content|payload|default|en|english|(?:noun|verb|adjective|adverb)s?|easy|medium|hard|short|long|common|rare|answers|solutions|guesses|valid|allowed)$|.words$/i;

const isContainer = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isWord = (value: unknown): boolean => typeof value === 'string' && isOneWord(value) && !isPartOfSpeech(value);
const sampleOf = <Item>(items: readonly Item[]): Item[] => items.slice(0, 200);

/** The first texts in a value that could be its words. */
function membersOf(value: unknown, depth = 0): string[] {
  if (!isContainer(value) || depth > 3) return typeof value === 'string' ? [value] : [];
  if (Array.isArray(value)) return sampleOf(value).flatMap((item) => membersOf(item, depth + 1));
  const keys = sampleOf(Object.keys(value));
  const named = keys.length <= MAX_WRAPPER_KEYS && keys.find(isWordLabel);
  if (named) return membersOf(value[named], depth + 1);
  return keys.flatMap((key) => (isLabel(key) ? [] : isOneWord(key) ? key : membersOf(value[key], depth + 1)));
}

/** A space in a string must not pass for the gap between two entries. */
const asOneEntry = (text: string): string => text.replaceAll(' ', '_');
const textOf = (value: unknown): string => sampleOf(membersOf(value)).map(asOneEntry).join(', ');
const holdsWords = (value: unknown): boolean => isContainer(value) && isWords(textOf(value));

/** A group is a long list, or is filed under a name, a length, the start of its words, or their letters in order. */
function isGroup(key: string, members: readonly string[], keyCount: number): boolean {
  const letters = key.toUpperCase();
  const isIndex = members.every((word) => sortLetters(word) === letters || word.slice(0, 2).toUpperCase() === letters);
  const isNamed = !isOneWord(key) || GROUP_NAME.test(key) || isIndex;
  return shareOf(members, isWord) >= 0.5 && (isNamed || members.length >= Math.max(3, keyCount));
}

/** How many entries a value has, other than the fields that describe a word. */
const sizeOf = (value: unknown): number =>
  isContainer(value) ? Object.keys(value).filter((key) => isWordLabel(key) || !isLabel(key)).length : 0;

/** The keys of an object under which its words are. None where the keys themselves are the words. */
function innerKeysOf(object: Fields): string[] {
  const content = Object.keys(object).filter((key) => !ABOUT_THE_LIST.test(key));
  const keys = content.length > 0 ? content : Object.keys(object);
  const filled = keys.length > MAX_WRAPPER_KEYS ? [] : keys.filter((key) => sizeOf(object[key]) > 0);
  const named = (keys.length === 1 ? keys : filled).filter((key) => /^words?(?:[ _-]?list)?$/i.test(key));
  if (named.length > 0) return named;
  if (filled.length === 1 && (GROUP_NAME.test(filled[0]) || sizeOf(object[filled[0]]) >= keys.length)) return filled;
  return shareOf(sampleOf(keys), (key) => isGroup(key, membersOf(object[key]), keys.length)) > 0.5 ? keys : [];
}

/** The fields of a list's records, such as ["cat", 5] or {"word": "cat"}. None where it holds runs of words instead. */
function fieldsOf(records: readonly unknown[]): string[] {
  const lists = records.filter(Array.isArray);
  const lengths = new Set(lists.map(({ length }) => length));
  const areRuns = Math.max(...lengths) > (lengths.size > 1 ? 2 : 4) && shareOf(lists.flatMap(sampleOf), isWord) > 0.9;
  const isShared = (field: string): boolean => shareOf(records, (record) => field in Object(record)) > 0.5;
  const fields = sampleOf(Object.keys(records[0] ?? {})).filter(isShared);
  return !areRuns && (records.length > 1 || fields.some(isWordLabel) || shareOf(fields, isLabel) >= 0.5) ? fields : [];
}

/** Collects the words of values from JSON or source code. `others` stand beside them, and must be accounted for. */
export function collectValues(values: readonly unknown[], others: readonly unknown[], take?: Take): WordCollector {
  const collector = new WordCollector('Item', membersOf(values[0]), take);
  collector.reading = { takeFrom: 'items' };
  let count = 0;

  function visit(value: unknown): void {
    if (Array.isArray(value)) visitList(value);
    else if (isContainer(value)) visitObject(value);
    else if (typeof value !== 'string') collector.skip(++count, `${value}`, 'no-word');
    else if (value.trim() !== '') collector.add(++count, value);
  }

  function leave(part: string, value: unknown): void {
    if (take === 'all' && holdsWords(value)) visit(value);
    else collector.leave(count, part, textOf(value));
  }

  function visitList(items: readonly unknown[]): void {
    const records = sampleOf(items).filter(isContainer);
    const fields = fieldsOf(records);
    const rows = records.map((record) => fields.map((field) => membersOf(record[field])[0] ?? ''));
    const columns = fields.length > 0 ? findColumns(Array.isArray(records[0]) ? [] : fields, rows) : undefined;
    const taken = columns?.taken.map((column) => fields[column]) ?? [];
    for (const item of items) {
      const isRecord = isContainer(item) && taken.some((field) => field in item);
      if (!isRecord) visit(item);
      for (const [field, value] of isRecord ? Object.entries(item) : []) {
        if (taken.includes(field)) visit(value);
        else if (!columns?.isExplained(Array.isArray(item) ? '' : field)) leave(field, value);
      }
    }
  }

  function visitObject(object: Fields): void {
    const keys = Object.keys(object);
    const inner = new Set(innerKeysOf(object));
    const areKeysInDoubt = inner.size === 0 && shareOf(sampleOf(keys), (key) => holdsWords(object[key])) > 0.5;
    if (areKeysInDoubt) collector.reading = { takeFrom: 'keys' };
    for (const [key, value] of Object.entries(object)) {
      if (inner.size === 0 && !(areKeysInDoubt && take === 'all')) visit(key);
      if (inner.has(key)) visit(typeof value === 'string' ? value.split(/[\s,;|]+/) : value);
      else if (isContainer(value) && !ABOUT_THE_LIST.test(key)) leave(inner.size > 0 ? key : 'values', value);
    }
  }

  for (const value of values) visit(value);
  for (const other of others) leave('other lists', other);
  return collector;
}
