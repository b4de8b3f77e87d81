import type { JSX } from 'preact';
import type { Position } from '@/game/position';
import type { Player } from '@/game/record';
import { bagSize, unseenTiles } from '@/game/unseen';
import { spreadDeviation, TURN_POINTS, winChance } from '@/game/win-chance';
import type { Standing } from '@/session/games/standing';
import type { RankedMove } from '@/session/ranking';
import type { Situation } from '@/session/situation';
import { formatScore } from '../games/wording';
import { useWorkspace } from '../workspace-context';
import { formatChance } from './measure';

const SOURCES: Readonly<Record<Standing['scoreSource'], string>> = {
  typed: 'typed by you',
  read: 'read from the game',
  deduced: 'worked out from the moves',
};

/** The chance of winning by the lead and the tiles left alone. An endgame turns on the very tiles, so it gets none. */
function chanceByLead(position: Position, turn: Player | null): number | undefined {
  const { scores, rack } = position;
  if (!scores || bagSize(position) === 0) return undefined;
  const lead = scores[0] - scores[1] + (turn === null ? 0 : turn === 'me' ? TURN_POINTS : -TURN_POINTS);
  return winChance(lead, spreadDeviation(unseenTiles(position).length + rack.length));
}

function describeOutcome({ position, standing }: Situation, best: RankedMove | undefined): string | undefined {
  if (best?.outcome) {
    const result = `a ${best.outcome}`;
    return best.doubtfulInLine?.length ? `likely ${result}` : `${result} in sight`;
  }
  if (best?.chance !== undefined) return `${formatChance(best.chance)} to win`;
  const chance = position ? chanceByLead(position, standing.turn) : undefined;
  return chance === undefined ? undefined : `about ${formatChance(chance)} to win`;
}

/** The scores, where they came from, the turn and the chance of winning: each only where it is known. */
export function ScoreLine({
  situation,
  best,
}: {
  situation: Situation;
  best: RankedMove | undefined;
}): JSX.Element | null {
  const { settings } = useWorkspace();
  const { scores, scoreSource, turn, isOver } = situation.standing;
  if (!scores && !turn) return null;
  const outcome = isOver || settings.help !== 'best' ? undefined : describeOutcome(situation, best);
  return (
    <div class="score-line">
      {scores && (
        <p>
          You <strong>{formatScore(scores[0])}</strong>, them <strong>{formatScore(scores[1])}</strong>
          {outcome && ` · ${outcome}`}
        </p>
      )}
      <p class="line score-source">
        <span class="muted grow">{scores ? `Scores ${SOURCES[scoreSource]}` : 'Scores unknown'}</span>
        {turn && (
          <span class={turn === 'me' ? 'tag good' : 'tag warning'}>{turn === 'me' ? 'Your turn' : 'Their turn'}</span>
        )}
      </p>
    </div>
  );
}
