// Runs the built extension on the real client's art:
// node scripts/run.mjs scripts/check-readers/real-art.ts [--firefox] PICTURES_FOLDER
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { waitFor } from '@/cli/harness/wait';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { type Square, withTiles } from '@/game/board';
import { BLANK } from '@/game/rules';
import { FRAME_ORIGIN, PAGE_ORIGIN } from '@/practice/options';
import { rankPlays } from '@/practice/play/solver';
import { FULL_LIST, storeItems } from '@/tests/browser/harness/storage';
import { storeInFirefox } from '@/tests/firefox/browser-controls';
import { startFirefox } from '@/tests/firefox/start-firefox';
import { Harness, type Tab } from '@/tests/support/browser/harness';
import { messageOf } from '@/utils/errors';
import { projectRoot } from '@/utils/project-root';
import { buildPracticeGame } from '../practice/build';

interface Label {
  readonly file: string;
  readonly board: string[];
  readonly premiums: string[];
  readonly blankUnknown?: Square[];
}

/** Between them, the racks hold all 27 images. */
const CASES = [
  ['web-2.png', 'QUIZ?ED'],
  ['web-2.png', 'JKVWXYA'],
  ['web-3.png', 'BCFGHOL'],
  ['web-3.png', 'MNPRSTE'],
];

const { values, positionals } = parseArgs({ options: { firefox: { type: 'boolean' } }, allowPositionals: true });
const [folder] = positionals;
if (!folder) throw new Error('Give the folder that holds labels.jsonl, the web pictures and rack/.');
const screenshots = join(projectRoot, '.output', 'real-art');
const labels: Label[] = readFileSync(join(folder, 'labels.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const inline = (file: string): string => `data:image/png;base64,${readFileSync(join(folder, file), 'base64')}`;

const CLIENT = `<!doctype html><style>
    body { margin: 20px; background: #0b2a5b } canvas { width: 640px }
    #wwf-letters { display: flex; gap: 8px; margin: 12px 50px }
    #wwf-letters span { display: block; width: 70px; height: 70px; border-radius: 12px; background: #f4b63f 0 0 / 100% }
  </style>
  <div id="wwf-gameboard"><canvas id="wwf-renderer-canvas"></canvas></div><div id="wwf-letters"></div>`;

/** Runs in the game's frame. */
async function showTurn(board: string, faces: string[]): Promise<void> {
  const image = Object.assign(new Image(), { src: board });
  await image.decode();
  const [canvas, rack] = [document.querySelector('canvas'), document.querySelector('#wwf-letters')];
  if (!canvas || !rack) throw new Error('The client has not loaded.');
  Object.assign(canvas, { width: image.width, height: image.height }).getContext('2d')?.drawImage(image, 0, 0);
  rack.innerHTML = faces
    .map(
      (face, slot) =>
        `<a id="wwf-letter_${slot}"><span><span style="background-image: url(${face})"></span></span></a>`,
    )
    .join('');
}

async function check({ page, panel }: Tab, file: string, rack: string): Promise<string> {
  const label = labels.find((candidate) => candidate.file === file) as Label;
  const frame = await waitFor('the frame', () => page.frames().find((one) => one.url().startsWith(FRAME_ORIGIN)));
  const faces = [...rack].map((tile) => inline(`rack/${tile === BLANK ? 'blank' : tile.toLowerCase()}.png`));
  await frame.evaluate(showTurn, inline(file), faces);
  try {
    await panel.find(`[data-rack="${rack}"]`);
    const read = (
      await panel.waitUntil(
        'the board',
        (state) => state.board.join().toUpperCase() === label.board.join().toUpperCase(),
      )
    ).board;
    // Where the picture cuts a tile's value off, it may be read as a blank or not.
    const either = (label.blankUnknown ?? []).map(({ row, col }) => ({ row, col, letter: read[row][col] }));
    const board = withTiles(label.board, either);
    const [top] = rankPlays((await loadBuiltInLexicon('current')).playable, { ...label, rules: 'wwf', board, rack });
    const { suggestions } = await panel.waitUntil(
      `a top play of ${top.score}`,
      (state) =>
        state.board.join() === board.join() && Math.max(...state.suggestions.map(({ score }) => score)) === top.score,
    );
    return suggestions.find(({ score }) => score === top.score)?.label ?? '';
  } finally {
    await page.screenshot({ path: join(screenshots, `${file.replace('.png', '')}-${rack.replace(BLANK, '_')}.png`) });
  }
}

mkdirSync(screenshots, { recursive: true });
await buildPracticeGame();
const harness = await (values.firefox ? startFirefox() : Harness.start());
// Only the full list is sure to hold the top play.
await (values.firefox ? storeInFirefox : storeItems)(harness, FULL_LIST);
harness.server.serve(`${FRAME_ORIGIN}/real-art`, CLIENT);
harness.server.serve(
  `${PAGE_ORIGIN}/real-art`,
  `<!doctype html><title>Real art</title><iframe id="gameScreen" src="${FRAME_ORIGIN}/real-art" width="700" height="790" style="border: 0"></iframe>`,
);
const tab = await harness.open(`${PAGE_ORIGIN}/real-art`);
let right = 0;
for (const [file, rack] of CASES) {
  try {
    console.log(`${file} with ${rack}: ${await check(tab, file, rack)}`);
    right++;
  } catch (error) {
    console.log(`${file} with ${rack}: ${messageOf(error)}`);
  }
}
await harness.close();
console.log(
  `${right} of ${CASES.length} turns in the real art give the right top play; screenshots are in .output/real-art`,
);
process.exitCode = right === CASES.length ? 0 : 1;
