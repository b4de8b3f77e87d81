import type { JSX } from 'preact';
import { useWorkspace } from '../workspace-context';
import { Callout } from './callout';

export function SearchFailure({ error }: { error: string }): JSX.Element {
  const { engine, dispatch } = useWorkspace();
  const askAgain = (): void => dispatch({ type: 'engineRestarted' });
  const restartEngine = (): void => void engine.restart().then(askAgain, askAgain);
  return (
    <Callout tone="danger" title="The search failed." actions={[{ label: 'Try again', run: restartEngine }]}>
      {error}
    </Callout>
  );
}
