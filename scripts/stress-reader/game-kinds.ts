// Drawn pictures with the traits of other games and of the newest client. They are judged whole, and on their game.

import type { Canvas } from '@napi-rs/canvas';
import { emptyBoard, tilesOn } from '@/game/board';
import { CROSSPLAY } from '@/game/rule-sets/crossplay';
import { SCRABBLE } from '@/game/rule-sets/scrabble';
import { WORDFEUD } from '@/game/rule-sets/wordfeud';
import { WWF, WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { ALPHABET, byLetter, defaultLayoutFor, EMPTY, type Layout, type Rules, UNKNOWN_PREMIUM } from '@/game/rules';
import { range } from '@/utils/statistics';
import { within } from '../train-reader/render/board';
import * as traits from '../train-reader/render/game-traits';
import { inFrench, withDigitFirst } from '../train-reader/render/labels';
import { css, fillBox, inkFor, write } from '../train-reader/render/paint';
import type { Random } from '../train-reader/render/random';
import { relabelled, type Trait } from '../train-reader/render/traits';
import { type Game, randomGame } from './games';
import { type Drawn, drawGame, FRAMES, type Kind, perhapsAsJpeg } from './kinds';
import type { Frame, Styling } from './screenshots';

export const FRENCH_VALUES = byLetter(
  0,
  [1, 3, 3, 2, 1, 4, 2, 4, 1, 8, 10, 2, 2, 1, 1, 3, 8, 1, 1, 1, 1, 5, 10, 10, 10, 10],
);
/** With fewer tiles on the board, none may show that the language is another. */
const LEAST_FOREIGN_TILES = 20;

/** Premiums lie anywhere but on the centre. */
export function scatteredLayout(random: Random): Layout {
  return emptyBoard(15).map((line, row) =>
    line.replace(/./g, (_, col) => (random.chance(0.27) && (row !== 7 || col !== 7) ? random.pick('ddttDT') : EMPTY)),
  );
}

function styled(styling: Styling, random: Random, { values }: Pick<Rules, 'values'>, ...changes: Trait[]): Styling {
  const theme = changes.reduce((changed, trait) => trait(changed, random, styling.fonts), styling.theme);
  return { ...styling, theme, values, hasValues: true };
}

function drawUnder({ id }: Rules, random: Random, game: Game, frame: Frame, styling: Styling): Drawn {
  const { canvas, truth } = drawGame(random, game, frame, styling);
  return { canvas, truth: { ...truth, rules: id } };
}

const withDigits: Trait = (theme, random) => relabelled(theme, random, withDigitFirst);
const withFrench: Trait = (theme, random) => relabelled(theme, random, inFrench);

/** The sign goes on the mystery squares alone, so that the centre keeps its star. */
const withMysteries: Trait = (theme, random, fonts) => {
  const { mystery } = traits.mysterySquares(theme, random, fonts);
  return { ...theme, premiums: { ...theme.premiums, ...(mystery && { [UNKNOWN_PREMIUM]: mystery }) } };
};

/** Letters over the columns, and numbers beside the rows. */
function drawCoordinates(canvas: Canvas, random: Random, { board }: Frame, { theme }: Styling): void {
  const context = canvas.getContext('2d');
  const lettering = { ...theme.label, height: random.between(0.2, 0.3), maxWidth: 0.5 };
  within(context, { ...board, width: board.width / 15, height: board.height / 15 }, () => {
    fillBox(context, [-0.7, -0.6, 15.7, 0.6], 0, theme.page);
    fillBox(context, [-0.7, 0, 0.7, 15], 0, theme.page);
    context.fillStyle = css(inkFor(random, theme.page));
    for (const line of range(15)) {
      write(context, ALPHABET[line], line + 0.5, -0.28, lettering);
      write(context, String(line + 1), -0.35, line + 0.5, lettering);
    }
  });
}

/** A board with its rack, cut out of a page. */
function cropFrame(random: Random): Frame {
  const pitch = random.between(28, 60);
  const board = { x: pitch, y: 0.7 * pitch, width: 15 * pitch, height: 15 * pitch };
  const firstSlot = { x: 4.7 * pitch, y: 16.3 * pitch, width: 1.08 * pitch, height: 1.08 * pitch };
  return { width: Math.round(16.5 * pitch), height: Math.round(17.7 * pitch), board, firstSlot };
}

const coloursOnly: Kind = (random, styling, vocabulary) => {
  const game = randomGame(random, vocabulary, defaultLayoutFor(SCRABBLE, 15), SCRABBLE);
  const frame = random.pick([cropFrame, FRAMES['1920 by 1080 window'], FRAMES.phone])(random);
  const ruled = styled(styling, random, SCRABBLE, traits.ruledBoard);
  const drawn = drawUnder(SCRABBLE, random, game, frame, ruled);
  drawCoordinates(drawn.canvas, random, frame, ruled);
  return perhapsAsJpeg(random, drawn);
};

const feudLayout = (random: Random): Layout =>
  random.chance(0.5) ? scatteredLayout(random) : defaultLayoutFor(WORDFEUD, 15);

const tinted: Kind = (random, styling, vocabulary) => {
  const game = randomGame(random, vocabulary, feudLayout(random), WORDFEUD);
  const labels = random.pick<Trait>([withDigits, withFrench, (theme) => theme]);
  const pale = styled(styling, random, WORDFEUD, labels, traits.tintedTiles);
  return perhapsAsJpeg(random, drawUnder(WORDFEUD, random, game, FRAMES.phone(random), { ...pale, hasGaps: true }));
};

const foreign: Kind = (random, styling, vocabulary) => {
  const game = randomGame(random, vocabulary, feudLayout(random), WORDFEUD);
  if (tilesOn(game.board).length < LEAST_FOREIGN_TILES) return foreign(random, styling, vocabulary);
  const pale = styled(styling, random, { values: FRENCH_VALUES }, withFrench, traits.tintedTiles);
  const { canvas, truth } = drawUnder(WORDFEUD, random, game, FRAMES.phone(random), pale);
  return perhapsAsJpeg(random, { canvas, truth: { ...truth, language: 'fr' } });
};

const bars: Kind = (random, styling, vocabulary) => {
  const game = randomGame(random, vocabulary, defaultLayoutFor(CROSSPLAY, 15), CROSSPLAY);
  const merged = { ...styled(styling, random, CROSSPLAY, withDigits, traits.barTiles), blankValue: 0 };
  return perhapsAsJpeg(random, drawUnder(CROSSPLAY, random, game, FRAMES.phone(random), merged));
};

function cream(layout: Layout): Kind {
  return (random, styling, vocabulary) => {
    const bare = styled(styling, random, WWF, traits.creamBoard, withMysteries);
    return perhapsAsJpeg(random, drawGame(random, randomGame(random, vocabulary, layout), FRAMES.phone(random), bare));
  };
}

export const GAME_KINDS: Readonly<Record<string, Kind>> = {
  'game with colours only': coloursOnly,
  'game with tinted tiles': tinted,
  'game in French': foreign,
  'game with bars': bars,
  'game on cream': cream(WWF_LAYOUTS.classic),
  'game of Super Score': cream(WWF_LAYOUTS.superScore),
};
