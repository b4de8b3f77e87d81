import { describeSquare, type PlacedTile, type Square } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { BLANK, rackTiles, sortTiles, tileOf } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { describePlace } from '@/session/rows';
import { countOf } from '@/utils/wording';
import { nameOfTile } from '../common/wording';

/** One hint, with all that the panel may draw once it has been given. */
export interface HintStep {
  readonly offer: string;
  readonly lead: string;
  /** Absent for the clue, which must be looked up. */
  readonly fact?: string;
  readonly clueTo?: string;
  readonly square?: Square;
  /** The game's board has no numbers, so an arrow stands on the first square to fill. */
  readonly arrow?: PlacedTile;
  readonly rackTiles?: string;
  readonly tiles?: readonly PlacedTile[];
}

const listTiles = (tiles: string): string => [...sortTiles(tiles)].map(nameOfTile).join(', ');

/** What hints lead to, and how the first of them starts. */
const AIMS = {
  nudge: 'You can make a word for',
  everyday: 'The best everyday word scores',
  equity: 'The best play scores',
  score: 'The top score is',
} as const;
export type HintAim = keyof typeof AIMS;

/** Each step tells something that the earlier ones have not. */
export function hintStepsOf(position: Position, action: Action, aim: HintAim): HintStep[] {
  const offer = aim === 'nudge' ? 'I’m stuck' : 'Show its score';
  if (action.kind === 'pass') return [{ offer, lead: 'No play is worth making. It is best to', fact: 'pass' }];
  if (action.kind === 'swap') {
    return [
      { offer, lead: 'No play is worth making. It is best to', fact: `swap ${countOf(action.tiles.length, 'tile')}` },
      { offer: 'Show which tiles', lead: 'Swap', fact: listTiles(action.tiles), rackTiles: action.tiles },
    ];
  }
  const { tiles, score } = action;
  const play = scorePlay(position, tiles);
  const [{ word, direction, tiles: run }] = play.words;
  const [first] = tiles;
  const arrow = { ...first, letter: direction === 'across' ? '→' : '↓' };
  const firstName = tileOf(first.letter) === BLANK ? `a blank as ${first.letter.toUpperCase()}` : first.letter;
  const firstTile = {
    offer: 'Show the first tile',
    lead: 'Lay',
    fact: `${firstName} at ${describeSquare(first)}`,
    tiles: [first],
  };
  return [
    { offer, lead: AIMS[aim], fact: `${play.isMinimum ? 'at least ' : ''}${countOf(score, 'point')}` },
    { offer: 'Show where', lead: 'It starts at', fact: describePlace(play), square: run[0], arrow },
    { offer: 'Show which tiles', lead: 'It uses your', fact: listTiles(rackTiles(tiles)), rackTiles: rackTiles(tiles) },
    { offer: 'Show a clue', lead: 'A clue:', clueTo: word },
    // The first tile of a one-tile play is the whole answer.
    ...(tiles.length > 1 ? [firstTile] : []),
    { offer: 'Show the word', lead: 'The word is', fact: word, tiles },
  ];
}
