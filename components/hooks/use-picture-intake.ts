import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Reading } from '@/game/reading';
import type { EngineClient } from '@/protocol/engine-client';
import type { PictureResult } from '@/protocol/picture';
import { messageOf } from '@/utils/errors';
import type { Rect } from '@/utils/rect';
import { kindOfFile, transferOf } from '../common/given-files';
import type { Toast } from './use-toast';

export interface GivenPicture {
  readonly file: File;
  readonly reading: Reading;
  readonly boardRect: Rect;
}

interface Listeners {
  onRead(picture: GivenPicture): void;
  onRefused(reason: string): void;
  /** A text file may hold a board. */
  onTextFile(file: File): void;
  showToast(toast: Toast | null): void;
}

/**
 * Takes pictures that are pasted or dropped anywhere in the document or shadow root around `inside`, and returns a
 * way to hand it a picked one.
 */
export function usePictureIntake(
  inside: RefObject<HTMLElement | null>,
  readFile: EngineClient['readPicture'],
  listeners: Listeners,
): (file: File | undefined) => Promise<void> {
  const newest = useRef<File | null>(null);
  const latest = useRef(listeners);
  latest.current = listeners;

  const take = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    newest.current = file;
    latest.current.showToast({ text: 'Reading the picture…' });
    const result = await readFile(file).catch(
      (error: unknown): PictureResult => ({ ok: false, problem: { code: 'not-read', message: messageOf(error) } }),
    );
    if (newest.current !== file) return;
    latest.current.showToast(null);
    if (result.ok) latest.current.onRead({ file, reading: result.reading, boardRect: result.boardRect });
    else latest.current.onRefused(result.problem.message);
  };

  useLayoutEffect(() => {
    const unmounted = new AbortController();
    const listen = (type: string, listener: (event: Event) => void): void =>
      inside.current?.getRootNode().addEventListener(type, listener, { signal: unmounted.signal });
    const takeFrom = (event: Event): void => {
      const file = transferOf(event)?.files[0];
      if (!file) return;
      event.preventDefault();
      if (kindOfFile(file) === 'text') latest.current.onTextFile(file);
      else void take(file);
    };
    listen('paste', takeFrom);
    listen('drop', takeFrom);
    listen('dragover', (event) => {
      if (transferOf(event)?.types.includes('Files')) event.preventDefault();
    });
    return () => unmounted.abort();
  }, []);

  return take;
}
