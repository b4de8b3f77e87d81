import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Reading } from '@/game/reading';
import type { EngineClient } from '@/protocol/engine-client';
import type { PictureResult } from '@/protocol/picture';
import { messageOf } from '@/utils/errors';
import { kindOfFile, transferOf } from '../common/given-files';
import type { Toast } from './use-toast';

/**
 * Takes pictures that are pasted or dropped anywhere in the document or shadow root around `inside`, and returns a
 * way to hand it a picked one. A picture that cannot be read changes only the toast, so the last good position stays.
 * A text file may hold a board, and is handed on.
 */
export function usePictureIntake(
  inside: RefObject<HTMLElement | null>,
  readFile: EngineClient['readPicture'],
  onRead: (reading: Reading) => void,
  showToast: (toast: Toast | null) => void,
  onTextFile: (file: File) => void,
): (file: File | undefined) => Promise<void> {
  const newest = useRef<File | null>(null);
  const latestOnRead = useRef(onRead);
  latestOnRead.current = onRead;

  const take = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    newest.current = file;
    showToast({ text: 'Reading the picture…' });
    const result = await readFile(file).catch(
      (error: unknown): PictureResult => ({ ok: false, problem: { code: 'not-read', message: messageOf(error) } }),
    );
    if (newest.current !== file) return;
    showToast(result.ok ? null : { text: `Could not read the picture. ${result.problem.message}`, tone: 'danger' });
    if (result.ok) latestOnRead.current(result.reading);
  };

  useLayoutEffect(() => {
    const unmounted = new AbortController();
    const listen = (type: string, listener: (event: Event) => void): void =>
      inside.current?.getRootNode().addEventListener(type, listener, { signal: unmounted.signal });
    const takeFrom = (event: Event): void => {
      const file = transferOf(event)?.files[0];
      if (!file) return;
      event.preventDefault();
      if (kindOfFile(file) === 'text') onTextFile(file);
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
