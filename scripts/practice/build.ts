import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { PRACTICE_FOLDER } from '@/cli/harness/server';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { TwoLetterWords } from '@/practice/play/words';
import { forEachGame, GAME_WORDS } from '@/protocol/words';
import { projectRoot } from '@/utils/project-root';

const PAGE_FILES = ['index.html', 'host.ts', 'host.css', 'game.html', 'frame.ts', 'frame.css', 'icon.svg'];

/** Writes the practice game as static files, which the server can then serve with no development package at hand. */
export async function buildPracticeGame(): Promise<void> {
  await build({
    entryPoints: PAGE_FILES.map((name) => join(projectRoot, 'practice/pages', name)),
    outdir: PRACTICE_FOLDER,
    bundle: true,
    format: 'esm',
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    logLevel: 'error',
  });
  // Like the real game, it takes more words than Standard has.
  await writeFile(join(PRACTICE_FOLDER, 'accepted.bin'), (await loadBuiltInLexicon('extended')).playable);
  await writeFile(join(PRACTICE_FOLDER, 'standard.bin'), (await loadBuiltInLexicon('standard')).playable);
  const twoLetterWords: TwoLetterWords = forEachGame((rules) => GAME_WORDS[rules].twoLetterWords);
  await writeFile(join(PRACTICE_FOLDER, 'two-letter-words.json'), JSON.stringify(twoLetterWords));
}
