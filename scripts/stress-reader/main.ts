// Reads changed and drawn pictures, and counts the faults:
// npm run stress:reader "--" [LABELS.jsonl] [--count N] [--seed N] [--only TEXT] [--save FOLDER]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { pixelsOf } from '@/cli/picture-files';
import { readPicture } from '@/reading/picture/read-picture';
import { sum } from '@/utils/statistics';
import { loadUnseenFonts } from '../train-reader/render/fonts';
import { findFaults, NUMBER_FIELDS } from './faults';
import { drawnTrials, labelledTrials } from './trials';
import { loadVocabulary } from './vocabulary';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '50' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    save: { type: 'string' },
  },
});
const fonts = loadUnseenFonts();
const vocabulary = await loadVocabulary();
const trials = [
  ...positionals.flatMap((path) => labelledTrials(path, options.seed, fonts)),
  ...drawnTrials(Number(options.count), options.seed, fonts, vocabulary),
].filter(({ group, name }) => `${group}: ${name}`.includes(options.only));

const newTally = () => ({
  pictures: 0,
  exact: 0,
  refused: 0,
  silent: 0,
  'silent racks': 0,
  'with marks': 0,
  marks: 0,
  laid: 0,
  'laid told': 0,
  numbers: 0,
  'numbers read': 0,
});
const tallies: Record<string, ReturnType<typeof newTally>> = {};

for (const { group, name, draw } of trials) {
  const { canvas, truth } = await draw();
  const result = readPicture(pixelsOf(canvas), vocabulary);
  const faults = findFaults(result, truth);
  const laid = truth.pending?.length ?? 0;
  const marks = result.ok ? result.reading.unsure.length + result.reading.unsureRack.length : 0;
  tallies[group] ??= newTally();
  const tally = tallies[group];
  tally.pictures++;
  tally.exact += Number(faults.length === 0);
  tally.refused += Number(!result.ok);
  for (const { isSilent, part } of faults) tally[part === 'rack' ? 'silent racks' : 'silent'] += Number(isSilent);
  tally['with marks'] += Number(marks > 0);
  tally.marks += marks;
  tally.laid += Number(laid > 0);
  tally['laid told'] += Number(laid > 0 && result.ok && result.reading.pending.length === laid);
  const shown = truth.board ? NUMBER_FIELDS.filter((field) => truth[field] != null) : [];
  tally.numbers += shown.length;
  tally['numbers read'] += shown.filter((field) => result.ok && result.reading[field] !== undefined).length;
  if (faults.length > 0) {
    const texts = faults.map(({ text, isSilent }) => (isSilent ? `${text} (SILENT)` : text));
    console.log(
      `${group}: ${name}: ${texts.slice(0, 4).join('; ')}${texts.length > 4 ? ` (${texts.length} in all)` : ''}`,
    );
    if (options.save) {
      mkdirSync(options.save, { recursive: true });
      writeFileSync(join(options.save, `${`${group} ${name}`.replace(/\W+/g, '-')}.png`), canvas.toBuffer('image/png'));
    }
  }
  // The canvases' native memory is freed only between turns of the event loop.
  await nextTurn();
}

console.table(tallies);
const total = (column: keyof ReturnType<typeof newTally>): number =>
  sum(Object.values(tallies).map((tally) => tally[column]));
const silent = total('silent') + total('silent racks');
console.log(`${total('exact')} of ${total('pictures')} pictures exact, ${silent} silent errors`);
process.exitCode = silent > 0 ? 1 : 0;
