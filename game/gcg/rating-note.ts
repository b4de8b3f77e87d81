// A rating as a clause of a note: "best by equity 8D QU(I)Z for 64, loss 12.5, proved".

import { type Action, formatAction, parseAction } from '../move';
import { actionProblem, placementProblem } from '../placement';
import type { Rating } from '../record';
import { type BoardWithPremiums, scorePlay } from '../scorer';
import { COORDINATES, formatPlay, parsePlay } from './play-notation';

const RATING = /^best by (equity|score|everyday) ([^,]+), loss (\d+(?:\.\d+)?(?:e[-+]\d+)?)(?:, (proved|checked))?$/;

function formatBest(before: BoardWithPremiums, best: Action): string {
  if (best.kind !== 'play') return formatAction(best);
  const { words, score } = scorePlay(before, best.tiles);
  return `${formatPlay(words[0], true)} for ${score}`;
}

/** Gives undefined where the best turn cannot be made on this board, as after a square of it was corrected. */
export function formatRating(before: BoardWithPremiums, rating: Rating): string | undefined {
  const { ranking, best, loss, exact, isChecked } = rating;
  if (actionProblem(before.board, null, best)) return undefined;
  return `best by ${ranking} ${formatBest(before, best)}, loss ${loss}${exact ? ', proved' : isChecked ? ', checked' : ''}`;
}

function parseBest(before: BoardWithPremiums, text: string): Action | undefined {
  if (/^(?:pass|swap)\b/.test(text)) return parseAction(text)?.action;
  const [, coordinates = '', word, stated] = /^(\S+) ([A-Za-z.()]{1,45}) for (\d+)$/.exec(text) ?? [];
  const tiles = COORDINATES.test(coordinates) && parsePlay(before.board, coordinates, word);
  if (!Array.isArray(tiles) || placementProblem(before.board, null, tiles)) return undefined;
  const { score } = scorePlay(before, tiles);
  return score === Number(stated) ? { kind: 'play', tiles, score } : undefined;
}

/** Gives undefined where the clause is damaged, or its best turn cannot be made from this board and rack. */
export function parseRating(before: BoardWithPremiums, rack: string | null, clause: string): Rating | undefined {
  const [, ranking, bestText = '', loss, how] = RATING.exec(clause) ?? [];
  const best = parseBest(before, bestText);
  if (!best || actionProblem(before.board, rack, best) || !Number.isFinite(Number(loss))) return undefined;
  return {
    ranking: ranking as Rating['ranking'],
    best,
    loss: Number(loss),
    exact: how === 'proved',
    ...(how === 'checked' && { isChecked: true }),
  };
}
