import type { JSX } from 'preact';
import { Callout, type CalloutAction } from './common/callout';

export interface Refused {
  readonly title: string;
  readonly reason: string;
}

export const EMPTY_SHARE: Refused = {
  title: 'No picture came with that share.',
  reason: 'Some browsers lose it on the way. Pick the screenshot here instead.',
};

/** It takes the last board's place, which would otherwise pass for the picture's. */
export function Refusal({ refused, actions }: { refused: Refused; actions: readonly CalloutAction[] }): JSX.Element {
  return (
    <div class="refusal scrolls padded" role="alert">
      <Callout tone="danger" title={refused.title} actions={actions}>
        {refused.reason}
      </Callout>
    </div>
  );
}
