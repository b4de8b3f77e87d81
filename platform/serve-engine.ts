import * as v from 'valibot';
import { type Browser, browser } from 'wxt/browser';
import type { SearchService } from '@/protocol/engine-client';
import { LOOK_AHEAD_PORT, type LookAheadNews, lookAheadRequest } from '@/protocol/messages';
import type { PictureService } from '@/protocol/picture-service';
import { messageOf } from '@/utils/errors';
import { restartableTimer } from '@/utils/time';
import { answer, hasRole } from './messaging';

/** A warm-up pays while a game is loading, but would only hold up a board that is there already. */
const QUIET_BEFORE_WARM_UP_MS = 800;

async function streamAnalyses(search: SearchService, port: Browser.runtime.Port, message: unknown): Promise<void> {
  const closing = new AbortController();
  const { signal } = closing;
  port.onDisconnect.addListener(() => closing.abort());
  const post = (news: LookAheadNews): void => (signal.aborted ? undefined : port.postMessage(news));
  try {
    const request = v.parse(lookAheadRequest, message);
    const last = await search.lookAhead(request, (analysis) => post({ analysis, done: false }), signal);
    post({ analysis: last, done: true });
  } catch (error) {
    post({ error: messageOf(error) });
  }
}

/** Calls back once, as soon as the extension has sent no message for `ms`. */
function whenQuiet(ms: number, listener: () => void): void {
  const postpone = restartableTimer(ms, () => {
    browser.runtime.onMessage.removeListener(postpone);
    listener();
  });
  browser.runtime.onMessage.addListener(postpone);
  postpone();
}

/** Answers the tabs' requests in the engine's document. Once they pause, the picture reader and `warmUp` get a turn. */
export function serveEngine(
  search: SearchService,
  pictures: PictureService<string>,
  warmUp: () => Promise<void>,
): void {
  let hasAdvised = false;
  answer('advise', (request) => {
    hasAdvised = true;
    return search.advise(request);
  });
  answer('rate', search.rate);
  answer('compare', search.compare);
  answer('review', search.review);
  answer('findWords', search.findWords);
  answer('listTwoLetterWords', search.listTwoLetterWords);
  answer('checkWord', search.checkWord);
  answer('checkWords', search.checkWords);
  answer('define', search.define);
  answer('readPicture', pictures.readPicture);
  answer('readCanvas', pictures.readCanvas);
  answer('readRackTiles', pictures.readRackTiles);
  answer('readCapture', ({ picture, request }) => pictures.readCapture(picture, request));
  browser.runtime.onConnect.addListener((port) => {
    if (!hasRole(port.sender, 'panel')) port.disconnect();
    else if (port.name === LOOK_AHEAD_PORT)
      port.onMessage.addListener((message) => streamAnalyses(search, port, message));
  });
  // A game that has been read without pictures is unlikely to need any. A failure is reported to the first real request.
  whenQuiet(QUIET_BEFORE_WARM_UP_MS, () => void Promise.allSettled([hasAdvised || pictures.warmUp(), warmUp()]));
}
