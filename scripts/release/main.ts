// Tries the newest commit as its users would get it, in a temporary folder: npm run check:release [-- CHECK...]
import { deepStrictEqual, ok } from 'node:assert';
import { execSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import extract from 'extract-zip';
import { Harness } from '@/tests/support/browser/harness';
import { projectRoot } from '@/utils/project-root';
import { buildPracticeGame } from '../practice/build';
import { tryEveryCommand } from './try-commands';
import { tryWeb } from './try-web';

const MAX_INSTALLED_BYTES = 8_000_000;

const folder = mkdtempSync(join(tmpdir(), 'words-with-hints-release-'));
const clone = join(folder, 'clone');
// What `npm run` sets would point the inner npm back at this checkout.
const ownVariable = /^(INIT_CWD|npm_package_|npm_lifecycle_|npm_config_(local_prefix|loglevel))/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ownVariable.test(name)));

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

function shell(command: string, cwd: string, input?: string): string {
  return execSync(command, {
    cwd,
    env,
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Number.POSITIVE_INFINITY,
  }).trim();
}

function zipFor(use: 'chrome' | 'firefox' | 'sources'): string {
  const output = join(clone, '.output');
  const find = (): string | undefined =>
    existsSync(output) ? readdirSync(output).find((file) => file.endsWith(`-${use}.zip`)) : undefined;
  if (!find()) shell('npm run zip', clone);
  const name = find();
  ok(name, `"npm run zip" wrote no ${use} zip.`);
  return join(output, name);
}

async function checkZip(): Promise<string> {
  const zip = zipFor('chrome');
  const extensionFolder = join(folder, 'unpacked');
  let installed = 0;
  await extract(zip, {
    dir: extensionFolder,
    onEntry({ uncompressedSize }) {
      installed += uncompressedSize;
    },
  });
  ok(installed <= MAX_INSTALLED_BYTES, `The extension takes ${megabytes(installed)}.`);
  ok(existsSync(join(extensionFolder, 'licences', 'notices.txt')), 'The licence notices are missing.');

  await buildPracticeGame();
  const harness = await Harness.start({ extensionFolder });
  try {
    const [{ word }] = await (await harness.openGame()).panel.waitForSuggestions();
    return `${megabytes(statSync(zip).size)}, ${megabytes(installed)} installed, suggests ${word}`;
  } finally {
    await harness.close();
  }
}

const filesIn = (root: string): string[] =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(root, path)).isFile())
    .sort();

/** Mozilla's reviewers build the add-on from its sources, and refuse it where the two differ. */
async function checkSources(): Promise<string> {
  const [sources, submitted] = [join(folder, 'sources'), join(folder, 'submitted')];
  await extract(zipFor('sources'), { dir: sources });
  await extract(zipFor('firefox'), { dir: submitted });
  shell('npm run build:firefox', sources);
  const rebuilt = join(sources, '.output', 'firefox-mv3');
  const files = filesIn(submitted);
  deepStrictEqual(filesIn(rebuilt), files, 'The sources build other files than the add-on has.');
  const differing = files.filter(
    (path) => !readFileSync(join(submitted, path)).equals(readFileSync(join(rebuilt, path))),
  );
  ok(differing.length === 0, `The sources build these files differently: ${differing.join(', ')}.`);
  return `they build the add-on's ${files.length} files byte for byte`;
}

/** Installs the package into an empty project or a global folder of its own, and runs each part of its command. */
async function checkInstall(name: string, source: string, isGlobal = false): Promise<string> {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  shell(`npm install ${isGlobal ? `--global --prefix "${project}"` : ''} "${source}"`, project);
  const globalCommands = process.platform === 'win32' ? '' : 'bin';
  const command = join(project, isGlobal ? globalCommands : 'node_modules/.bin', 'words-with-hints');
  const version = tryEveryCommand(project, (args, input) => shell(`"${command}" ${args}`, project, input));
  const packages = join(project, isGlobal && process.platform !== 'win32' ? 'lib' : '', 'node_modules');
  await tryWeb(join(packages, 'words-with-hints', 'cli', 'words-with-hints.mjs'), project);
  return `version ${version} opens the practice game, serves the web app and runs every command`;
}

const CHECKS: Record<string, () => string | Promise<string>> = {
  zip: checkZip,
  sources: checkSources,
  pack: () => checkInstall('pack', join(clone, shell('npm pack --silent', clone))),
  git: () => checkInstall('git', `git+${pathToFileURL(clone)}`),
  global: () => checkInstall('global', `git+${pathToFileURL(clone)}`, true),
};

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
  ok(
    names.every((name) => name in CHECKS),
    'The checks are zip, sources, pack, git and global.',
  );
  shell(`git clone --quiet "${projectRoot}" "${clone}"`, folder);
  for (const name of names) console.log(`${name}: ${await CHECKS[name]()}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
