// The one table of what each folder may import. `scripts/` and `tests/` may import anything.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';

type Api = 'Node' | 'extension';

interface Folder {
  readonly mayImport: readonly string[];
  /** Beyond what a web page has. */
  readonly api?: Api;
}

const BASE = ['utils', 'game', 'protocol'];
const LIBRARIES = [...BASE, 'dict', 'workers', 'reading', 'session', 'services', 'platform', 'components'];

export const FOLDERS: Readonly<Record<string, Folder>> = {
  utils: { mayImport: [] },
  game: { mayImport: ['utils'] },
  protocol: { mayImport: ['utils', 'game'] },
  dict: { mayImport: BASE },
  workers: { mayImport: [...BASE, 'dict'] },
  reading: { mayImport: [...BASE, 'dict'] },
  session: { mayImport: BASE },
  services: { mayImport: [...BASE, 'dict', 'workers', 'reading'] },
  platform: { mayImport: [...BASE, 'dict', 'services'], api: 'extension' },
  components: { mayImport: [...BASE, 'session'] },
  entrypoints: { mayImport: LIBRARIES, api: 'extension' },
  web: { mayImport: LIBRARIES.filter((folder) => folder !== 'platform') },
  practice: { mayImport: ['utils', 'game', 'dict'] },
  cli: { mayImport: [...LIBRARIES, 'entrypoints', 'practice', 'package.json'], api: 'Node' },
};

/** These run under Node alone, though the rest of their folders runs anywhere. */
const NODE_ONLY = /^(?:dict\/recipes\/|utils\/project-root(?:\.ts)?$)/;
const EXTENSION_PACKAGE = /^(?:wxt|#imports|@wxt-dev|@webext-core)(?:\/|$)/;
/** WXT offers the last three beside `@/`. */
const ROOT_ALIAS = /^(?:@|@@|~|~~)\//;
/** Biome's formatter leaves only these forms. */
const IMPORT = /\b(?:from |import |(?:import|require)\(\s*)'([^'\n]+)'/g;

const folderOf = (path: string): string => path.split('/')[0];

/** The path from the project's root, or undefined for a package. */
function targetOf(file: string, specifier: string): string | undefined {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier);
  return ROOT_ALIAS.test(specifier) ? posix.normalize(specifier.replace(ROOT_ALIAS, '')) : undefined;
}

function apiNeededBy(specifier: string, target = ''): Api | undefined {
  if (isBuiltin(specifier) || NODE_ONLY.test(target)) return 'Node';
  return EXTENSION_PACKAGE.test(specifier) ? 'extension' : undefined;
}

function faultOf(file: string, specifier: string): string | undefined {
  const folder = folderOf(file);
  const { mayImport, api } = FOLDERS[folder];
  const target = targetOf(file, specifier);
  const needed = apiNeededBy(specifier, target);
  if (needed && needed !== (NODE_ONLY.test(file) ? 'Node' : api)) return `This code runs with no ${needed} API.`;
  if (target === undefined) return undefined;
  const isOwn = folderOf(target) === folder;
  if (!isOwn && !mayImport.includes(folderOf(target)))
    return `${folder}/ may import ${mayImport.join(', ') || 'no other folder'}.`;
  const isFromAfar = specifier.startsWith('../../') || (specifier.startsWith('.') && !isOwn);
  return isFromAfar ? 'Import from afar with @/.' : undefined;
}

/** A message for each import that the table forbids. `file` is a path from the project's root, with forward slashes. */
export function importFaults(file: string, source: string): string[] {
  return [...source.matchAll(IMPORT)].flatMap(({ 1: specifier, index }) => {
    const fault = faultOf(file, specifier);
    return fault ? `${file}:${source.slice(0, index).split('\n').length} imports ${specifier}. ${fault}` : [];
  });
}
