import type { JSX } from 'preact';
import type { Analysis } from '@/protocol/advice';
import type { Current } from '@/session/current';
import type { Standing } from '@/session/games/standing';
import { chanceByLead } from '@/session/win-chance';
import { formatScore } from '../games/wording';
import { describeChance } from './reasons';

const SOURCES: Readonly<Record<Standing['scoreSource'], string>> = {
  typed: 'typed by you',
  read: 'read from the game',
  deduced: 'worked out from the moves',
};

function describeOutcome({ position, standing }: Current, analysis: Analysis | undefined): string | undefined {
  const best = analysis?.ratedMoves[0];
  if (best?.exact && best.winChance !== undefined)
    return `a ${['loss', 'tie', 'win'][2 * best.winChance]} with best play`;
  if (best?.winChance !== undefined) return describeChance(best.winChance);
  const chance = position ? chanceByLead(position, standing.turn) : undefined;
  return chance === undefined ? undefined : `about ${describeChance(chance)}`;
}

/** The scores, where they came from, the turn and the chance of winning: each only where it is known. */
export function ScoreLine({
  current,
  analysis,
}: {
  current: Current;
  analysis: Analysis | undefined;
}): JSX.Element | null {
  const { scores, scoreSource, turn, isOver } = current.standing;
  if (!scores && !turn) return null;
  const outcome = isOver ? undefined : describeOutcome(current, analysis);
  return (
    <div class="score-line">
      <p class="line">
        <span class="grow">
          {scores ? (
            <>
              You <strong>{formatScore(scores[0])}</strong>, them <strong>{formatScore(scores[1])}</strong>
            </>
          ) : (
            <span class="muted">Scores unknown</span>
          )}
          {outcome && ` · ${outcome}`}
        </span>
        {turn && (
          <span class={turn === 'me' ? 'tag good' : 'tag warning'}>{turn === 'me' ? 'Your turn' : 'Their turn'}</span>
        )}
      </p>
      {scores && <p class="muted score-source">Scores {SOURCES[scoreSource]}</p>}
    </div>
  );
}
