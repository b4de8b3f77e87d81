/** A backup's first field says this, and its name starts with it. */
export const BACKUP_FORMAT = 'words-with-hints-backup';
export const MAX_BACKUP_MEGABYTES = 250;

export interface Backup {
  readonly text: string;
  readonly gameCount: number;
  /** What is stored and could not be read, such as "2 games". */
  readonly leftOut: readonly string[];
}

/** What restoring a backup changed. */
export interface RestoreReport {
  /** An `updated` game was here already, and has gained turns or notes. */
  readonly games: Readonly<Record<'added' | 'updated' | 'unchanged', number>>;
  readonly addedWords: number;
  /** Words for which their list had no room. */
  readonly leftOutWords: number;
  readonly addedLists: readonly string[];
  readonly takenSettings: number;
  /** Settings that had been changed here too, and stay so. */
  readonly keptSettings: number;
}
