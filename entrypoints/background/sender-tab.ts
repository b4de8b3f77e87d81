import type { Sender } from '@/platform/messaging';

export function tabIdOf({ tab }: Sender): number {
  if (tab?.id === undefined) throw new Error('The message did not come from a tab.');
  return tab.id;
}
