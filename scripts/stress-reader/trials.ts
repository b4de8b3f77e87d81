import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Canvas, createCanvas } from '@napi-rs/canvas';
import { openPicture } from '@/cli/picture-files';
import { tilesOn } from '@/game/board';
import { fullBagOf } from '@/reading/numbers/tiles-left';
import { recompressed, redrawn } from '../train-reader/render/degrade';
import type { Font } from '../train-reader/render/fonts';
import { anyColour, fillBox } from '../train-reader/render/paint';
import { Random } from '../train-reader/render/random';
import { randomTheme } from '../train-reader/render/theme';
import type { Truth } from './faults';
import { GAME_KINDS } from './game-kinds';
import { randomGame, type Vocabulary } from './games';
import { HEADED_KINDS } from './headed-kinds';
import { drawHeader } from './header';
import { type Drawn, drawGame, FRAMES, KINDS, perhapsAsJpeg } from './kinds';
import { drawPage, drawScreenshot, type Frame, headedPhoneFrame, type Styling } from './screenshots';

export interface Trial {
  readonly group: string;
  readonly name: string;
  readonly draw: () => Promise<Drawn>;
}

type Change = (canvas: Canvas, random: Random, fonts: readonly Font[]) => Canvas | Promise<Canvas>;

const NO_BOARD: Truth = { board: null, premiums: null, rack: null };

export function randomStyling(random: Random, fonts: readonly Font[]): Styling {
  return { theme: randomTheme(random, fonts), fonts, hasValues: random.chance(0.9) };
}

const shiftColours: Change = (canvas, random) => {
  const [saturation, brightness, contrast] = [
    random.between(0.6, 1.3),
    random.between(0.7, 1.03),
    random.between(0.8, 1.03),
  ];
  const hue = `hue-rotate(${Math.round(random.between(-60, 60))}deg)`;
  return redrawn(canvas, 1, `${hue} saturate(${saturation}) brightness(${brightness}) contrast(${contrast})`);
};

const setInPage: Change = (canvas, random, fonts) => {
  const [width, height] = [canvas.width * random.between(1.3, 2.2), canvas.height * random.between(1.1, 1.5)];
  const page = drawPage(random, Math.round(width), Math.round(height), randomStyling(random, fonts));
  page.getContext('2d').drawImage(canvas, random.below(width - canvas.width), random.below(height - canvas.height));
  return page;
};

const CHANGES: Record<string, Change> = {
  'as it is': (canvas) => canvas,
  'scaled to 60%': (canvas) => redrawn(canvas, 0.6),
  'scaled 60 to 150%': (canvas, random) => redrawn(canvas, random.between(0.6, 1.5)),
  'JPEG quality 50 to 85': (canvas, random) => recompressed(canvas, random.between(50, 85)),
  'colours shifted': shiftColours,
  'in a larger page': setInPage,
  'all four at once': async (canvas, random, fonts) => {
    const shifted = await shiftColours(redrawn(canvas, random.between(0.6, 1.5)), random, fonts);
    return recompressed(await setInPage(shifted, random, fonts), random.between(60, 90));
  },
};

/** Each picture of a labels file, changed in each way. */
export function labelledTrials(labelsPath: string, seed: string, fonts: readonly Font[]): Trial[] {
  const lines = readFileSync(labelsPath, 'utf8').trim().split('\n');
  const labels = lines.map((line): Truth & { file: string } => JSON.parse(line));
  return Object.entries(CHANGES).flatMap(([change, apply]) =>
    labels.map((truth) => ({
      group: `real, ${change}`,
      name: truth.file,
      draw: async () => {
        const original = await openPicture(resolve(dirname(labelsPath), truth.file));
        return { canvas: await apply(original, new Random(`${seed} ${change} ${truth.file}`), fonts), truth };
      },
    })),
  );
}

/** Hides two or more lines of the board, by the picture's edge or by a dialog. */
function cutOrCovered(canvas: Canvas, { board }: Frame, random: Random): Canvas {
  const [across, down] = [random.between(0.15, 0.45) * board.width, random.between(0.15, 0.45) * board.height];
  if (random.chance(0.5)) {
    const dialog = [
      board.x + across / 2,
      board.y + down,
      board.width - across,
      board.height * random.between(0.2, 0.5),
    ];
    fillBox(canvas.getContext('2d'), dialog, 8, anyColour(random));
    return canvas;
  }
  const [left, top] = [random.pick([0, board.x + across]), board.y + down];
  const cut = createCanvas(Math.round(canvas.width - left), Math.round(canvas.height - top));
  cut.getContext('2d').drawImage(canvas, -left, -top);
  return cut;
}

/** `count` drawn pictures of each kind, each in a theme of its own. */
export function drawnTrials(count: number, seed: string, fonts: readonly Font[], vocabulary: Vocabulary): Trial[] {
  const trialsOf = (group: string, draw: (random: Random, styling: Styling) => ReturnType<Trial['draw']>): Trial[] =>
    Array.from({ length: count }, (_, index) => ({
      group: `drawn, ${group}`,
      name: String(index),
      draw: () => {
        const random = new Random(`${seed} ${group} ${index}`);
        return draw(random, randomStyling(random, fonts));
      },
    }));
  const whole = Object.entries({ ...KINDS, ...GAME_KINDS, ...HEADED_KINDS }).flatMap(([group, kind]) =>
    trialsOf(group, (random, styling) => kind(random, styling, vocabulary)),
  );
  const headed = trialsOf('phone with scores', (random, styling) => {
    const [game, frame] = [randomGame(random, vocabulary), headedPhoneFrame(random.pick([320, 480, 750, 1080]))];
    const { canvas, truth } = drawGame(random, game, frame, styling);
    const tilesLeft = Math.max(0, fullBagOf(game) - tilesOn(game.board).length);
    const scores = [String(game.scores[0]), String(game.scores[1])] as const;
    drawHeader(canvas, random, random.pick(fonts), frame.board, { scores, tilesLeft: `${tilesLeft} letters left` });
    return perhapsAsJpeg(random, { canvas, truth: { ...truth, scores: game.scores, tilesLeft } });
  });
  const partial = trialsOf('cut or covered board', async (random, styling) => {
    const frame = random.pick(Object.values(FRAMES))(random);
    const drawn = drawScreenshot(random, randomGame(random, vocabulary), frame, styling);
    return { canvas: cutOrCovered(drawn.canvas, frame, random), truth: NO_BOARD };
  });
  const none = trialsOf('no board', async (random, styling) => ({
    canvas: drawPage(random, 1280, 720, styling),
    truth: NO_BOARD,
  }));
  return [...whole, ...headed, ...partial, ...none];
}
