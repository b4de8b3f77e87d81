import type { Position } from '@/game/position';
import { PREMIUMS, RACK_SIZE } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { RatedMove } from '@/protocol/advice';
import { countOf } from '@/utils/wording';
import type { Row } from './rows';

/** In points. Between the two, the tiles kept are not worth a word. */
const GOOD_TILES = 3;
const POOR_TILES = -6;
/** In points: an edge over the top-scoring play that helps to explain a rank. */
const NOTABLE_EDGE = 3;

function endgameReason({ value, exact }: RatedMove, { scores }: Position): string {
  const margin = Math.round(value) + (scores ? scores[0] - scores[1] : 0);
  const size = `${exact ? '' : 'about '}${Math.abs(margin)}`;
  const proof = exact ? ' with best play' : '';
  if (!scores) return `${margin < 0 ? 'drops' : 'gains'} ${size} by the end${proof}`;
  if (margin === 0) return exact ? 'ties with best play' : 'about level at the end';
  return `${margin < 0 ? 'loses' : 'wins'} by ${size}${proof}`;
}

/** A simulation proves nothing, so it never says 0% or 100%. */
export function describeChance(chance: number): string {
  return `${Math.min(99, Math.max(1, Math.round(100 * chance)))}% to win`;
}

/** Why a suggestion stands where it does, in a player's words, the weightiest first. */
export function reasonsFor({ suggestion, ratedMove, kept, topScoring }: Row, position: Position): string[] {
  const { action, keptValue, opens, blocks } = suggestion;
  const hasEdge = (figure: 'keptValue' | 'boardValue'): boolean =>
    suggestion[figure] - (topScoring ?? suggestion)[figure] >= NOTABLE_EDGE;
  const isEndgame = bagSize(position) === 0;
  const reasons: string[] = [];
  if (ratedMove && isEndgame) reasons.push(endgameReason(ratedMove, position));
  else if (ratedMove?.winChance !== undefined) reasons.push(describeChance(ratedMove.winChance));

  if (action.kind === 'play' && kept === '' && isEndgame) reasons.push('goes out');
  else if (action.kind === 'play' && action.tiles.length === RACK_SIZE)
    reasons.push(`uses all ${countOf(RACK_SIZE, 'tile')}`);
  else if (kept !== '' && !isEndgame && action.kind !== 'pass') {
    if (keptValue >= GOOD_TILES || hasEdge('keptValue') || action.kind === 'swap') reasons.push(`keeps ${kept}`);
    else if (keptValue <= POOR_TILES) reasons.push(`leaves you with ${kept}`);
  }

  if (isEndgame) return reasons;
  if (opens) reasons.push(`opens a ${PREMIUMS[opens].name}`);
  else if (blocks) reasons.push(`blocks a ${PREMIUMS[blocks].name}`);
  else if (hasEdge('boardValue')) reasons.push('leaves a safer board');
  return reasons;
}
