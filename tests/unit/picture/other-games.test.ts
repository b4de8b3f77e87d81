import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { emptyBoard, letterAt, tilesOn } from '@/game/board';
import { CROSSPLAY } from '@/game/rule-sets/crossplay';
import { SCRABBLE } from '@/game/rule-sets/scrabble';
import { WORDFEUD } from '@/game/rule-sets/wordfeud';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { defaultLayoutFor, mirrored } from '@/game/rules';
import { FRENCH_VALUES, scatteredLayout } from '@/scripts/stress-reader/game-kinds';
import { canvasFrame, phoneFrame, type Styling } from '@/scripts/stress-reader/screenshots';
import * as traits from '@/scripts/train-reader/render/game-traits';
import { inFrench, type LabelForm } from '@/scripts/train-reader/render/labels';
import { WHITE } from '@/scripts/train-reader/render/paint';
import { Random } from '@/scripts/train-reader/render/random';
import type { Trait } from '@/scripts/train-reader/render/traits';
import { draw, fonts, GAME, plainStyling, read, readingOf, WINDOW } from './drawn-game';

const PHONE = phoneFrame(new Random(1), 900);
const { board, rack } = GAME;

function stylingWith(trait: Trait, changes: Partial<Styling> = {}, seed = 1): Styling {
  const styling = plainStyling();
  return { ...styling, theme: trait(styling.theme, new Random(seed), fonts), ...changes };
}

function labelled(styling: Styling, form: LabelForm): Styling {
  const premiums = Object.entries(styling.theme.premiums).map(([label, paint]) => [
    label,
    { ...paint, text: form(label) },
  ]);
  return { ...styling, theme: { ...styling.theme, premiums: Object.fromEntries(premiums) } };
}

describe('premiums that are only colours', () => {
  const premiums = defaultLayoutFor(SCRABBLE, 15);
  const ruled = (seed = 1): Styling => stylingWith(traits.ruledBoard, { values: SCRABBLE.values }, seed);

  test.each([1, 2, 3, 4])('are named by a known layout, and a blank by its emblem, in theme %i', (seed) => {
    const reading = readingOf(draw({ ...GAME, premiums }, WINDOW, ruled(seed)));
    expect(reading).toMatchObject({ rules: 'scrabble', board, premiums, rack, pending: [] });
  });

  test('need no tile on the board', () => {
    const reading = readingOf(draw({ ...GAME, board: emptyBoard(15), lastMove: [], premiums }, WINDOW, ruled()));
    expect(reading).toMatchObject({ rules: 'scrabble', board: emptyBoard(15), premiums, unsure: [] });
  });

  test('are no board in an unknown layout', () => {
    const game = { ...GAME, premiums: scatteredLayout(new Random(1)) };
    expect(read(draw(game, WINDOW, ruled()))).toMatchObject({ problem: { code: 'no-board' } });
  });

  test('are no board with a row cut off', () => {
    const cut = createCanvas(600, 560);
    cut.getContext('2d').drawImage(draw({ ...GAME, premiums }, canvasFrame(600), ruled()), 0, 0);
    expect(read(cut).ok).toBe(false);
  });

  test('are no board where they go on around a known layout', () => {
    const border = 'd..'.repeat(6).slice(0, 17);
    const wider = mirrored(border, ...premiums.slice(0, 8).map((line, row) => (row % 3 ? `.${line}.` : `d${line}d`)));
    const game = { ...GAME, board: emptyBoard(17), lastMove: [], premiums: wider };
    expect(read(draw(game, canvasFrame(680), ruled()))).toMatchObject({ problem: { code: 'wrong-size' } });
  });
});

describe('pale tiles on a dark board', () => {
  const standard = defaultLayoutFor(WORDFEUD, 15);
  const scattered = scatteredLayout(new Random(2));
  const tinted = stylingWith(traits.tintedTiles, { values: WORDFEUD.values });

  test('are read on a random layout, with the premiums that show through them', () => {
    const reading = readingOf(draw({ ...GAME, premiums: scattered }, PHONE, tinted));
    expect(tilesOn(board).filter((tile) => letterAt(scattered, tile) !== '.').length).toBeGreaterThan(2);
    expect(reading).toMatchObject({ rules: 'wordfeud', board, premiums: scattered, rack });
  });

  test('may have a random layout with a bare edge', () => {
    const premiums = [...scattered.slice(0, -1), '.'.repeat(15)];
    expect(readingOf(draw({ ...GAME, premiums }, PHONE, tinted))).toMatchObject({ board, premiums });
  });

  test('may have French labels', () => {
    const reading = readingOf(draw({ ...GAME, premiums: scattered }, PHONE, labelled(tinted, inFrench)));
    expect(reading).toMatchObject({ rules: 'wordfeud', board, premiums: scattered });
  });

  test('may have labels in an unknown language on a known layout', () => {
    const inSpanish = labelled(tinted, (label) => label.replace('W', 'P'));
    const reading = readingOf(draw({ ...GAME, premiums: standard }, PHONE, inSpanish));
    expect(reading).toMatchObject({ rules: 'wordfeud', board, premiums: standard });
  });

  test.each([[standard], [scattered]])('get no rules where they print another language’s values', (premiums) => {
    const reading = readingOf(draw({ ...GAME, premiums }, PHONE, { ...tinted, values: FRENCH_VALUES }));
    expect(reading).toMatchObject({ otherGame: 'values', board, rack });
  });
});

test('a blank that prints 0 is found among tiles that merge into bars', () => {
  const premiums = defaultLayoutFor(CROSSPLAY, 15);
  const styling = stylingWith(traits.barTiles, { values: CROSSPLAY.values, blankValue: 0 });
  expect(readingOf(draw({ ...GAME, premiums }, PHONE, styling))).toMatchObject({
    rules: 'crossplay',
    board,
    premiums,
    rack,
  });
});

describe('a cream board', () => {
  const cream = stylingWith(traits.creamBoard);
  const capitals = board.map((line) => line.toUpperCase());

  test('says that its blanks cannot be seen', () => {
    expect(readingOf(draw(GAME, PHONE, cream))).toMatchObject({
      board: capitals,
      rack,
      blanksUnknown: true,
      unsure: [],
    });
  });

  test.each(['?', '+10'])('may have quadruple squares, and mystery squares that show %s', (text) => {
    const premiums = WWF_LAYOUTS.superScore;
    const paints = { ...cream.theme.premiums, '?': { face: [200, 60, 160] as const, ink: WHITE, text } };
    const reading = readingOf(
      draw({ ...GAME, premiums }, PHONE, { ...cream, theme: { ...cream.theme, premiums: paints } }),
    );
    expect(reading).toMatchObject({ board: capitals, premiums, unsure: [] });
    expect(reading.rules ?? reading.rulesChoices ?? reading.otherGame).toBeUndefined();
  });

  test('leaves one strange label among the usual ones in doubt', () => {
    const strange = labelled(cream, (label) => label.replace('TW', '+10'));
    const { unsure } = readingOf(draw(GAME, PHONE, strange));
    expect(unsure).toContainEqual({ row: 0, col: 3 });
  });
});
