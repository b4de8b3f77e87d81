// The browser may close the engine's document or stop the service worker at any moment, and a request is then lost.

import type { Answer, MessageType, Payload } from '@/protocol/messages';
import { sleep } from '@/utils/time';
import { isErrorReply, isExtensionAlive, send } from './messaging';

const RETRY_DELAYS_MS = [0, 100, 400, 1500];

const askForStart = (): Promise<void> => send('startEngine', null);
const isLost = (error: unknown): boolean => !isErrorReply(error) && isExtensionAlive();

export async function retryUntilEngineAnswers<Value>(
  work: () => Promise<Value>,
  start: () => Promise<void> = askForStart,
): Promise<Value> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await work();
    } catch (error) {
      if (!isLost(error)) throw error;
    }
    if (delay > 0) await sleep(delay);
    await start().catch(() => {});
  }
  return work().catch((error: unknown) => {
    throw isErrorReply(error) ? error : new Error('The search could not be started.');
  });
}

/** For the readers, which ask again by themselves. A lost request starts the engine for their next one. */
export function askEngineOnce<Type extends MessageType>(type: Type, payload: Payload<Type>): Promise<Answer<Type>> {
  return send(type, payload).catch(async (error: unknown) => {
    if (isLost(error)) await askForStart();
    throw error;
  });
}
