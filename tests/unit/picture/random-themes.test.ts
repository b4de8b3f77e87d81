import { expect, test } from 'vitest';
import { findFaults } from '@/scripts/stress-reader/faults';
import { GAME_KINDS } from '@/scripts/stress-reader/game-kinds';
import { HEADED_KINDS } from '@/scripts/stress-reader/headed-kinds';
import { drawnTrials } from '@/scripts/stress-reader/trials';
import { loadVocabulary } from '@/scripts/stress-reader/vocabulary';
import { fonts, read } from './drawn-game';

test.each([
  ['the last move has as many tiles as the rack lacks', '21', 'other racks', 41],
  ['a tile of the last move merges with no neighbour', '21', 'other racks', 49],
  ['a greyed rack is longer than the player’s', '21', 'rack among letters', 19],
  ['the shapes in a wrapped rack’s second row differ', '14', 'other racks', 10],
  ['text stands where a rack’s next tile would', '34', '1920 by 1080 window', 27],
  ['a bold letter hides the face of a tile inside the rack', '34', 'other racks', 48],
  ['an O that touches its tile’s edge looks like a Q', '40', 'small phone', 9],
  ['a misread letter seems to be a copy too many', '41', 'small phone', 45],
  ['values show in the rack and are lost on the board', '12', 'small phone', 15],
  ['a blank’s rim passes for a value', '11', '1280 by 720 window', 14],
  ['eleven rows are cut from an unknown layout', '11', 'cut or covered board', 27],
])('nothing is silently wrong where %s', async (_, seed, kind, index) => {
  const vocabulary = await loadVocabulary();
  const trials = drawnTrials(index + 1, seed, fonts, vocabulary).filter(({ group }) => group === `drawn, ${kind}`);
  const { canvas, truth } = await trials[index].draw();
  expect(findFaults(read(canvas, vocabulary), truth).filter(({ isSilent }) => isSilent)).toEqual([]);
});

const GAME_GROUPS = Object.keys({ ...GAME_KINDS, ...HEADED_KINDS }).map((kind) => `drawn, ${kind}`);

// This is a small sample of what `npm run stress:reader` draws. Small foreign labels leave more of the games' in doubt.
test.each([
  ['random themes', false, 1],
  ['the looks of each game', true, 2],
])('random games in %s have no silent error', async (_, isOfGame, mostInexact) => {
  const vocabulary = await loadVocabulary();
  const trials = drawnTrials(2, 'unit', fonts, vocabulary).filter(
    ({ group }) => GAME_GROUPS.includes(group) === isOfGame,
  );
  const faultsByPicture = [];
  for (const trial of trials) {
    const { canvas, truth } = await trial.draw();
    faultsByPicture.push(findFaults(read(canvas, vocabulary), truth));
  }
  expect(faultsByPicture.length).toBeGreaterThan(10);
  expect(faultsByPicture.flat().filter(({ isSilent }) => isSilent)).toEqual([]);
  expect(faultsByPicture.filter((faults) => faults.length > 0).length).toBeLessThanOrEqual(mostInexact);
});
