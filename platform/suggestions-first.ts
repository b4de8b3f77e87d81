// The player is waiting for the suggestions. Whatever else a new position calls for would hold them up, so it waits here.

import type { Answer, Payload } from '@/protocol/messages';
import { sleep } from '@/utils/time';
import { askEngine } from './engine-client';

/** A hidden tab paints nothing. */
const LONGEST_PAINT_MS = 150;

let lastSearch: Promise<unknown> = Promise.resolve();

export const nextPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

export function askForAdvice(request: Payload<'advise'>): Promise<Answer<'advise'>> {
  const advice = askEngine('advise', request);
  lastSearch = advice.catch(() => {});
  return advice;
}

/** Resolves once the suggestions for the position that has just come are painted. */
export async function afterSuggestions(): Promise<void> {
  // The view asks for them within this task.
  await sleep(0);
  await lastSearch;
  await Promise.race([nextPaint(), sleep(LONGEST_PAINT_MS)]);
}
