import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ALLOW_PARAMETER, askToAllow, hostOfPattern, patternsNotAllowed } from '@/platform/host-access';
import { messageOf } from '@/utils/errors';
import { Callout } from '../common/callout';
import { useAnswer } from '../hooks/use-answer';

const ONE_HOST = /^https:\/\/[a-z0-9.-]+\/\*$/;

/** Asks for the game's hosts where the player has not allowed them, or for those that a panel has sent the player for. */
export function AccessNotice({ gameHosts }: { gameHosts: readonly string[] }): JSX.Element | null {
  const [outcome, setOutcome] = useState<{ isAllowed: boolean; fault?: string }>();
  const forPanel = new URLSearchParams(location.search)
    .getAll(ALLOW_PARAMETER)
    .filter((pattern) => ONE_HOST.test(pattern));
  const ask = (): Promise<string[]> => patternsNotAllowed(forPanel.length > 0 ? forPanel : gameHosts);
  const { value: missing = [] } = useAnswer({ scope: 'access', ask });
  if (outcome?.isAllowed)
    return <Callout tone="good">Allowed. Reload your game, and suggestions appear by themselves.</Callout>;
  if (missing.length === 0) return null;

  const allow = (): Promise<void> =>
    askToAllow(missing).then(
      (isAllowed) => setOutcome({ isAllowed }),
      (error: unknown) => setOutcome({ isAllowed: false, fault: messageOf(error) }),
    );
  return (
    <Callout
      tone="warning"
      title="Words with Hints may not read your game yet."
      actions={[{ label: 'Allow', run: allow }]}
    >
      It needs access to {missing.map(hostOfPattern).join(', ')}. Without that, each visit needs a click on the toolbar
      icon. {outcome?.fault}
    </Callout>
  );
}
