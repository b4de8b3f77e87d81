import type { JSX } from 'preact';
import type { Source } from '@/protocol/remembered-game';
import { Callout } from './common/callout';
import { useWorkspace } from './workspace-context';

const nameOf = ({ reader }: Source): string =>
  reader === 'picture' ? 'screenshot' : reader === 'typed' ? 'typed board' : 'remembered game';

/** Says so whenever the board in the panel is not the page's, with the way back. */
export function StandInNotice({ isInPage }: { isInPage: boolean }): JSX.Element | null {
  const { state, dispatch } = useWorkspace();
  const { givenBoard, setAside } = state;
  if (givenBoard && isInPage) {
    const back = { label: 'Back to the game', run: () => dispatch({ type: 'boardGiven', source: null }) };
    return (
      <Callout tone="warning" actions={[back]}>
        This is your {nameOf(givenBoard)}, not the game on this page.
      </Callout>
    );
  }
  if (!setAside) return null;
  const { gameId, ...source } = setAside;
  const actions = [
    { label: `Show the ${nameOf(source)}`, run: () => dispatch({ type: 'boardGiven', source, gameId }) },
    { label: 'OK', run: () => dispatch({ type: 'setAsideDismissed' }) },
  ];
  return <Callout actions={actions}>The page’s game changed, so the panel went back to it.</Callout>;
}
