import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Situation } from '@/session/situation';
import { Callout } from '../common/callout';
import { useScopedState } from '../hooks/use-scoped-state';
import { ScoreFields } from './score-fields';

/** Asks for the scores where a game that is kept close lacks them. The fields stay for the turn, to be typed in full. */
export function ScoresForCloseGame({
  situation,
  isNeeded,
}: {
  situation: Situation;
  isNeeded: boolean;
}): JSX.Element | null {
  const [wasNeeded, setNeeded] = useScopedState(`${situation.gameId} ${situation.reading?.board}`, false);
  useEffect(() => {
    if (isNeeded) setNeeded(true);
  }, [isNeeded, wasNeeded]);
  if (!isNeeded && !wasNeeded) return null;
  return (
    <div class="close-scores">
      <Callout title="What are the scores?" form={<ScoreFields situation={situation} isBare />}>
        They are needed to keep the game close.
      </Callout>
    </div>
  );
}
