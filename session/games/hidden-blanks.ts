/**
 * Where tiles print no values, a played blank looks like any tile. The record can still tell: the player's own blank
 * has left the rack, and any other makes a play score less, or is a copy too many. A tile that is not ruled out stays a
 * suspect, and later plays that run through it may clear it.
 */

import { letterAt, type PlacedTile, type Square, sameSquare, tilesOn, withTiles } from '@/game/board';
import type { Scores } from '@/game/position';
import type { Reading } from '@/game/reading';
import { type Player, withPoints } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import { BLANK, tileOf, tileSetFor } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import type { RememberedGame } from '@/protocol/remembered-game';
import { countHiddenBlanks } from '../doubt';
import { type Account, type Change, ELSEWHERE_COST, explainChange } from './explain';
import { boardAt, type Place, setupAt, tileAt } from './positions';

/** One way in which the turns can have gone. */
interface Story {
  readonly account: Account;
  readonly blanks: readonly PlacedTile[];
}

/** Three hidden blanks in the words of one turn are too rare to look for. */
const MOST_BLANKS_AT_ONCE = 2;

const isAmong = (squares: readonly Square[], square: Square): boolean => squares.some((one) => sameSquare(one, square));
const asBlanks = (tiles: readonly PlacedTile[]): PlacedTile[] =>
  tiles.map((tile) => ({ ...tile, letter: tile.letter.toLowerCase() }));
const withBlanks = (tiles: readonly PlacedTile[], blanks: readonly Square[]): PlacedTile[] =>
  tiles.flatMap((tile) => (isAmong(blanks, tile) ? asBlanks([tile]) : tile));
const squareOf = ({ row, col }: Square): Square => ({ row, col });
const isLetterTile = ({ letter }: PlacedTile): boolean => tileOf(letter) !== BLANK;

function choicesOfUpTo<Item>(count: number, items: readonly Item[]): Item[][] {
  if (count <= 0) return [[]];
  return [
    [],
    ...items.flatMap((item, at) => choicesOfUpTo(count - 1, items.slice(at + 1)).map((rest) => [item, ...rest])),
  ];
}

const tilesLaidIn = ({ turns }: Account, player: Player): PlacedTile[] =>
  turns.flatMap(({ by, action }) => (by === player && action.kind === 'play' ? action.tiles : []));

/** The likely accounts, each with the tiles that the rack shows to be the player's own blanks. */
function storiesByRack(change: Change, most: number): Story[] {
  const held = change.before.rack.split(BLANK).length - 1;
  const stories = choicesOfUpTo(Math.min(held, most), change.added.filter(isLetterTile)).flatMap((blanks) =>
    explainChange({ ...change, added: withBlanks(change.added, blanks) })
      .filter((account) => blanks.every((blank) => isAmong(tilesLaidIn(account, 'me'), blank)))
      .map((account) => ({ account, blanks })),
  );
  return stories.filter(({ account: { cost } }) => cost <= ELSEWHERE_COST);
}

/** What each player scores in an account if these tiles are blanks, and the tiles that count towards it. */
function replay({ before }: Change, { turns }: Account, blanks: readonly PlacedTile[]): [Scores, Square[]] {
  let board = withTiles(before.board, asBlanks(blanks.filter((tile) => letterAt(before.board, tile) === tile.letter)));
  let points: Scores = [0, 0];
  const counted: Square[] = [];
  for (const { by, action } of turns) {
    if (action.kind !== 'play') continue;
    const tiles = withBlanks(action.tiles, blanks);
    const { score, words } = scorePlay({ rules: before.rules, premiums: before.premiums ?? [], board }, tiles);
    points = withPoints(points, by, score);
    counted.push(...words.flatMap((word) => word.tiles));
    board = withTiles(board, tiles);
  }
  return [points, counted];
}

/** The tiles of a position that may be blanks although the record has them as letters. */
export function suspectsAt({ game, index }: Place): PlacedTile[] {
  const { blankSuspects, isUnscored } = game.positions[index];
  const tiles =
    blankSuspects?.map((square) => tileAt(game.board, square)) ?? (isUnscored ? tilesOn(boardAt(game, index)) : []);
  return tiles.filter(isLetterTile);
}

function pointsSince({ game, index }: Place, { scores }: Reading): Scores | undefined {
  const { typedScores, readScores } = game.positions[index];
  const before = typedScores ?? readScores ?? (tilesOn(boardAt(game, index)).length === 0 ? [0, 0] : undefined);
  return before && scores && [scores[0] - before[0], scores[1] - before[1]];
}

const isCorrectedIn = ({ corrections }: RememberedGame, square: Square): boolean =>
  isAmong(corrections.squares, square);

/** A copy too many of a letter is a blank. It is found where the record has cleared the other copies. */
function withSurplusAsBlanks(reading: Reading, suspects: readonly PlacedTile[]): Reading {
  const set = tileSetFor(rulesOf(reading), reading.board.length);
  const tiles = reading.board.join('') + (reading.rack ?? '');
  let { board } = reading;
  for (const letter of new Set(suspects.map((tile) => tile.letter))) {
    const surplus = tiles.split(letter).length - 1 - set[letter];
    const copies = suspects.filter((tile) => tile.letter === letter);
    if (surplus !== copies.length || surplus > countHiddenBlanks({ ...reading, board })) continue;
    board = withTiles(board, asBlanks(copies));
  }
  return { ...reading, board, blankSuspects: suspects.map(squareOf) };
}

/** A reading that goes on from a position by the `added` tiles, with the blanks that the turns between show. */
export function withHiddenBlanks(place: Place, reading: Reading, added: readonly PlacedTile[]): Reading {
  const most = Math.min(MOST_BLANKS_AT_ONCE, countHiddenBlanks(reading));
  if (most <= 0) return reading;
  const { game, index } = place;
  const change = {
    before: setupAt(game, index),
    added,
    rackAfter: reading.rack ?? '',
    unsure: reading.unsure,
    unsureRackCount: 0,
  };
  const open = [...suspectsAt(place), ...added.filter(isLetterTile)].filter((tile) => !isCorrectedIn(game, tile));
  const isTold = added.length > 0 && !game.positions[index].isFlawed && !reading.assumedLayout;
  const byRack = (isTold ? storiesByRack(change, most) : []).filter(
    ({ account }) => account.sureTurns === account.turns.length,
  );
  const points = pointsSince(place, reading);

  const byScores = byRack.flatMap(({ account, blanks: own }) => {
    const [, counted] = replay(change, account, own);
    const others = open.filter((tile) => isAmong(counted, tile) && !isAmong(tilesLaidIn(account, 'me'), tile));
    return (points ? choicesOfUpTo(most - own.length, others) : [])
      .map((more) => ({ blanks: [...own, ...more], told: counted }))
      .filter(({ blanks }) => String(replay(change, account, blanks)[0]) === String(points));
  });
  const least = Math.min(...byRack.map(({ account }) => account.cost));
  const likeliest = byRack.filter(({ account }) => account.cost === least);
  const stories =
    byScores.length > 0
      ? byScores
      : likeliest.map(({ account, blanks }) => ({ blanks, told: tilesLaidIn(account, 'me') }));

  const holdsInAll = (test: (story: (typeof stories)[number]) => boolean): boolean =>
    stories.length > 0 && stories.every(test);
  const found = open.filter((tile) => holdsInAll(({ blanks }) => isAmong(blanks, tile)));
  const isCleared = (tile: Square): boolean =>
    holdsInAll(({ blanks, told }) => isAmong(told, tile) && !isAmong(blanks, tile));
  const suspects = open.filter((tile) => !found.includes(tile) && !isCleared(tile));
  return withSurplusAsBlanks({ ...reading, board: withTiles(reading.board, asBlanks(found)) }, suspects);
}
