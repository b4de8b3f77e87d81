// Reads the lines of a GCG file without applying any rule of the game. A line that starts with "#" is a pragma, and one
// that starts with ">" is an event. Any other line continues a note.

import { decodeBytes } from '@/utils/decode-text';
import { formatCount } from '@/utils/wording';
import { GcgError, quoted } from './gcg-error';
import { type Note, parseNote } from './notes';
import { isTurn, parseEvent } from './parse-event';
import { type PlayerIndex, playersNamed, type SignedEvent, withPlayers, withUndeclared } from './players';
import { type Pragmas, readPragma } from './pragmas';

/** A game with long notes on every turn takes a few tens of kilobytes. */
export const MAX_GCG_BYTES = 1_000_000;
const MAX_EVENTS = 1000;
/** Only prose is longer, and it is not kept. The limit keeps a huge line from slowing the patterns down. */
const LINE_LENGTH_READ = 2000;
const EVENT = /^> ?(?:(\S+):(?!\S)|([^:]+?) ?:)(.*)/;
/** The pragmas whose text may go on over several lines. */
const PROSE = /^#(?:note|description|title|comment|-)/i;

export type GcgEvent = SignedEvent & { readonly player: PlayerIndex; readonly note: Note };

export interface GcgFile extends Omit<Pragmas, 'declared'> {
  readonly events: readonly GcgEvent[];
  readonly declared: readonly [string, string];
  /** All our notes merged, for the facts of the whole game. */
  readonly game: Note;
}

/** Only names and notes lie outside ASCII, and neither is stored, so a wrong guess at a code page does little harm. */
function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_GCG_BYTES) {
    const cause = `The file is too large for one game: the limit is ${MAX_GCG_BYTES / 1e6} MB.`;
    throw new GcgError('gcg-too-large', null, cause);
  }
  const { text } = decodeBytes(bytes);
  if (text.includes('\0'))
    throw new GcgError('gcg-broken', null, 'The file is not text in UTF-8, UTF-16 with its mark, or Latin-1.');
  // DOS programs end a file with Ctrl-Z.
  return text.replaceAll('\ufeff', '').replaceAll('\x1a', '');
}

export function parseLines(bytes: Uint8Array): GcgFile {
  const events: (SignedEvent & { readonly note: Note })[] = [];
  const game: Note = {};
  const pragmas: Pragmas = { declared: [], racks: [] };
  const { declared } = pragmas;
  const nicknames = new Set<string>();
  const isPlayer = (name: string): boolean => nicknames.has(name) || playersNamed(declared, name).length > 0;
  // A note belongs to the last turn, also where a challenge or a last rack stands between them.
  let turnNote: Note = {};
  let isInProse = false;
  const lines = decode(bytes).split(/\r{0,2}\n|\r/);
  for (const [index, untrimmed] of lines.entries()) {
    const line = index + 1;
    const text = untrimmed.replace(/\s+/g, ' ').trim().slice(0, LINE_LENGTH_READ).normalize();
    const [, nickname, spacedNickname, rest] = EVENT.exec(text) ?? [];
    const endsInPoints = / \+?\d+ \d+$/.test(text.slice(-20));
    const lacksMark = endsInPoints && isPlayer(text.split(':')[0]);
    if (nickname || (spacedNickname && (!isInProse || endsInPoints || isPlayer(spacedNickname)))) {
      if (events.length === MAX_EVENTS) {
        throw new GcgError('gcg-too-large', line, `The game has more than ${formatCount(MAX_EVENTS)} turns.`);
      }
      nicknames.add(nickname ?? spacedNickname);
      const event = parseEvent(rest, line);
      if (isTurn(event)) [pragmas.racks, turnNote] = [[], {}];
      events.push({ ...event, line, nickname: nickname ?? spacedNickname, note: isTurn(event) ? turnNote : {} });
      isInProse = false;
    } else if (text.startsWith('#')) {
      readPragma(pragmas, text, line);
      const note = parseNote(text, line);
      for (const target of [game, turnNote]) Object.assign(target, note);
      isInProse ||= PROSE.test(text);
    } else if (text !== '' && (!isInProse || lacksMark)) {
      const cause = `${quoted(text)} is not GCG, where a turn starts with ">" and any other line with "#".`;
      throw new GcgError('gcg-broken', line, cause);
    }
  }
  if (!events.some(isTurn) && !game.premiums && !game.rules)
    throw new GcgError('gcg-broken', null, 'The file holds no turns.');
  const both = withUndeclared(declared, events);
  return { ...pragmas, events: withPlayers(both, events), declared: both, game };
}
