// The kinds of drawn picture that show a whole board.

import type { Canvas } from '@napi-rs/canvas';
import { tilesOn } from '@/game/board';
import { GAME_LOOKS } from '@/game/rule-sets/looks';
import { recompressed, redrawn } from '../train-reader/render/degrade';
import type { Random } from '../train-reader/render/random';
import * as traits from '../train-reader/render/traits';
import type { Truth } from './faults';
import { type Game, randomGame, type Vocabulary } from './games';
import { drawNeighbour, NEIGHBOURS, randomPageFrame } from './racks';
import { canvasFrame, drawScreenshot, type Frame, phoneFrame, type Styling, windowFrame } from './screenshots';

export interface Drawn {
  readonly canvas: Canvas;
  readonly truth: Truth;
}

export type Kind = (random: Random, styling: Styling, vocabulary: Vocabulary) => Promise<Drawn>;

type FrameMaker = (random: Random) => Frame;

export const FRAMES: Readonly<Record<string, FrameMaker>> = {
  'board canvas': (random) => canvasFrame(Math.round(random.between(400, 1000))),
  phone: (random) => phoneFrame(random, random.pick([640, 750, 1080, 1170])),
  '1920 by 1080 window': (random) => windowFrame(random, 1920, 1080, random.between(0.45, 0.8)),
  '1280 by 720 window': (random) => windowFrame(random, 1280, 720, random.between(0.42, 0.7)),
};

export function drawGame(random: Random, game: Game, frame: Frame, styling: Styling): Drawn {
  const { canvas, underBadge } = drawScreenshot(random, game, frame, styling);
  const blankUnknown = styling.hasValues && !styling.theme.hasBareTiles ? underBadge : tilesOn(game.board);
  return { canvas, truth: { ...game, scores: null, rack: frame.firstSlot ? game.rack : '', blankUnknown } };
}

export async function perhapsAsJpeg(random: Random, { canvas, truth }: Drawn): Promise<Drawn> {
  return { canvas: random.chance(0.3) ? await recompressed(canvas, random.between(70, 92)) : canvas, truth };
}

function framed(frameOf: FrameMaker): Kind {
  return (random, styling, vocabulary) =>
    perhapsAsJpeg(random, drawGame(random, randomGame(random, vocabulary), frameOf(random), styling));
}

/** Gives the theme one of the traits. */
function withTrait(kind: Kind, ...choices: traits.Trait[]): Kind {
  return (random, styling, vocabulary) =>
    kind(random, { ...styling, theme: random.pick(choices)(styling.theme, random, styling.fonts) }, vocabulary);
}

const asItIs: traits.Trait = (theme) => theme;
const [onPhone, onPage] = [framed(FRAMES.phone), framed(randomPageFrame)];

const shrunk: Kind = async (random, styling, vocabulary) => {
  const { canvas, truth } = await onPhone(random, styling, vocabulary);
  return { canvas: redrawn(canvas, random.between(270, 360) / canvas.width), truth };
};

const amongLetters: Kind = (random, styling, vocabulary) => {
  const frame = randomPageFrame(random);
  const drawn = drawGame(random, randomGame(random, vocabulary), frame, styling);
  drawNeighbour(drawn.canvas, random, random.pick(NEIGHBOURS), frame, styling);
  return perhapsAsJpeg(random, drawn);
};

const ofOtherGame: Kind = (random, styling, vocabulary) => {
  const { id, layouts, values } = random.pick(GAME_LOOKS.slice(1));
  const game = randomGame(random, vocabulary, layouts[0]);
  const { canvas, truth } = drawGame(random, game, FRAMES.phone(random), { ...styling, values });
  return perhapsAsJpeg(random, { canvas, truth: { ...truth, otherGame: id ?? true } });
};

export const KINDS: Readonly<Record<string, Kind>> = {
  ...Object.fromEntries(Object.entries(FRAMES).map(([name, frameOf]) => [name, framed(frameOf)])),
  'small phone': withTrait(shrunk, asItIs, traits.faintValues),
  'other labels': withTrait(onPhone, traits.shortLabels, traits.spelledLabels),
  'other tiles': withTrait(onPhone, traits.secondTileStyle, traits.smallLetters, traits.slabSerifs),
  'other racks': withTrait(onPage, asItIs, traits.shadedTiles, traits.largeLetters),
  'rack among letters': amongLetters,
  'other game': ofOtherGame,
};
