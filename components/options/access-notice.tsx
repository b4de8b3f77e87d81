import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Permissions } from '@/protocol/host';
import { messageOf } from '@/utils/errors';
import { Callout } from '../common/callout';
import { useAnswer } from '../hooks/use-answer';

interface Props {
  readonly permissions: Permissions;
  readonly origins: readonly string[];
}

/** Asks for those of the origins that the player has not allowed. */
export function AccessNotice({ permissions, origins }: Props): JSX.Element | null {
  const [outcome, setOutcome] = useState<{ isAllowed: boolean; fault?: string }>();
  const { value: missing = [] } = useAnswer({ scope: 'access', ask: () => permissions.findMissing(origins) });
  if (outcome?.isAllowed)
    return <Callout tone="good">Allowed. Reload your game, and suggestions appear by themselves.</Callout>;
  if (missing.length === 0) return null;

  const allow = (): Promise<void> =>
    permissions.allow(missing).then(
      (answer) => setOutcome({ isAllowed: answer !== 'denied' }),
      (error: unknown) => setOutcome({ isAllowed: false, fault: messageOf(error) }),
    );
  return (
    <Callout
      tone="warning"
      title="Words with Hints may not read your game yet."
      actions={[{ label: 'Allow', run: allow }]}
    >
      It needs access to {missing.map((origin) => origin.replace('https://', '')).join(', ')}. Without that, each visit
      needs a click on the toolbar icon. {outcome?.fault}
    </Callout>
  );
}
