import { expect, test } from 'vitest';
import { findFaults } from '@/scripts/stress-reader/faults';
import { drawnTrials } from '@/scripts/stress-reader/trials';
import { loadVocabulary } from '@/scripts/stress-reader/vocabulary';
import { fonts, read } from './drawn-game';

// This is a small sample of what `npm run stress:reader` draws.
test('random games in random themes have no silent error', async () => {
  const vocabulary = await loadVocabulary();
  const faultsByPicture = [];
  for (const trial of drawnTrials(2, 'unit', fonts, vocabulary)) {
    const { canvas, truth } = await trial.draw();
    faultsByPicture.push(findFaults(read(canvas, vocabulary), truth));
  }
  expect(faultsByPicture.flat().filter(({ isSilent }) => isSilent)).toEqual([]);
  expect(faultsByPicture.filter((faults) => faults.length === 0).length).toBeGreaterThanOrEqual(
    faultsByPicture.length - 1,
  );
});
