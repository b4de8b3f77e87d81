// What a record's tiles tell of the turns that end a game: who went out, or who has a last turn still to take.

import { tilesKept } from './move';
import { rackSizesOf } from './rack-sizes';
import { boardOf, type Player, type Turns, tilesLaidBy } from './record';
import { rulesOf } from './rule-sets';
import { hasLastTurns, RACK_SIZE } from './rules';
import { countUnseen, unseenTiles } from './unseen';

/** The tiles that are not on the last board, where they fit on one rack. */
export function lastRackOn(turns: Turns): string | undefined {
  const left = unseenTiles({ rules: turns.rules, board: boardOf(turns), rack: '' });
  return left.length <= RACK_SIZE ? left : undefined;
}

/** Who ended the game by playing their last tile, and what the other player was left with. */
export function goingOutOf(turns: Turns): { readonly by: Player; readonly left: string } | undefined {
  const index = turns.entries.findLastIndex((entry) => tilesLaidBy(entry).length > 0);
  const last = turns.entries[index];
  const left = lastRackOn(turns);
  if (hasLastTurns(rulesOf(turns)) || !left || last?.kind !== 'turn') return undefined;
  const wentOut = last.rack
    ? tilesKept(last.rack, last.action) === ''
    : tilesLaidBy(last).length === rackSizesOf(turns)[index];
  return wentOut ? { by: last.by, left } : undefined;
}

/** The index of the entry whose draw emptied the bag, in a game that then gives each player one last turn. Else -1. */
function lastDrawOf(turns: Turns): number {
  const rules = rulesOf(turns);
  if (!hasLastTurns(rules)) return -1;
  let onBoard = 0;
  return turns.entries.findIndex((entry) => {
    onBoard += tilesLaidBy(entry).length;
    return countUnseen(rules, turns.premiums.length, onBoard, RACK_SIZE) <= RACK_SIZE;
  });
}

/** The turns left at an entry, counting its own. Undefined before the last turns, and where a gap hides their order. */
export function turnsLeftAt(turns: Turns, index: number): 1 | 2 | undefined {
  const drawnAt = lastDrawOf(turns);
  const [draw, entry] = [turns.entries[drawnAt], turns.entries[index]];
  if (!draw || index <= drawnAt || entry.kind === 'gap') return undefined;
  if (draw.kind === 'turn') return draw.by === entry.by ? 1 : 2;
  // Only the player who emptied the bag can have a short rack, and that player moves last.
  return entry.rack !== null && entry.rack.length < RACK_SIZE ? 1 : undefined;
}

export const areLastTurnsTaken = (turns: Turns): boolean => turnsLeftAt(turns, turns.entries.length - 1) === 1;
