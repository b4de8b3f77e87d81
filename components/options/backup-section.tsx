import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { BACKUP_FORMAT, type RestoreReport } from '@/protocol/backup';
import { countOf, formatCount, listOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { FileButton } from '../common/file-button';
import { Section } from './controls';
import { describeFailure, useOptions } from './options-context';

interface Outcome {
  readonly tone: 'info' | 'good' | 'warning' | 'danger';
  readonly title: string;
  readonly text?: string;
}

export function describeRestore(report: RestoreReport): string {
  const { games, addedWords, leftOutWords, addedLists, takenSettings, keptSettings } = report;
  const added = [
    games.added > 0 && countOf(games.added, 'game'),
    addedWords > 0 && countOf(addedWords, 'word'),
    addedLists.length > 0 && `the ${addedLists.length > 1 ? 'lists' : 'list'} ${listOf(addedLists)}`,
  ].filter((part) => part !== false);
  const changes = [
    added.length > 0 && `Added ${listOf(added)}.`,
    games.updated > 0 && `Brought ${countOf(games.updated, 'game')} up to date.`,
    takenSettings > 0 && `Took over ${countOf(takenSettings, 'setting')}.`,
  ].filter(Boolean);
  const remarks = [
    games.unchanged > 0 && `You already had ${formatCount(games.unchanged)} of its games.`,
    keptSettings > 0 && `Left ${countOf(keptSettings, 'setting')} as you have chosen here.`,
    leftOutWords > 0 && `Your lists had no room for ${countOf(leftOutWords, 'word')}.`,
  ].filter(Boolean);
  return [...(changes.length > 0 ? changes : ['It added nothing.']), ...remarks, 'Nothing was deleted.'].join(' ');
}

/** Today's date where the player is, such as 2026-01-31. */
const today = (): string => new Date().toLocaleDateString('sv');

/** `dropped` is a backup that was dropped on the page. */
export function BackupSection({ dropped }: { dropped: File | undefined }): JSX.Element {
  const { storage, host } = useOptions();
  const [outcome, setOutcome] = useState<Outcome>();
  const status = useRef<HTMLDivElement>(null);

  const backUp = async (): Promise<Outcome> => {
    const { text, gameCount, leftOut } = await storage.makeBackup();
    const name = `${BACKUP_FORMAT}-${today()}.json`;
    await host.saveFile(name, text);
    const title = `Saved ${name}.`;
    const holds = `It holds ${countOf(gameCount, 'game')}, and your words, lists and settings.`;
    if (leftOut.length === 0) return { tone: 'good', title, text: holds };
    return { tone: 'warning', title, text: `${holds} It lacks ${listOf(leftOut)}, which could not be read.` };
  };
  const restore = async (file: File): Promise<Outcome> => {
    const report = await storage.restoreBackup(file);
    return {
      tone: report.leftOutWords > 0 ? 'warning' : 'good',
      title: `Restored ${file.name}.`,
      text: describeRestore(report),
    };
  };
  const show = (busy: string, work: Promise<Outcome>, failed: string, comfort = ''): void => {
    setOutcome({ tone: 'info', title: busy });
    work.then(setOutcome, (error: unknown) =>
      setOutcome({ tone: 'danger', title: failed, text: `${describeFailure(error)} ${comfort}` }),
    );
  };
  const restoreFrom = (file: File): void =>
    show('Restoring…', restore(file), `Could not restore ${file.name}.`, 'Nothing that you had is lost.');
  useEffect(() => {
    if (!dropped) return;
    status.current?.scrollIntoView({ block: 'center' });
    restoreFrom(dropped);
  }, [dropped]);

  return (
    <Section title="Backup" isLocked={false}>
      <p class="muted">
        One file holds your games, words, word lists and settings. Restoring it, here or in another browser, adds to
        what is there and deletes nothing.
      </p>
      <div class="buttons">
        <button type="button" class="button" onClick={() => show('Saving…', backUp(), 'No backup was saved.')}>
          Save a backup
        </button>
        <FileButton name="backup" onFile={restoreFrom}>
          Restore a backup…
        </FileButton>
      </div>
      <div ref={status} class="outcome" role="status">
        {outcome && (
          <Callout tone={outcome.tone} title={outcome.title}>
            {outcome.text}
          </Callout>
        )}
      </div>
    </Section>
  );
}
