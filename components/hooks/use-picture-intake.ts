import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { EngineClient } from '@/protocol/engine-client';
import type { PictureResult } from '@/protocol/picture';
import {
  describePictures,
  describeRefusals,
  inOrderOfPlay,
  type NamedReading,
  type Refusal,
} from '@/session/several-pictures';
import { messageOf } from '@/utils/errors';
import type { Rect } from '@/utils/rect';
import type { CalloutAction } from '../common/callout';
import { kindOfFile, transferOf } from '../common/given-files';
import { listenAround } from '../common/listen-around';
import type { Toast } from './use-toast';

export interface GivenPicture extends NamedReading {
  readonly file: File;
  readonly boardRect: Rect;
}

interface Listeners {
  onRead(picture: GivenPicture): void;
  onRefused(reason: string): void;
  /** A text file may hold a board. */
  onTextFile(file: File): void;
  showToast(toast: Toast | null): void;
  /** Is offered after several pictures, of which only the last stays on screen. */
  readonly showGames: CalloutAction;
}

interface PictureIntake {
  take(files: readonly File[]): void;
  /** Call it from a click or a tap. */
  takeFromClipboard(): Promise<void>;
}

async function picturesOnClipboard(): Promise<File[]> {
  const pictures = (await navigator.clipboard.read()).flatMap((item) => {
    const type = item.types.find((one) => one.startsWith('image/'));
    return type ? item.getType(type).then((blob) => new File([blob], 'a pasted picture', { type })) : [];
  });
  return Promise.all(pictures);
}

/** Takes pictures that are pasted or dropped anywhere around `inside`, and returns ways to hand it others. */
export function usePictureIntake(
  inside: RefObject<HTMLElement | null>,
  readFile: EngineClient['readPicture'],
  listeners: Listeners,
): PictureIntake {
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const latest = useRef(listeners);
  latest.current = listeners;

  const readAll = async (files: readonly File[]): Promise<void> => {
    const read: GivenPicture[] = [];
    const refusals: Refusal[] = [];
    const isSingle = files.length === 1;
    for (const [index, file] of files.entries()) {
      latest.current.showToast({
        text: `Reading ${isSingle ? 'the picture' : `picture ${index + 1} of ${files.length}`}…`,
      });
      const result = await readFile(file).catch(
        (error: unknown): PictureResult => ({ ok: false, problem: { code: 'not-read', message: messageOf(error) } }),
      );
      if (result.ok) read.push({ file, name: file.name, reading: result.reading, boardRect: result.boardRect });
      else refusals.push({ name: file.name, reason: result.problem.message });
    }
    const { showToast, onRead, onRefused, showGames } = latest.current;
    showToast(null);
    if (read.length === 0) return onRefused(isSingle ? refusals[0].reason : describeRefusals(refusals).join(' '));
    const given = inOrderOfPlay(read);
    for (const picture of given) onRead(picture);
    if (isSingle) return;
    const { text, isWhole } = describePictures(given, refusals);
    showToast({ text, tone: isWhole ? 'good' : 'danger', action: showGames });
  };
  /** Pictures that come while others are being read wait their turn, so that none is lost and the newest stays on screen. */
  const take = (files: readonly File[]): void => {
    const readThese = (): Promise<void> => readAll(files);
    if (files.length > 0) queue.current = queue.current.then(readThese, readThese);
  };

  const takeFromClipboard = async (): Promise<void> => {
    const pictures = await picturesOnClipboard().catch(() => null);
    if (pictures?.length) return take(pictures);
    const text = pictures
      ? 'There is no picture to paste. Copy a screenshot first, or pick one.'
      : 'The browser did not allow pasting. Pick the screenshot instead.';
    latest.current.showToast({ text, tone: 'danger' });
  };

  useLayoutEffect(() => {
    const unmounted = new AbortController();
    const options = { signal: unmounted.signal };
    const takeFrom = (event: Event): void => {
      const files = Array.from(transferOf(event)?.files ?? []);
      if (files.length === 0) return;
      event.preventDefault();
      if (files.length === 1 && kindOfFile(files[0]) === 'text') latest.current.onTextFile(files[0]);
      else take(files);
    };
    const allowDrop = (event: Event): void => {
      if (transferOf(event)?.types.includes('Files')) event.preventDefault();
    };
    listenAround(inside, 'paste', takeFrom, options);
    listenAround(inside, 'drop', takeFrom, options);
    listenAround(inside, 'dragover', allowDrop, options);
    return () => unmounted.abort();
  }, []);

  return { take, takeFromClipboard };
}
