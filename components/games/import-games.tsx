import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type GcgResult, MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import { messageOf } from '@/utils/errors';
import { bytesOf } from '@/utils/own-bytes';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { useWorkspace } from '../workspace-context';

/** A file that does not say which of its players the user is. */
interface Undecided {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly players: readonly [string, string];
}

/** The files that were picked together, as far as they have come. */
interface Batch {
  readonly fileCount: number;
  readonly importedCount: number;
  readonly refusals: readonly string[];
  readonly undecided: readonly Undecided[];
}

interface GameImport {
  importFiles(...files: File[]): Promise<void>;
  readonly question: JSX.Element | null;
}

export function useGameImport(): GameImport {
  const { dispatch, showToast } = useWorkspace();
  const [asked, setAsked] = useState<Batch>();

  const withResult = (batch: Batch, name: string, result: GcgResult): Batch => {
    if (!result.ok)
      return { ...batch, refusals: [...batch.refusals, `Could not import ${name}. ${result.problem.message}`] };
    dispatch({ type: 'gameImported', record: result.record, opensReview: batch.fileCount === 1 });
    return { ...batch, importedCount: batch.importedCount + 1 };
  };
  const goOn = (batch: Batch): void => {
    const { fileCount, importedCount, refusals, undecided } = batch;
    setAsked(batch);
    const done = fileCount > 1 ? [`Imported ${importedCount} of ${countOf(fileCount, 'file')}.`] : [];
    const text = undecided.length > 0 ? '' : [...done, ...refusals].join('\n');
    showToast(text ? { text, tone: refusals.length > 0 ? 'danger' : 'good' } : null);
  };

  const importFiles = async (...files: File[]): Promise<void> => {
    let batch: Batch = { fileCount: files.length, importedCount: 0, refusals: [], undecided: [] };
    for (const file of files) {
      const { name } = file;
      try {
        // One byte over the limit is enough for the reader to refuse a huge file, so the rest is never loaded.
        const bytes = await bytesOf(file.slice(0, MAX_GCG_BYTES + 1));
        const result = readGcg(bytes);
        const players = result.ok && result.players;
        batch = players
          ? { ...batch, undecided: [...batch.undecided, { name, bytes, players }] }
          : withResult(batch, name, result);
      } catch (error) {
        batch = withResult(batch, name, { ok: false, problem: { code: 'not-read', message: messageOf(error) } });
      }
    }
    goOn(batch);
  };

  const [first, ...later] = asked?.undecided ?? [];
  if (!asked || !first) return { importFiles, question: null };
  // The answer holds for every file that has this player.
  const choose = (player: string): void => {
    const hasPlayer = ({ players }: Undecided): boolean => players.includes(player);
    const rest = { ...asked, undecided: later.filter((file) => !hasPlayer(file)) };
    const read = ({ bytes, players }: Undecided): GcgResult => readGcg(bytes, players[0] === player ? 0 : 1);
    goOn(
      asked.undecided.filter(hasPlayer).reduce<Batch>((batch, file) => withResult(batch, file.name, read(file)), rest),
    );
  };
  const actions = [
    ...first.players.map((player) => ({ label: player, run: () => choose(player) })),
    { label: 'Skip this file', run: () => goOn({ ...asked, undecided: later }) },
  ];
  const question = (
    <Callout title="Which player are you?" actions={actions}>
      {first.name} does not say.
    </Callout>
  );
  return { importFiles, question };
}
