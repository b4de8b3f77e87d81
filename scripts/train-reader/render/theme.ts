import { brightness, type Colour, colourDistance } from '@/reading/picture/colour';
import { CORNERS, PREMIUM_LABELS } from '@/reading/picture/model/labels';
import type { Font } from './fonts';
import { type LabelLettering, withDigitFirst } from './labels';
import { anyColour, fromHsl, inkFor, type Lettering, mix, shade, WHITE } from './paint';
import type { Random } from './random';

/** How a rounded square is drawn. Lengths here and below are in squares. */
export interface Finish {
  readonly inset: number;
  readonly radius: number;
  /** How much lighter the foot is than the top. */
  readonly fade: number;
  readonly rimWidth: number;
  readonly rimShade: number;
  /** The depth of a shadow inside the top edge, or if negative inside the foot. */
  readonly lip: number;
}

/** A fade from the top of a face to its foot, which leans to the right by `slant`, and the depth of a shadow. */
export interface Shading {
  readonly colours: readonly Colour[];
  readonly slant: number;
  readonly shadow: number;
}

/** A played blank's letter stands on a disc or a diamond, and leans by `tilt` radians. */
export interface Emblem {
  readonly shape: 'disc' | 'diamond';
  readonly reach: number;
  readonly tilt: number;
  readonly letterHeight: number;
  readonly face: Colour;
  readonly ink: Colour;
}

export interface TileStyle {
  readonly finish: Finish;
  readonly face: Colour;
  readonly ink: Colour;
  /** Neighbours join into bars. */
  readonly merges: boolean;
  /** Below 1, the premium under a tile shows through. */
  readonly opacity: number;
  readonly gloss: number;
  readonly grain: number;
  /** The strength of a pattern of discs on the face. */
  readonly pattern: number;
  readonly shading?: Shading;
  /** The bars of an I, in heights of a capital. */
  readonly slabs?: { readonly width: number; readonly thickness: number };
  readonly emblem?: Emblem;
  readonly letterShadow: number;
  readonly letter: Lettering & { readonly x: number; readonly y: number };
  readonly value: Lettering & {
    readonly corner: (typeof CORNERS)[number];
    readonly x: number;
    readonly y: number;
    readonly alpha: number;
  };
}

export interface Theme {
  readonly page: Colour;
  readonly gap: Colour;
  readonly plain: Colour;
  readonly finish: Finish;
  readonly premiums: Readonly<Record<string, { readonly face: Colour; readonly ink: Colour; readonly text: string }>>;
  readonly label: LabelLettering;
  /** Set where the squares that are neither plain nor premiums all bear this sign. */
  readonly mystery?: { readonly face: Colour; readonly ink: Colour; readonly text: string };
  /** Set where only the rack's tiles print their values. */
  readonly hasBareTiles?: boolean;
  readonly tile: TileStyle;
  /** Set where each player has a style of tile. */
  readonly opponent?: TileStyle;
  readonly lastMove: TileStyle;
  /** For the rack, and for tiles that are laid and not submitted. */
  readonly loose: TileStyle;
}

function randomFinish(random: Random, inset: number): Finish {
  return {
    inset,
    radius: random.chance(0.15) ? 0 : random.between(0.04, 0.27),
    fade: random.chance(0.4) ? 0 : random.near(0.22),
    rimWidth: random.chance(0.5) ? 0 : random.between(0.012, 0.05),
    rimShade: random.chance(0.8) ? random.between(-0.45, -0.08) : random.between(0.1, 0.6),
    lip: random.chance(0.5) ? 0 : random.between(-0.07, 0.07),
  };
}

function randomTile(random: Random, fonts: readonly Font[], plain: Colour): TileStyle {
  const amber = fromHsl(random.between(28, 52), random.between(0.6, 1), random.between(0.5, 0.8));
  let face = random.chance(0.5) ? amber : anyColour(random);
  while (colourDistance(face, plain) < 60) face = anyColour(random);
  const corner = random.chance(0.6) ? 'top-right' : random.pick(CORNERS);
  const [towardsRight, towardsFoot] = [corner.endsWith('right') ? 1 : -1, corner.startsWith('bottom') ? 1 : -1];
  const height = random.between(0.39, 0.66);
  const valueHeight = random.between(0.135, 0.24);

  const merges = random.chance(0.55);
  return {
    finish: randomFinish(random, merges ? random.between(-0.025, 0.03) : random.between(0, 0.06)),
    face,
    ink: face === amber ? fromHsl(random.between(0, 40), random.between(0, 1), 0.14) : inkFor(random, face),
    merges,
    opacity: random.chance(0.5) ? 1 : random.between(0.76, 0.95),
    gloss: random.chance(0.8) ? 0 : random.between(0.1, 0.4),
    grain: random.chance(0.85) ? 0 : random.between(0.04, 0.14),
    pattern: random.chance(0.92) ? 0 : random.between(0.08, 0.22),
    letterShadow: random.chance(0.8) ? 0 : random.between(0.1, 0.5),
    letter: {
      font: random.pick(fonts),
      height,
      maxWidth: random.between(0.66, 0.82),
      stretch: 1 + random.near(0.15),
      x: 0.5 - towardsRight * random.between(0, 0.08),
      y: 0.5 - towardsFoot * random.between(Math.max(0, height - 0.54), 0.11),
    },
    value: {
      font: random.pick(random.chance(0.5) ? fonts.filter(({ weight }) => weight <= 400) : fonts),
      height: valueHeight,
      maxWidth: 0.27,
      stretch: 1 + random.near(0.12),
      corner,
      x: 0.5 + towardsRight * random.between(0.27, 0.41),
      y: 0.5 + towardsFoot * (random.between(0.38, 0.47) - valueHeight / 2),
      alpha: Math.min(1, random.between(0.55, 1.3)),
    },
  };
}

function randomPremiums(random: Random, plain: Colour): Theme['premiums'] {
  const [firstHue, saturation, lightness] = [
    random.between(0, 360),
    random.between(0.35, 0.95),
    random.between(0.3, 0.72),
  ];
  const [isTinted, hasDigits, isWhite] = [random.chance(0.08), random.chance(0.1), random.chance(0.75)];
  return Object.fromEntries(
    PREMIUM_LABELS.map((label, index) => {
      const colour = fromHsl(firstHue + 60 * index + random.near(15), saturation, lightness);
      const face = isTinted ? mix(plain, colour, 0.3) : colour;
      const ink = isWhite && brightness(face) < 205 ? WHITE : inkFor(random, face);
      return [label, { face, ink, text: hasDigits ? withDigitFirst(label) : label }];
    }),
  );
}

/** Makes one theme out of all that the game has had or might have. `traits.ts` widens it. */
export function randomTheme(random: Random, fonts: readonly Font[]): Theme {
  const isDark = random.chance(0.25);
  const lightness = isDark ? random.between(0.08, 0.35) : random.between(0.72, 0.97);
  const plain = fromHsl(random.between(0, 360), random.between(0, 0.45), lightness);
  let gap = plain;
  while (Math.abs(brightness(gap) - brightness(plain)) < 12) {
    gap = mix(
      shade(plain, random.pick([0.3, -0.3, 1, -0.8]) * random.between(0.2, 1)),
      anyColour(random),
      random.between(0, 0.2),
    );
  }
  const tile = randomTile(random, fonts, plain);
  const lastFace = random.chance(0.7) ? tile.face : mix(tile.face, anyColour(random), random.between(0.2, 0.8));
  const looseFinish = { ...randomFinish(random, random.between(0.01, 0.05)), rimWidth: random.between(0.02, 0.06) };
  return {
    page: random.chance(0.4) ? gap : anyColour(random),
    gap,
    plain,
    finish: randomFinish(random, random.between(0.015, 0.075)),
    premiums: randomPremiums(random, plain),
    label: {
      font: random.pick(fonts),
      height: random.between(0.24, 0.42),
      maxWidth: random.between(0.6, 0.84),
      stretch: random.between(0.8, 1.1),
    },
    tile,
    lastMove: { ...tile, face: lastFace, ink: brightness(lastFace) < 212 ? WHITE : inkFor(random, lastFace) },
    loose: { ...tile, finish: looseFinish, merges: false, opacity: 1, gloss: random.pick([0, random.between(0, 0.4)]) },
  };
}
