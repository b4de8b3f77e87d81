import { messageOf } from '@/utils/errors';
import { isWordLabel } from './headings';
import { Refusal } from './refusal';

const STARTS_AS_JSON = /^\s*(?:\[\s*(?:["[{\]\d]|null|$)|\{\s*["}])/;

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // People leave a comma after the last entry, and programs write one value a line.
      const mended = text.trim().replace(/,(?=\s*[\]}])/g, '');
      const values = JSON.parse(`[${mended.replace(/(?<=[\]}])\s*\n\s*(?=[[{])/g, ',')}]`);
      return values.length === 1 ? values[0] : values;
    } catch {
      throw new Refusal(`starts as JSON, but is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}.`);
    }
  }
}

/** A list, an object that holds one list, or an object whose keys are the words. */
function entriesOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value) || !isRecord(value)) return [value].flat();
  const keys = Object.keys(value);
  const lists = keys.filter((key) => Array.isArray(value[key]));
  const named = keys.length <= 10 && lists.find(isWordLabel);
  if (named) return entriesOf(value[named]);
  if (lists.length === 1 && keys.length <= 10) return entriesOf(value[lists[0]]);
  if (lists.length === 0) return keys;
  throw new Refusal('holds several JSON lists. Keep only the list of words, or name it "words".');
}

/** The word of an entry: itself, its field called "word", or its first text. */
function wordOf(entry: unknown): string | undefined {
  if (!isRecord(entry)) return typeof entry === 'string' ? entry : undefined;
  const named = Object.keys(entry).find(isWordLabel);
  return (named ? [entry[named]] : Object.values(entry)).find((field) => typeof field === 'string');
}

/** Each entry of a JSON text with its word, if it has one. Undefined where the text is not meant as JSON. */
export function readJsonEntries(text: string): { entry: unknown; word?: string }[] | undefined {
  if (!STARTS_AS_JSON.test(text)) return undefined;
  return entriesOf(parse(text)).map((entry) => ({ entry, word: wordOf(entry) }));
}
