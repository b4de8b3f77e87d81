// Finds the words in nested lists and objects. A key may be a word ({"cat": ["a pet"]}), the name of a group
// ({"c": ["cat"]}) or a wrapper ({"data": …}), and only its neighbours and its contents tell which.

import type { Take } from '@/protocol/word-list';
import { isOneWord, isPartOfSpeech } from './cell';
import { FileError } from './file-error';
import { isLabel, isWordLabel, shareOf } from './headings';
import { type Collected, WordCollector } from './word-collector';

export interface Entries {
  readonly entries: readonly unknown[];
  /** Says where in the file they were found. */
  readonly note?: string;
  /** Set where either the keys or their lists could be the words. */
  readonly doubt?: string;
}

type Fields = Record<string, unknown>;

/** An object with more keys than this is data, and not a wrapper around it. */
const MAX_WRAPPER_KEYS = 10;
const MAX_DEPTH = 8;
const SAMPLE_SIZE = 500;
const ENTRIES_SHOWING_STYLE = 1000;
const ABOUT_THE_LIST =
  /^[_$@]?(?:meta(?:data)?|info|about|header|schema|description|title|name|version|licen[cs]e|copyright|authors?|contributors|credits|sources?|url|tags|keywords|lang(?:uage)?s?|locale|comments?|notes?|stats|config|settings|count|total|size|date|created|updated|status|columns|fields)$/i;
const WRAPPER = /^(?:data|items|list|results?|content|payload|default|en|english)$|.words$/i;
const GROUP_NAME =
  /^(?:(?:noun|verb|adjective|adverb)s?|easy|medium|hard|short|long|common|rare|answers|solutions|guesses|valid|allowed)$|.words$/i;

const isContainer = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isObject = (value: unknown): value is Fields => isContainer(value) && !Array.isArray(value);
const isWord = (value: unknown): boolean => typeof value === 'string' && isOneWord(value);
const sampleOf = <Item>(items: readonly Item[]): Item[] => items.slice(0, SAMPLE_SIZE);
const sizeOf = (value: unknown): number => (isContainer(value) ? Object.keys(value).length : 0);
const sortLetters = (text: string): string => [...text.toUpperCase()].sort().join('');

/** The word of an entry: itself, its field called "word", or its first text. */
export function wordOf(entry: unknown): string | undefined {
  if (!isContainer(entry)) return typeof entry === 'string' ? entry : undefined;
  const named = Object.keys(entry).find(isWordLabel);
  return (named ? [entry[named]] : Object.values(entry)).find((field) => typeof field === 'string');
}

/** Whether the objects have the same few fields, as the descriptions of words do. */
function areDescriptions(values: readonly unknown[]): boolean {
  if (!values.every(isObject)) return false;
  const fields = sampleOf(values).flatMap(Object.keys);
  const isField = (field: string): boolean => isLabel(field) || isPartOfSpeech(field);
  if (values.length === 1) return fields.every((field) => isField(field) && !isWordLabel(field));
  return new Set(fields).size <= fields.length / 2 || shareOf(fields, isField) > 0.5;
}

/** Whether inner lists are runs of words, and not rows such as ["cat", "noun", 5]. */
function areGroups(lists: readonly unknown[][]): boolean {
  const lengths = lists.map(({ length }) => length);
  const items = lists.flatMap(sampleOf);
  const isLong = Math.max(...lengths) > (new Set(lengths).size > 1 ? 2 : 4) || lists.length === 1;
  return isLong && shareOf(items, (item) => isWord(item) && !isPartOfSpeech(`${item}`)) > 0.9;
}

const isRowOfWords = (entry: unknown): entry is string[] =>
  Array.isArray(entry) && entry.length > 1 && entry.every((item) => isWord(item) && !isPartOfSpeech(item));

function holdsNamedList(entry: unknown): boolean {
  if (!isObject(entry)) return false;
  const named = Object.keys(entry).find(isWordLabel);
  if (named) return isContainer(entry[named]);
  return Object.keys(entry).some((key) => WRAPPER.test(key) && Array.isArray(entry[key]) && entry[key].some(isWord));
}

class Search {
  constructor(private readonly take: Take | undefined) {}

  within(value: unknown, depth: number): Entries {
    if (!isContainer(value) || depth > MAX_DEPTH) return { entries: [value] };
    if (!Array.isArray(value)) return this.withinObject(value, depth);
    const first = sampleOf(value);
    const isGrouped = first.every(Array.isArray) ? areGroups(first) : first.every(holdsNamedList);
    if (isGrouped) return { entries: value.flatMap((group) => this.within(group, depth + 1).entries) };
    if (!first.some(isRowOfWords)) return { entries: value };
    return this.take === 'all'
      ? { entries: value.flatMap((entry) => (isRowOfWords(entry) ? entry : [entry])) }
      : { entries: value, note: 'Only the first word of each inner list was taken.' };
  }

  private under(object: Fields, key: string, depth: number): Entries {
    const value = object[key];
    const found = typeof value === 'string' ? { entries: value.split(/[\s,;|]+/) } : this.within(value, depth + 1);
    return { note: `The words were taken from ${JSON.stringify(key)}.`, ...found };
  }

  private withinObject(object: Fields, depth: number): Entries {
    const keys = Object.keys(object);
    const areKeysWords = shareOf(sampleOf(keys), isWord) >= 0.5;
    const values = sampleOf(keys).map((key) => object[key]);
    const isDescribed = areKeysWords && areDescriptions(values) && !values.every(holdsNamedList);
    if (isDescribed && !(keys.length === 1 && WRAPPER.test(keys[0]))) return { entries: keys };

    const isSmall = keys.length <= MAX_WRAPPER_KEYS || shareOf(keys, (key) => ABOUT_THE_LIST.test(key)) > 0.3;
    const content = isSmall ? keys.filter((key) => !ABOUT_THE_LIST.test(key)) : keys;
    const filled = content.filter((key) => sizeOf(object[key]) > 0);
    if (isSmall) {
      const inner = innerKeyOf(object, content, filled);
      if (inner !== undefined) return this.under(object, inner, depth);
    }
    if (filled.length > 1 && (isSmall || filled.length > content.length / 2)) {
      return this.keysOrGroups(object, keys, filled, depth);
    }
    const isNumbered = shareOf(sampleOf(keys), (key) => /\d/.test(key)) > 0.9;
    return { entries: isNumbered ? Object.values(object) : keys };
  }

  private keysOrGroups(object: Fields, keys: string[], filled: string[], depth: number): Entries {
    const names = sampleOf(filled);
    const groups = names.map((key) => sampleOf(this.within(object[key], depth + 1).entries).map(wordOf));
    const members = groups.flat();
    const holdWords = shareOf(members, (member) => isWord(member) && !isPartOfSpeech(`${member}`)) > 0.6;
    const asGroups = (): Entries => ({
      entries: filled.flatMap((key) => this.within(object[key], depth + 1).entries),
      note: `The words under ${filled.length} keys, such as ${JSON.stringify(filled[0])}, were taken together.`,
    });
    // A group is filed under a length, under the start of its words, or under their letters in order.
    const indexes = (key: string, at: number): boolean =>
      !isWord(key) ||
      GROUP_NAME.test(key) ||
      groups[at].every((word = '') => sortLetters(word) === key.toUpperCase()) ||
      (key.length === 2 && groups[at].every((word = '') => word.toUpperCase().startsWith(key.toUpperCase())));
    const haveIndexes = shareOf(names, indexes) > 0.5;
    if (!holdWords && !(haveIndexes && members.some(isWord))) return { entries: keys };
    if (haveIndexes || members.length >= Math.max(3, names.length) * names.length) return asGroups();
    const areNotes = depth === 0 && isObject(object[names[0]]);
    if (areNotes || new Set(members).size <= members.length / 2) return { entries: keys };
    if (depth === 0 && keys.length <= MAX_WRAPPER_KEYS && members.length === names.length) {
      throw new FileError('holds several JSON lists. Keep only the list of words, or name it "words".');
    }
    const [key, member] = [names[0], members.find(isWord)].map((word) => JSON.stringify(word));
    const doubt = `The words may be the keys, such as ${key}, or in their lists, such as ${member}.`;
    return { ...(this.take === 'all' ? asGroups() : { entries: keys }), doubt };
  }
}

/** The key of a small object under which all its words are, if there is one. */
function innerKeyOf(object: Fields, content: readonly string[], filled: readonly string[]): string | undefined {
  const keys = Object.keys(object);
  const named = filled.find(isWordLabel);
  if (named) return named;
  if (content.length === 1 && /^word(?:s|[ _-]?list)$/i.test(content[0]) && typeof object[content[0]] === 'string') {
    return content[0];
  }
  if (filled.length === 0) {
    const lists = keys.filter((key) => Array.isArray(object[key]));
    return lists.length === 1 ? lists[0] : undefined;
  }
  const [largest, second] = [...filled].sort((a, b) => sizeOf(object[b]) - sizeOf(object[a]));
  const size = sizeOf(object[largest]);
  if (second !== undefined) {
    const wrappers = filled.filter((key) => WRAPPER.test(key));
    return wrappers.length === 1 && wrappers[0] === largest && size > sizeOf(object[second]) ? largest : undefined;
  }
  return Array.isArray(object[largest]) || WRAPPER.test(largest) || size >= content.length ? largest : undefined;
}

/** The entries that hold a value's words. `take` chooses between keys and their lists, or within a row of words. */
export const findEntries = (value: unknown, take?: Take): Entries => new Search(take).within(value, 0);

/** Collects the words of a value from JSON or source code. */
export function collectValue(value: unknown, chosen: Take | undefined): Collected {
  const { entries, note, doubt } = findEntries(value, chosen);
  const sample = entries.slice(0, ENTRIES_SHOWING_STYLE).flatMap((entry) => wordOf(entry) ?? []);
  const collector = new WordCollector('Item', sample);
  for (const [index, entry] of entries.entries()) {
    const word = wordOf(entry);
    if (word === undefined) collector.skip(index + 1, typeof entry === 'object' && entry ? '…' : `${entry}`, 'no-word');
    else if (word.trim() !== '') collector.add(index + 1, word);
  }
  if (!doubt) return { collector, note, take: null, doubt: null };
  return { collector, note, take: chosen ?? 'first', takeFrom: 'keys', doubt: chosen ? null : doubt };
}
