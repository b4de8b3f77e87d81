import { USUAL_BLANKS } from '../rule-sets/looks';

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** The fields whose names match, whatever their case and underscores. */
export const fieldsOf = (fields: Fields, name: RegExp): unknown[] =>
  Object.keys(fields).flatMap((key) => (name.test(key.toLowerCase().replace(/[_-]/g, '')) ? [fields[key]] : []));

/** The same as text, where they hold no more fields. */
export const textsOf = (fields: Fields, name: RegExp): string[] =>
  fieldsOf(fields, name).flatMap((field) => (typeof field === 'object' ? [] : String(field)));

const LETTER_KEY = /^(?:letter|char(?:acter)?|ch|tile|l|text|symbol|face|content|value|val)$/;
const BLANK = /blank|wild|joker/i;
const VALUE_KEY = /^(?:points?|pts|score|value|val)$/;
const PREMIUM_KEY = /^(?:bonus|premium|multiplier|mult|modifier|special|(?:bonus|square|cell)?type|kind)$/;
/** A letter, perhaps marked as a blank or as worth nothing. */
const TILE = /^[a-z](?:\?|:0)?$/i;
/** A field that is true, false or a blank's sign, or what follows the letter in a list. */
const FLAG = /"\w+":(?:true|false|"[?*_]")|(?<="\w",)(?:[01]|"[^"]+")(?=\])/g;

function premiumOf(fields: Fields): string {
  const [[letter], [word]] = [/^letter(?:mult|bonus)/, /^word(?:mult|bonus)/].map((name) => textsOf(fields, name));
  if (Number(word) > 1) return `${word}W`;
  if (Number(letter) > 1) return `${letter}L`;
  return fieldsOf(fields, PREMIUM_KEY).find((premium) => typeof premium === 'string') ?? '';
}

/** A square of JSON as the text that a typed board would have for it. */
export function textOfCell(value: unknown): string {
  if (!isFields(value)) return `${value ?? ''}`.replaceAll('\0', '').trim();
  const inner = Array.isArray(value) ? value : fieldsOf(value, LETTER_KEY);
  const texts = inner.filter((field) => typeof field === 'string' || isFields(field)).map(textOfCell);
  const tile = texts.find((text) => TILE.test(text));
  if (!tile) {
    // A letter in a field that is not understood must not pass for an empty square.
    const unknown = /"(?!col|type|kind|bonus|premium)\w+":"[a-z]"/i.exec(JSON.stringify(value))?.[0];
    return texts.find((text) => /[^\s.0_-]/.test(text)) ?? unknown ?? premiumOf(value);
  }
  const flags = Array.isArray(value) ? [`${value.includes(true)}`] : textsOf(value, BLANK);
  const isBlank = flags.some((flag) => /^(?:true|yes|1|[a-z])$/i.test(flag)) || BLANK.test(premiumOf(value));
  if (isBlank) return `${tile[0]}?`;
  return textsOf(value, VALUE_KEY).includes('0') ? `${tile[0]}:0` : tile;
}

/** A value that was not read, and that sets as few tiles apart from the others as a blank would. */
export function findUnknownFlag(cells: readonly unknown[]): string | undefined {
  const tiles = cells.filter((cell) => isFields(cell) && TILE.test(textOfCell(cell)));
  const counts = new Map<string, number>();
  for (const flag of JSON.stringify(tiles).match(FLAG) ?? []) counts.set(flag, (counts.get(flag) ?? 0) + 1);
  const most = Math.min(USUAL_BLANKS, (tiles.length - 1) / 2);
  return [...counts].find(([, count]) => count <= most)?.[0];
}
