import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundleForNode } from '@/scripts/bundle.mjs';
import { projectRoot } from '@/utils/project-root';

const REFUSED = { status: 1, stdout: '', stderr: expect.stringMatching(/^As root.*sandbox.*ordinary user/) };

const runAs = (user, program, ...args) =>
  spawnSync(process.execPath, ['--import', `data:text/javascript,process.getuid=()=>${user}`, program, ...args], {
    encoding: 'utf8',
  });

test('the launcher refuses the real site to root alone', async () => {
  // The two flags together never launch a browser, even if the refusal fails.
  const launcher = await bundleForNode('cli/launcher/main.ts');
  expect(runAs(0, launcher, '--live', '--headless')).toMatchObject(REFUSED);
  expect(runAs(1000, launcher, '--live', '--headless').stderr).toContain('needs a display');
});

test('npm run live refuses root before it installs or builds', () => {
  const folder = mkdtempSync(join(tmpdir(), 'words-with-hints-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['scripts/start.mjs', 'cli/launcher/refuse-live-as-root.mjs'])
    cpSync(join(projectRoot, path), join(folder, path));
  const setup = join(folder, 'scripts', 'setup');
  mkdirSync(setup);
  writeFileSync(join(setup, 'build-extension.mjs'), 'export const buildExtension = () => console.log("built");');
  writeFileSync(join(setup, 'run-program.mjs'), 'export const runProgram = () => {};');
  const start = join(folder, 'scripts', 'start.mjs');
  expect(runAs(0, start, '--live')).toMatchObject(REFUSED);
  expect(runAs(0, start).stdout).toBe('built\n');
  expect(runAs(1000, start, '--live').stdout).toBe('built\n');
});
