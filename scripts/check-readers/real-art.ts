// Runs the built extension on the real client's art: node scripts/run.mjs scripts/check-readers/real-art.ts PICTURES_FOLDER
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Harness } from '@/cli/harness/harness';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { Square } from '@/game/board';
import { withTiles } from '@/game/board';
import { BLANK } from '@/game/rules';
import { FRAME_ORIGIN, PAGE_ORIGIN } from '@/practice/options';
import { rankPlays } from '@/practice/play/solver';
import { recordReadStatuses } from '@/tests/browser/harness/read-statuses';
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

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Give the folder that holds labels.jsonl, the web pictures and rack/.');
const screenshots = join(projectRoot, '.output', 'real-art');
const labels: Label[] = readFileSync(join(folder, 'labels.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const inline = (file: string): string => `data:image/png;base64,${readFileSync(join(folder, file), 'base64')}`;

function frameOf(file: string, rack: string): string {
  const slots = [...rack].map((tile, slot) => {
    const image = inline(`rack/${tile === BLANK ? 'blank' : tile.toLowerCase()}.png`);
    return `<a id="wwf-letter_${slot}"><span><span style="background-image: url(${image})"></span></span></a>`;
  });
  return `<!doctype html><style>
      body { margin: 20px; background: #0b2a5b } canvas { width: 640px }
      #wwf-letters { display: flex; gap: 8px; margin: 12px 50px }
      #wwf-letters span { display: block; width: 70px; height: 70px; border-radius: 12px; background: #f4b63f 0 0 / 100% }
    </style>
    <div id="wwf-gameboard"><canvas id="wwf-renderer-canvas"></canvas></div><div id="wwf-letters">${slots.join('')}</div>
    <script>
      const image = Object.assign(new Image(), { src: '${inline(file)}' });
      image.decode().then(() => {
        const { width, height } = image;
        Object.assign(document.querySelector('canvas'), { width, height }).getContext('2d').drawImage(image, 0, 0);
      });
    </script>`;
}

async function check(harness: Harness, file: string, rack: string): Promise<string> {
  const label = labels.find((candidate) => candidate.file === file) as Label;
  const name = `${file.replace('.png', '')}-${rack.replace(BLANK, '_')}`;
  harness.server.serve(`${FRAME_ORIGIN}/${name}`, frameOf(file, rack));
  const frame = `<iframe id="gameScreen" src="${FRAME_ORIGIN}/${name}" width="700" height="790" style="border: 0"></iframe>`;
  harness.server.serve(`${PAGE_ORIGIN}/${name}`, `<!doctype html><title>Real art</title>${frame}`);
  const readStatuses = await recordReadStatuses(harness, `${FRAME_ORIGIN}/${name}`);
  const { page, panel } = await harness.open(`${PAGE_ORIGIN}/${name}`);
  try {
    const readStatus = await readStatuses.waitUntil((seen) => seen.state === 'read' && seen.reading.rack === rack);
    const read = readStatus.state === 'read' ? readStatus.reading.board : [];
    // Where the picture cuts a tile's value off, it may be read as a blank or not.
    const either = (label.blankUnknown ?? []).filter(
      ({ row, col }) => read[row][col].toUpperCase() === label.board[row][col],
    );
    const board = withTiles(
      label.board,
      either.map(({ row, col }) => ({ row, col, letter: read[row][col] })),
    );
    const [top] = rankPlays((await loadBuiltInLexicon('current')).playable, { ...label, board, rack });
    const { suggestions } = await panel.waitUntil(
      `a top play of ${top.score}`,
      (state) =>
        state.board.join() === board.join() && Math.max(...state.suggestions.map(({ score }) => score)) === top.score,
    );
    await (await panel.find('button[data-suggestion]')).hover();
    return suggestions.find(({ score }) => score === top.score)?.label ?? '';
  } finally {
    await page.screenshot({ path: join(screenshots, `${name}.png`) as `${string}.png` });
    await page.close();
  }
}

mkdirSync(screenshots, { recursive: true });
await buildPracticeGame();
const harness = await Harness.start();
let right = 0;
for (const [file, rack] of CASES) {
  try {
    console.log(`${file} with ${rack}: ${await check(harness, file, rack)}`);
    right++;
  } catch (error) {
    console.log(`${file} with ${rack}: ${messageOf(error)}`);
  }
}
await harness.close();
console.log(
  `${right} of ${CASES.length} pages in the real art give the right top play; screenshots are in .output/real-art`,
);
process.exitCode = right === CASES.length ? 0 : 1;
