import { useEffect } from 'preact/hooks';
import type { Situation } from '@/session/situation';
import { useScopedState } from '../hooks/use-scoped-state';
import { useWindowSize } from '../hooks/use-window-size';
import { useWorkspace } from '../workspace-context';

/** From this height on, the small board leaves room for seven plays. */
const TALL_WINDOW = 860;

/** Whether the small board is open, and the way to change that. It opens by itself where the player must see it. */
export function useBoardFold({ reading, problems, isStandIn, miscount, gameId }: Situation): [boolean, () => void] {
  const { state, settings, changeSettings } = useWorkspace();
  const { smallBoard } = settings;
  const isTall = useWindowSize(() => innerHeight >= TALL_WINDOW);
  const isInDoubt = problems.length > 0 || miscount !== undefined || (reading?.unsure.length ?? 0) > 0;
  // No ghost tiles can be drawn for a given board, so plays can be shown only here.
  const isNeeded = isStandIn || isInDoubt || reading?.rack === null;
  // Once opened for a position, it stays open while the player corrects the very thing that opened it.
  const scope = `${gameId} ${isStandIn} ${state.sighting?.index}`;
  const [forPosition, setForPosition] = useScopedState<boolean | null>(scope, null);
  useEffect(() => {
    if (isNeeded && forPosition === null) setForPosition(true);
  }, [isNeeded, scope]);
  const isOpen = forPosition ?? (isNeeded || smallBoard === 'open' || (smallBoard === 'auto' && isTall));
  const toggle = (): void => {
    setForPosition(isNeeded ? !isOpen : null);
    changeSettings({ smallBoard: isOpen ? 'folded' : 'open' });
  };
  return [isOpen, toggle];
}
