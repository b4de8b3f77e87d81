import { type Browser, browser } from 'wxt/browser';
import type { EngineClient } from '@/protocol/engine-client';
import {
  type Answer,
  HOLD_PORT,
  LOOK_AHEAD_PORT,
  type LookAheadNews,
  type MessageType,
  type Payload,
} from '@/protocol/messages';
import { readPictureFile, type Shrinking } from '@/services/read-picture-file';
import { withTimeout } from '@/utils/time';
import { isExtensionAlive, send } from './messaging';
import { retryUntilEngineAnswers } from './reach-engine';

/** Longer than the pool needs to notice and replace a hung worker. */
const SEARCH_TIMEOUT_MS = 90_000;

/** A message is JSON of at most 64 MB, and writing a long one holds up the page. */
const FOR_A_MESSAGE: Shrinking = { isTooLarge: ({ bytes }) => bytes > 20 * 2 ** 20, mostPixels: 12_000_000 };

function toDataUrl(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(String(reader.result));
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function connect(name: string, onClosed: () => void): Browser.runtime.Port {
  const port = browser.runtime.connect({ name });
  port.onDisconnect.addListener(() => {
    // Chrome logs an error that nobody has looked at.
    void browser.runtime?.lastError;
    onClosed();
  });
  return port;
}

const lookAhead: EngineClient['lookAhead'] = async (request, onProgress, signal) => {
  const attempt = (): Promise<LookAheadNews> =>
    new Promise((resolve, reject) => {
      const cancelled = { error: 'Look-ahead was cancelled.' };
      if (signal.aborted) return resolve(cancelled);
      const port = connect(LOOK_AHEAD_PORT, () => reject(new Error('Look-ahead was interrupted.')));
      const finish = (news: LookAheadNews): void => {
        if (isExtensionAlive()) port.disconnect();
        resolve(news);
      };
      signal.addEventListener('abort', () => finish(cancelled));
      port.onMessage.addListener((news: LookAheadNews) =>
        'error' in news || news.done ? finish(news) : onProgress(news.analysis),
      );
      port.postMessage(request);
    });
  const last = await retryUntilEngineAnswers(attempt);
  if ('error' in last) throw new Error(last.error);
  return last.analysis;
};

/** Reaches the engine's document by messages. */
export function createEngineClient(): EngineClient {
  let isHolding = false;
  let holdPort: Browser.runtime.Port | undefined;

  async function ask<Type extends MessageType>(type: Type, payload: Payload<Type>): Promise<Answer<Type>> {
    const reply = await retryUntilEngineAnswers(() => send(type, payload));
    // Only a document that is open can take a port, and an answer shows that it is.
    if (isHolding && isExtensionAlive()) {
      holdPort ??= connect(HOLD_PORT, () => {
        holdPort = undefined;
      });
    }
    return reply;
  }
  const search =
    <Type extends MessageType>(type: Type) =>
    (payload: Payload<Type>): Promise<Answer<Type>> =>
      withTimeout(ask(type, payload), SEARCH_TIMEOUT_MS, 'The search did not answer.');

  return {
    advise: search('advise'),
    lookAhead,
    rate: search('rate'),
    compare: search('compare'),
    review: search('review'),
    findWords: search('findWords'),
    checkWord: search('checkWord'),
    listTwoLetterWords: search('listTwoLetterWords'),
    checkWords: search('checkWords'),
    define: search('define'),
    readPicture: (file) =>
      readPictureFile(file, async (picture) => ask('readPicture', await toDataUrl(picture)), FOR_A_MESSAGE),
    restart: () => send('restartEngine', null),
    hold(signal): void {
      isHolding = true;
      signal.addEventListener('abort', () => {
        if (isExtensionAlive()) holdPort?.disconnect();
        [isHolding, holdPort] = [false, undefined];
      });
    },
  };
}
