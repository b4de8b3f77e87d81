import { BLANK, holdsAll, RACK_SIZE } from '../rules';
import { GcgError, quoted } from './gcg-error';
import { COORDINATES } from './play-notation';

/** What an event line says happened. */
type Happening =
  | { readonly kind: 'play'; readonly coordinates: string; readonly word: string }
  /** `tiles` is '' where only their `count` is given. */
  | { readonly kind: 'swap'; readonly tiles: string; readonly count?: number }
  | { readonly kind: 'pass' | 'withdrawal' | 'challenge' | 'time' }
  /** Points gained for the other player's last rack, or lost for one's own. `tiles` is '' where they are left out. */
  | { readonly kind: 'last-rack'; readonly tiles: string };

export type EventFields = Happening & {
  /** As much of the rack as the line gives, which may be nothing. */
  readonly rack: string;
  readonly points: number;
  readonly total: number;
};

export const isTurn = ({ kind }: Happening): boolean => kind === 'play' || kind === 'swap' || kind === 'pass';

/** A plus sign may be left out, Quackle writes "+-10", and a word processor turns a minus sign into a dash. */
const NUMBER = /^\+?[-−–]?\d{1,6}$/;
const MOST_WORD_CHARACTERS = 64;
/** Quackle also writes one of these for a whole rack that it does not know. */
const UNKNOWN_TILE = '_';

/** "-0" is plain 0. */
const toNumber = (text: string): number => Number(text.replace(/^\+?[-−–]/, '-')) || 0;

function checkLetters(text: string, allowed: RegExp, line: number): string {
  const stray = [...text].find((character) => !allowed.test(character));
  if (stray === undefined) return text;
  if (/[\p{L}\p{M}[]/u.test(stray)) {
    const cause = `${quoted(text)} has a tile other than A to Z, so the game is in another language.`;
    throw new GcgError('gcg-other-game', line, cause);
  }
  throw new GcgError('gcg-broken', line, `${quoted(text)} holds ${quoted(stray)}, which is not a tile.`);
}

function parseTiles(text: string, line: number): string {
  const tiles = checkLetters(text, /[A-Za-z?]/, line).toUpperCase();
  if (tiles.length <= RACK_SIZE) return tiles;
  const cause = `${quoted(tiles)} is ${tiles.length} tiles, but a rack holds ${RACK_SIZE}.`;
  throw new GcgError('gcg-other-game', line, cause);
}

/** Blanks that the rack does not hold stand for tiles that are not known. */
function parseSwap(text: string, rack: string, line: number): Happening {
  const tiles = parseTiles(text.replaceAll(UNKNOWN_TILE, BLANK), line);
  const isUnknown = text.includes(UNKNOWN_TILE) || (/^\?+$/.test(tiles) && !holdsAll(rack, tiles));
  return isUnknown ? { kind: 'swap', tiles: '', count: tiles.length } : { kind: 'swap', tiles };
}

/** Reads the last one or two tokens before the points, and says how many it used. */
function parseHappening(tokens: readonly string[], line: number): [Happening, number] | undefined {
  const [previous = '', last = ''] = [tokens.at(-2), tokens.at(-1)];
  if (COORDINATES.test(previous) && last.length <= MOST_WORD_CHARACTERS) {
    return [{ kind: 'play', coordinates: previous, word: checkLetters(last, /[A-Za-z.()]/, line) }, 2];
  }
  if (last === '') return [{ kind: 'last-rack', tiles: '' }, 0];
  if (last === '--') return [{ kind: 'withdrawal' }, 1];
  if (last === '-' || last === '-0') return [{ kind: 'pass' }, 1];
  if (/^-[1-7]$/.test(last)) return [{ kind: 'swap', tiles: '', count: -Number(last) }, 1];
  if (/^-\D/.test(last)) return [parseSwap(last.slice(1), previous, line), 1];
  if (last.toLowerCase() === '(challenge)') return [{ kind: 'challenge' }, 1];
  if (last.toLowerCase() === '(time)') return [{ kind: 'time' }, 1];
  if (/^\(.*\)$/.test(last)) return [{ kind: 'last-rack', tiles: parseTiles(last.slice(1, -1), line) }, 1];
}

/** Reads what follows the nickname on an event line. Anything after the total, such as the words formed, is ignored. */
export function parseEvent(text: string, line: number): EventFields {
  const tokens = text
    .replace(/\([^()]*\)/g, (bracketed) => bracketed.replace(/[\s,]/g, ''))
    .split(/\s+/)
    .filter(Boolean);
  const isNumber = (index: number): boolean => NUMBER.test(tokens[index] ?? '');
  // A swap by count, such as "-3", looks like points, but both its points and the total follow it.
  const isCount = (index: number): boolean =>
    /^-[0-7]$/.test(tokens[index]) && /^\+?0$/.test(tokens[index + 1]) && isNumber(index + 2);
  const pointsAt = tokens.findIndex((_, index) => isNumber(index) && isNumber(index + 1) && !isCount(index));
  if (pointsAt < 0) throw new GcgError('gcg-broken', line, 'The turn does not end in its points and a total.');
  const [happening, used = 0] = parseHappening(tokens.slice(0, pointsAt), line) ?? [];
  if (!happening || pointsAt - used > 1) {
    throw new GcgError('gcg-broken', line, `${quoted(tokens.join(' '))} is not a play, a swap or a pass.`);
  }
  const rack = isTurn(happening) && pointsAt > used ? parseTiles(tokens[0].replaceAll(UNKNOWN_TILE, ''), line) : '';
  return { ...happening, rack, points: toNumber(tokens[pointsAt]), total: toNumber(tokens[pointsAt + 1]) };
}

/** Points lost may be written without their sign, and those of a withdrawn play as 0. The total then tells. */
export function pointsMeant(event: EventFields, totalBefore: number): number {
  const { kind, points, total } = event;
  const change = total - totalBefore;
  const isLoss = change < 0 && !isTurn(event) && (change === -points || (kind === 'withdrawal' && points === 0));
  return isLoss ? change : points;
}
