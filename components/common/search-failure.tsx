import type { JSX } from 'preact';
import { useServices } from '../services';
import { Callout } from './callout';

export function SearchFailure({ error }: { error: string }): JSX.Element {
  const { restartEngine } = useServices();
  return (
    <Callout tone="danger" title="The search failed." actions={[{ label: 'Try again', run: restartEngine }]}>
      {error}
    </Callout>
  );
}
