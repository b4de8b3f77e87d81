import type { WordGraph } from '@/dict/word-graph';
import { unseenTiles } from '@/game/unseen';
import { cautiousChance, chancePerPoint } from '@/game/win-chance';
import { mean } from '@/utils/statistics';
import { Grid } from '@/workers/search/grid';
import { MoveList } from '@/workers/search/move-list';
import { packMove } from '@/workers/search/packing';
import { Rack, toTiles } from '@/workers/search/rack';
import { Evaluator } from '@/workers/strategy/evaluator';
import { OUTLOOK_TERM_COUNT, PARTS_BY_LEAD } from '@/workers/strategy/outlook-terms';
import type { WeightsByRules } from '@/workers/strategy/weights';
import { centred, LeastSquares } from './least-squares';
import type { PlaySample } from './play-samples';

const RIDGE = 200;
/** A turn's mean chance counts as the result of this many games. */
const CAUTION = 20;
const TERMS = Array.from({ length: OUTLOOK_TERM_COUNT }, (_, term) => term);
const isByLead = (term: number): boolean => term >= PARTS_BY_LEAD.first && term < PARTS_BY_LEAD.end;

/** Only the differences between one turn's plays count. */
function addPlays(
  fit: LeastSquares,
  terms: readonly number[],
  amounts: Float64Array[],
  targets: number[],
  weight: number,
): void {
  const indexes = terms.filter((term) => amounts.some((own) => own[term] !== amounts[0][term]));
  const columns = indexes.map((term) => centred(amounts.map((own) => own[term])));
  for (const [play, target] of centred(targets).entries())
    fit.add({ indexes, amounts: columns.map((column) => weight * column[play]) }, weight * target);
}

/**
 * Fits the outlook to what look-ahead found beyond equity. The terms of the lead are fitted to what the chance of
 * winning shows beyond the spread, and most by the close games.
 */
export function fitOutlook(weights: WeightsByRules, samples: readonly PlaySample[], graph: WordGraph): number[] {
  const evaluator = new Evaluator(weights);
  const [grid, rack, moves] = [new Grid(), new Rack(), new MoveList()];
  const [bySpread, byChance] = [0, 1].map(() => new LeastSquares(OUTLOOK_TERM_COUNT, RIDGE));
  const [leadTerms, otherTerms] = [TERMS.filter(isByLead), TERMS.filter((term) => !isByLead(term))];
  for (const { position, plays, gains, chances } of samples) {
    const [mine, theirs] = position.scores ?? [0, 0];
    const { rules, size } = grid.load(position, graph);
    evaluator.unseen.set(rules, toTiles(unseenTiles(position)));
    evaluator.prepareRack(rack.set(rules, toTiles(position.rack)), size);
    const { outlook } = evaluator;
    outlook.prepare(grid, rack, evaluator.prepareBoard(grid), mine - theirs);
    moves.clear();
    const amounts = plays.map(() => new Float64Array(OUTLOOK_TERM_COUNT));
    const errors = plays.map((play, index) => {
      const move = packMove(position, rack, play, moves);
      const boardValue = evaluator.boardValue(moves, move);
      outlook.amounts = amounts[index];
      outlook.ofKept(evaluator.danger.next, moves.kept(move), evaluator.kept.afterPlay[moves.kept(move)]);
      outlook.ofBoard(moves.kept(move), boardValue);
      outlook.amounts = undefined;
      return gains[index] - evaluator.scoreAndKeptValue(moves, move) - boardValue;
    });
    const footing = { bag: evaluator.unseen.bagSize, keptValue: 0, openness: evaluator.danger.openness, blanks: 1 };
    const { deviation } = evaluator.prospects.of({ ...footing, theirKeptValue: undefined });
    const slope = chancePerPoint(cautiousChance(CAUTION * mean(chances), CAUTION), deviation);
    const beyondSpread = chances.map((chance, index) => chance / slope - gains[index]);
    addPlays(bySpread, otherTerms, amounts, errors, 1);
    addPlays(byChance, leadTerms, amounts, beyondSpread, slope / chancePerPoint(0.5, deviation));
  }
  const [spreadWeights, chanceWeights] = [bySpread.solve(), byChance.solve()];
  return TERMS.map((term) => (isByLead(term) ? chanceWeights : spreadWeights)[term]);
}
