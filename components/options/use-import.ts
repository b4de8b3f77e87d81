import { useEffect, useMemo, useState } from 'preact/hooks';
import type { ImportProgress, ListPreview, OnProgress, OpenList, Take } from '@/protocol/word-list';
import { describeFailure, useOptions } from './options-context';

type Step = (list: OpenList, onProgress: OnProgress) => Promise<void>;

/** Reads a file in a worker, which stops when the view goes. */
export function useImport(file: File) {
  const { storage, rules } = useOptions();
  const list = useMemo(() => storage.openList(file, rules), [file, rules]);
  const [preview, setPreview] = useState<ListPreview | null>(null);
  // Null while nothing is under way.
  const [progress, setProgress] = useState<ImportProgress | null>({ stage: 'reading', share: 0 });
  const [failure, setFailure] = useState<string | null>(null);

  /** Resolves with whether the step worked. */
  const attempt = async (stage: ImportProgress['stage'], step: Step): Promise<boolean> => {
    // Reports travel on a channel of their own, and one may arrive after the result.
    let isRunning = true;
    setFailure(null);
    setProgress({ stage, share: 0 });
    try {
      await step(list, (report) => isRunning && setProgress(report));
      return true;
    } catch (error) {
      setFailure(describeFailure(error));
      return false;
    } finally {
      isRunning = false;
      setProgress(null);
    }
  };
  const read = (take?: Take): void =>
    void attempt('reading', async (open, onProgress) => setPreview(await open.read(take, onProgress)));

  useEffect(() => {
    read();
    return () => list.close();
  }, [list]);

  return { preview, progress, failure, read, finish: (step: Step) => attempt('saving', step) };
}
