import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { checkBoardFileSize, textOfBoardFile } from '@/game/typed-board/board-file';
import { messageOf } from '@/utils/errors';
import { bytesOf } from '@/utils/own-bytes';
import { kindOfFile, transferOf } from '../common/given-files';
import { listenAround } from '../common/listen-around';
import { useScopedState } from '../hooks/use-scoped-state';

/** Takes a board's file that is picked, or is dropped or pasted anywhere in the document or shadow root around `inside`. */
export function useBoardFile(
  inside: RefObject<HTMLElement | null>,
  currentText: string,
  onText: (text: string, fileName: string) => void,
) {
  // Why the last file could not be opened. It goes when the text changes.
  const [fault, setFault] = useScopedState<string | null>(currentText, null);
  const takeFile = async (file: File): Promise<void> => {
    try {
      checkBoardFileSize(file.size);
      onText(textOfBoardFile(await bytesOf(file)), file.name);
      setFault(null);
    } catch (error) {
      setFault(`Could not open ${file.name}. ${messageOf(error)}`);
    }
  };
  const latest = useRef(takeFile);
  latest.current = takeFile;

  useLayoutEffect(() => {
    const unmounted = new AbortController();
    const intercept = (event: Event): void => {
      const transfer = transferOf(event);
      const file = transfer?.files[0];
      if (!file) return;
      // A spreadsheet copies its cells both as text and as a picture, and the text is what the form needs.
      const isCells = transfer.getData('text/plain').includes('\t');
      if (kindOfFile(file) === 'picture' && !isCells) return;
      event.stopImmediatePropagation();
      if (isCells) return;
      event.preventDefault();
      void latest.current(file);
    };
    // The workspace takes a file of unknown kind for a screenshot, so this must come first.
    for (const type of ['drop', 'paste'] as const) {
      listenAround(inside, type, intercept, { capture: true, signal: unmounted.signal });
    }
    return () => unmounted.abort();
  }, []);

  return { takeFile, fault };
}
