// The lines that start with "#" and say something of the game itself. Any other such line is passed over.

import { LEXICON_NAME } from '../record';
import { RACK_SIZE } from '../rules';
import { GcgError, quoted } from './gcg-error';
import type { Declarations } from './players';

export interface Pragmas {
  readonly declared: Declarations;
  /** The name of the game's word list. */
  lexicon?: string;
  /** The racks of players 1 and 2 after the last turn so far. */
  racks: [string?, string?];
  /** The rack of whoever moves after the file's last turn. */
  nextRack?: string;
}

const RACK = new RegExp(`^[A-Z?]{1,${RACK_SIZE}}$`, 'i');
/** Woogles' variants and other languages may score as Scrabble does, but their words are not ours. */
const PLAYED: Readonly<Record<string, string>> = { '#game-type': 'classic', '#tile-distribution': 'english' };

function declarePlayer(declared: Declarations, text: string, line: number): void {
  const [, number, names] = /^#player(\d+) (.+)/i.exec(text) ?? [];
  if (!names) throw new GcgError('gcg-broken', line, 'The player has no nickname.');
  if (number !== '1' && number !== '2')
    throw new GcgError('gcg-other-game', line, 'The game has more than two players.');
  if (declared[Number(number) - 1] !== undefined) {
    throw new GcgError('gcg-broken', line, `Player ${number} is named again. A file holds one game.`);
  }
  declared[Number(number) - 1] = names;
}

/** Adds what one line says. Its words are one space apart. */
export function readPragma(pragmas: Pragmas, text: string, line: number): void {
  const name = text.split(' ', 1)[0].toLowerCase();
  const value = text.slice(name.length + 1);
  const rack = RACK.test(value) ? value.toUpperCase() : undefined;
  if (/^#player\d/.test(name)) declarePlayer(pragmas.declared, text, line);
  else if (name === '#lexicon' && LEXICON_NAME.test(value)) pragmas.lexicon = value;
  else if (name === '#rack1' || name === '#rack2') pragmas.racks[name === '#rack1' ? 0 : 1] = rack;
  else if (name === '#incomplete') pragmas.nextRack = rack;
  else if (name in PLAYED && value !== '' && value.toLowerCase() !== PLAYED[name]) {
    throw new GcgError(
      'gcg-other-game',
      line,
      `The game is ${quoted(value)}, and only the usual English game is read.`,
    );
  }
}
