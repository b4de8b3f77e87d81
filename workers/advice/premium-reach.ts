import type { Suggestion } from '../../game/advice';
import { PREMIUMS } from '../../game/rules';
import { FIRST_DOWN_CELL, laneOf, twinOf } from '../search/cells';
import type { BoardDanger } from '../strategy/board-danger';

/** A premium is in reach when it is worth this many points to the opponent. It is opened or blocked when that triples or falls to a third. */
const POINTS_IN_REACH = 2;

const premiumOf = (multiplier: number): string | undefined =>
  multiplier > 1 ? Object.keys(PREMIUMS).find((symbol) => PREMIUMS[symbol].word === multiplier) : undefined;

/** Which word premiums the move last tried on `danger` opens and blocks. One that it covers is used, not blocked. */
export function premiumReach(danger: BoardDanger): Pick<Suggestion, 'opens' | 'blocks'> {
  const { grid, next } = danger;
  let opened = 1;
  let blocked = 1;
  for (let cell = 0; cell < FIRST_DOWN_CELL; cell++) {
    const multiplier = next.wordMultiplier[cell];
    if (multiplier <= 1 || (next.changedLanes & ((1 << laneOf(cell)) | (1 << laneOf(twinOf(cell))))) === 0) continue;
    const before = danger.ofWordPremium(grid, cell);
    const after = danger.ofWordPremium(next, cell);
    if (after >= POINTS_IN_REACH && before < after / 3) opened = Math.max(opened, multiplier);
    if (before >= POINTS_IN_REACH && after < before / 3) blocked = Math.max(blocked, multiplier);
  }
  const [opens, blocks] = [premiumOf(opened), premiumOf(blocked)];
  return { ...(opens && { opens }), ...(blocks && { blocks }) };
}
