import type { JSX } from 'preact';
import type { Action } from '@/game/move';
import { useWorkspace } from '../workspace-context';

interface Props {
  readonly action?: Action;
  readonly text?: string;
}

/** It is no stop for Tab, since W does the same. */
export function WhatIfLink({ action, text = 'What if?' }: Props): JSX.Element | null {
  const { explore } = useWorkspace();
  if (!explore) return null;
  return (
    <button
      type="button"
      class="link what-if"
      tabIndex={-1}
      title="Try any play, and see the reply"
      onClick={() => explore(action)}
    >
      {text}
    </button>
  );
}
