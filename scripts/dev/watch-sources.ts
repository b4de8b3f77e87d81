import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { projectRoot } from '@/utils/project-root';
import { restartableTimer } from '@/utils/time';

/** An editor, a formatter or git may write several files for one change. */
const QUIET_MS = 150;
/** What the build writes itself, and what neither the extension nor the practice game is made from. */
const IGNORED = [
  /^(node_modules|tests|docs|scripts|cli|web)(\/|$)/,
  /^public\/(dictionaries|definitions|kernel|licences)(\/|$)/,
  /(^|\/)[.#]|~$|\.md$/,
];

function isIgnored(path: string): boolean {
  const fromRoot = relative(projectRoot, path).replaceAll(sep, '/');
  return IGNORED.some((pattern) => pattern.test(fromRoot));
}

/** Calls `rebuild` once with no paths, and then with the files changed since the last call. Calls never overlap. */
export function watchSources(rebuild: (paths: readonly string[]) => Promise<void>): void {
  const changed = new Set<string>();
  let builds = rebuild([]);
  const takeChanges = async (): Promise<void> => {
    const paths = [...changed];
    changed.clear();
    if (paths.length > 0) await rebuild(paths);
  };
  const rebuildWhenQuiet = restartableTimer(QUIET_MS, () => {
    builds = builds.then(takeChanges);
  });
  watch(projectRoot, { ignored: isIgnored, ignoreInitial: true }).on('all', (_event, path) => {
    changed.add(relative(projectRoot, path));
    rebuildWhenQuiet();
  });
}
