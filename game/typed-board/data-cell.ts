export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** The first field whose name matches, whatever its case and underscores. */
export function fieldOf(fields: Fields, name: RegExp): unknown {
  return Object.entries(fields).find(
    ([key, value]) => value !== null && name.test(key.toLowerCase().replace(/[_-]/g, '')),
  )?.[1];
}

/** Some programs save their numbers as text. */
export const numberOf = (field: unknown): unknown =>
  typeof field === 'string' && /^\d+$/.test(field) ? Number(field) : field;

const MAX_DEPTH = 4;
const LETTER_KEY = /^(?:letter|char(?:acter)?|ch|tile|l|text|symbol|face|content|value|val)$/;
const BLANK_KEY = /^(?:is)?(?:blank|wild(?:card)?|joker)$/;
const VALUE_KEY = /^(?:points?|pts|score|value|val)$/;
/** A letter, perhaps marked as a blank or as worth nothing. */
const TILE = /^[a-z](?:\?|:0)?$/i;
const PREMIUM_KEY = /^(?:bonus|premium|multiplier|mult|modifier|special|(?:bonus|square|cell)?type|kind)$/;

function premiumOf(fields: Fields): string {
  const [letter, word] = [/^letter(?:mult|bonus)/, /^word(?:mult|bonus)/].map((name) => Number(fieldOf(fields, name)));
  if (word > 1) return `${word}W`;
  if (letter > 1) return `${letter}L`;
  const premium = fieldOf(fields, PREMIUM_KEY);
  return typeof premium === 'string' ? premium : '';
}

function withMarks(tile: string, fields: Fields): string {
  if (/^(?:true|yes|1)$/i.test(String(fieldOf(fields, BLANK_KEY)))) return `${tile[0]}?`;
  return tile.length === 1 && numberOf(fieldOf(fields, VALUE_KEY)) === 0 ? `${tile}:0` : tile;
}

/** A square of JSON as the text that a typed board would have for it. */
export function textOfCell(value: unknown): string {
  return textWithin(value, 0);
}

function textWithin(value: unknown, depth: number): string {
  if (depth > MAX_DEPTH) return 'nested data';
  const inner = (part: unknown): string => textWithin(part, depth + 1);
  if (Array.isArray(value)) return value.map(inner).find((text) => TILE.test(text)) ?? inner(value[0]);
  if (!isFields(value)) return `${value ?? ''}`.replaceAll('\0', '').trim();
  const texts = Object.keys(value)
    .map((key) => fieldOf({ [key]: value[key] }, LETTER_KEY))
    .filter((field) => typeof field === 'string' || isFields(field))
    .map(inner);
  const letter = texts.find((text) => TILE.test(text));
  if (letter) return withMarks(letter, value);
  // A letter in a field that is not understood must not pass for an empty square.
  const unknown = Object.entries(value).find(
    ([key, field]) =>
      typeof field === 'string' && /^[a-z]$/i.test(field) && !PREMIUM_KEY.test(key) && !/^col/i.test(key),
  );
  return (
    texts.find((text) => /[^\s.0_-]/.test(text)) ??
    (unknown ? JSON.stringify(Object.fromEntries([unknown])) : premiumOf(value))
  );
}
