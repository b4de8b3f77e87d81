/**
 * Lists the ways in which one seen position can have led to the next: who laid which of the new tiles, and whether the
 * player swapped. Several accounts often fit, so each has a cost: how rare it is, in powers of ten. The timeline
 * believes an account only where every other costs far more. Passes leave no trace here, so the timeline adds them.
 */

import { type Board, type PlacedTile, runThrough, type Square, sameSquare, spell, withTiles } from '@/game/board';
import type { Action } from '@/game/move';
import type { Setup } from '@/game/position';
import { PLAYERS, type Player } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, rackTiles, tilesMissing } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { bagSize, tileSetDoubt } from '@/game/unseen';
import { dependsOnDoubt } from '../doubt';
import { ANY_PLAY, splitIntoPlays } from './split-plays';

export interface Turn {
  readonly by: Player;
  readonly action: Action;
}

/** What changed between two positions. */
export interface Change {
  readonly before: Setup;
  /** In reading order. */
  readonly added: readonly PlacedTile[];
  readonly rackAfter: string;
  readonly unsure: readonly Square[];
  /** How many tiles of the two racks may have been misread. */
  readonly unsureRackCount: number;
}

export interface Account {
  readonly turns: readonly Turn[];
  readonly cost: number;
  /** How many of the turns, from the first, have a score that rests on no unsure square. */
  readonly sureTurns: number;
  /** Words that a later turn lengthened. The board does not show that the game accepted them. */
  readonly lengthened: readonly { readonly word: string; readonly longer: string }[];
}

export const PASS_COST = 2;
const SWAP_COST = 2;
/** The player moved on another device, and came back before or after the next reply. */
export const ELSEWHERE_COST = 2;
/** The opponent lengthened the player's word, with only letters that the player held and could have played too. */
const LENGTHENING_COST = 1;
/** From this length on, it is a rare coincidence if the opponent's play uses only letters that the player held. */
const TELLING_LENGTH = 3;

/** Who made each play. The rack is known only up to the player's first play, so no order has a second. */
const ORDERS: readonly (readonly Player[])[] = [
  [],
  ['me'],
  ['opponent'],
  ['me', 'opponent'],
  ['opponent', 'me'],
  ['opponent', 'me', 'opponent'],
];

function misreadingsAllowed({ added, unsure, unsureRackCount }: Change): number {
  const isUnsure = (tile: Square): boolean => unsure.some((square) => sameSquare(square, tile));
  return unsureRackCount + added.filter(isUnsure).length;
}

/** Whether the earlier rack had these tiles, and the later one has the rest. */
function comesFromRack(change: Change, tiles: readonly PlacedTile[]): boolean {
  const { before, rackAfter } = change;
  const notHeld = tilesMissing(rackTiles(tiles), before.rack).length;
  const notKept = tilesMissing(tilesMissing(before.rack, rackTiles(tiles)), rackAfter).length;
  return Math.max(notHeld, notKept) <= misreadingsAllowed(change);
}

/** Whether laying these tiles leaves a rack as long as the later one, after the opponent drew `drawnBefore`. */
function fitsRackLength({ before, rackAfter }: Change, tiles: readonly PlacedTile[], drawnBefore: number): boolean {
  if (tileSetDoubt(before)) return true;
  const inBag = Math.max(0, bagSize(before) - drawnBefore);
  return rackAfter.length === Math.min(RACK_SIZE, before.rack.length - tiles.length + inBag);
}

function scoreAccount(change: Change, order: readonly Player[], plays: readonly PlacedTile[][], cost: number): Account {
  const { before, added, unsure } = change;
  const after = withTiles(before.board, added);
  const { premiums = [] } = before;
  const turns: Turn[] = [];
  const lengthened: Account['lengthened'][number][] = [];
  let board: Board = before.board;
  let sureTurns = 0;
  for (const [index, tiles] of plays.entries()) {
    const play = scorePlay({ rules: before.rules, board, premiums }, tiles);
    const isSure = !play.isMinimum && !dependsOnDoubt(play, { unsure, unsureRack: [], rack: null });
    if (isSure && sureTurns === index) sureTurns++;
    for (const { word, tiles: run, direction } of play.words) {
      const longer = spell(runThrough(after, run[0], direction));
      if (longer !== word) lengthened.push({ word, longer });
    }
    turns.push({ by: order[index], action: { kind: 'play', tiles, score: play.score } });
    board = withTiles(board, tiles);
  }
  // Three plays may as well be the player's two, the second from a rack that was not seen.
  return { turns, cost, sureTurns: plays.length > 2 ? 0 : sureTurns, lengthened };
}

/** What looks like the reply may be the player's next play, after a pass and from a rack that was not seen. */
function withOwnReply(account: Account): Account {
  const [own, reply] = account.turns;
  const turns: Turn[] = [own, { by: 'opponent', action: { kind: 'pass' } }, { ...reply, by: 'me' }];
  return { ...account, turns, cost: account.cost + PASS_COST, sureTurns: Math.min(1, account.sureTurns) };
}

export function explainChange(change: Change): Account[] {
  const { before, added, rackAfter } = change;
  const gone = tilesMissing(before.rack, rackAfter);
  const isSameRack = before.rack.length === rackAfter.length && gone.length <= change.unsureRackCount;
  const isOnePlay = splitIntoPlays(before.board, added, [ANY_PLAY]).length > 0;
  const tests = { me: (tiles: readonly PlacedTile[]) => comesFromRack(change, tiles), opponent: ANY_PLAY };
  const mayAllBeMine = isOnePlay && comesFromRack(change, added) && fitsRackLength(change, added, 0);

  const accounts = ORDERS.flatMap((order) =>
    splitIntoPlays(
      before.board,
      added,
      order.map((player) => tests[player]),
    ).flatMap((plays): Account[] => {
      const mine = order.indexOf('me');
      if (mine < 0) return isSameRack ? [scoreAccount(change, order, plays, 0)] : [];
      if (!fitsRackLength(change, plays[mine], mine > 0 ? plays[0].length : 0)) return [];
      // A rack that looks the same after a play has drawn the very letters that it spent.
      const redrawCost = gone === '' ? plays[mine].length : 0;
      const cost = (mine > 0 ? ELSEWHERE_COST : 0) + (mayAllBeMine && plays.length > 1 ? LENGTHENING_COST : 0);
      const account = scoreAccount(change, order, plays, cost + redrawCost);
      return mine === 0 && plays.length === 2 ? [account, withOwnReply(account)] : [account];
    }),
  );

  const maySwap = !isSameRack && rackAfter.length === before.rack.length && (added.length === 0 || isOnePlay);
  if (!maySwap || (bagSize(before) < rulesOf(before).leastBagToSwap && !tileSetDoubt(before))) return accounts;
  const isHeld = tilesMissing(rackTiles(added), before.rack) === '';
  const coincidenceCost = mayAllBeMine || (isHeld && added.length >= TELLING_LENGTH) ? added.length + 1 : 0;
  const reply = scoreAccount(change, ['opponent'], isOnePlay ? [[...added]] : [], SWAP_COST + coincidenceCost);
  const swap: Turn = { by: 'me', action: { kind: 'swap', tiles: gone } };
  return [...accounts, { ...reply, turns: [swap, ...reply.turns], sureTurns: reply.sureTurns + 1 }];
}

/** With no earlier position there is no rack to go by, so only a board of one play can be explained. */
export function explainFirstSight(change: Change): Account[] {
  const { before, added } = change;
  if (added.length === 0) return [scoreAccount(change, [], [], 0)];
  return splitIntoPlays(before.board, added, [ANY_PLAY]).flatMap((plays) =>
    PLAYERS.map((by) => scoreAccount(change, [by], plays, 0)),
  );
}
