import type { JSX } from 'preact';
import { chanceFrom } from '@/game/win-chance';
import type { Standing } from '@/session/games/standing';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { mean } from '@/utils/statistics';
import { formatScore } from '../games/wording';
import { useWorkspace } from '../workspace-context';
import { formatChance } from './measure';

const SOURCES: Readonly<Record<Standing['scoreSource'], string>> = {
  typed: 'typed by you',
  read: 'read from the game',
  deduced: 'worked out from the moves',
};

/** The chance of winning by the instant advice. An endgame turns on the very tiles, so it gets none. */
function instantChance({ standing: { scores, turn } }: Situation, { advice, ranked }: Plays): number | undefined {
  const [toMove, waiting] = [ranked?.moves[0]?.suggestion.prospect, advice?.waitingProspect];
  if (!scores || !toMove || !waiting) return undefined;
  const prospects = turn === null ? [toMove, waiting] : [turn === 'me' ? toMove : waiting];
  return mean(prospects.map((prospect) => chanceFrom(scores, prospect)));
}

function describeOutcome(situation: Situation, plays: Plays): string | undefined {
  const best = plays.ranked?.isAnalysed ? plays.ranked.moves[0] : undefined;
  if (best?.outcome) {
    const result = `a ${best.outcome}`;
    return best.doubtfulInLine?.length ? `likely ${result}` : `${result} in sight`;
  }
  if (best?.chance !== undefined) return `${formatChance(best.chance)} to win`;
  const chance = instantChance(situation, plays);
  return chance === undefined ? undefined : `about ${formatChance(chance)} to win`;
}

/** The scores, where they came from, the turn and the chance of winning: each only where it is known. */
export function ScoreLine({ situation, plays }: { situation: Situation; plays: Plays }): JSX.Element | null {
  const { settings } = useWorkspace();
  const { scores, scoreSource, turn, isOver } = situation.standing;
  if (!scores && !turn) return null;
  const outcome = isOver || settings.help !== 'best' ? undefined : describeOutcome(situation, plays);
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
