// Traits of the other games' boards, and of the newest client. The second stage of training adds them.

import { brightness, type Colour, colourDistance } from '@/reading/picture/colour';
import { randomForeignForm } from './labels';
import { anyColour, fromHsl, inkFor, mix, shade, WHITE } from './paint';
import type { Random } from './random';
import type { Emblem, Finish, Theme } from './theme';
import { monospaced, relabelled, restyled, type Shares, type Trait } from './traits';

const FLAT = { fade: 0, rimWidth: 0, rimShade: 0, lip: 0 };
const UNADORNED = { gloss: 0, grain: 0, pattern: 0, letterShadow: 0, shading: undefined };

const darkInk = (random: Random): Colour => anyColour(random, 0.02, 0.22);

function withGround(theme: Theme, plain: Colour, gap: Colour, finish: Finish): Theme {
  return { ...theme, plain, gap, page: gap, finish, opponent: undefined };
}

/** The last move has a face of its own, mostly yellow, with dark ink. */
const colouredLastMove: Trait = (theme, random) => {
  const hue = random.chance(0.7) ? random.between(38, 60) : random.between(0, 360);
  const face = fromHsl(hue, random.between(0.7, 1), random.between(hue > 38 && hue < 60 ? 0.47 : 0.65, 0.85));
  return { ...theme, lastMove: { ...theme.tile, face, ink: darkInk(random) } };
};

/** Premiums are told by their colours alone. */
const unlabelledPremiums: Trait = (theme) => {
  const premiums = Object.entries(theme.premiums).map(([label, paint]) => [label, { ...paint, text: '' }]);
  return { ...theme, premiums: Object.fromEntries(premiums) };
};

const foreignLabels: Trait = (theme, random) => relabelled(theme, random, randomForeignForm(random));

/** A played blank is a tilted letter on a disc or a diamond. */
const emblemBlanks: Trait = (theme, random) => {
  const shape: Emblem['shape'] = random.chance(0.75) ? 'disc' : 'diamond';
  const [reach, tilt] = [random.between(0.31, 0.44), random.between(-0.36, 0.2)];
  const letterHeight = Math.min(theme.tile.letter.height, reach * random.between(1, 1.35));
  return restyled(theme, (style) => {
    let face = mix(mix(style.face, style.ink, random.between(0.3, 1)), anyColour(random), random.between(0, 0.4));
    while (colourDistance(face, style.face) < 45) face = anyColour(random);
    const isLegible = Math.abs(brightness(face) - brightness(style.face)) > 70 && random.chance(0.7);
    return { emblem: { shape, reach, tilt, letterHeight, face, ink: isLegible ? style.face : inkFor(random, face) } };
  });
};

/** Flat tiles with typewriter letters and the value at the foot, on a thinly ruled board, light or dark. */
export const ruledBoard: Trait = (theme, random, fonts) => {
  const isDark = random.chance(0.4);
  const plain = fromHsl(random.between(0, 360), random.between(0, 0.1), isDark ? random.between(0.14, 0.26) : 0.98);
  const gap = shade(plain, -random.between(0.15, 0.35));
  const ground = withGround(theme, plain, gap, { ...FLAT, inset: random.between(0.012, 0.035), radius: 0 });
  const hue = random.chance(0.6) ? random.between(260, 300) : random.between(0, 360);
  const face = isDark
    ? fromHsl(hue, random.between(0.05, 0.5), random.between(0.65, 0.85))
    : fromHsl(hue, random.between(0.4, 0.8), random.between(0.25, 0.42));
  const ink = isDark ? darkInk(random) : WHITE;
  const letter = { height: random.between(0.42, 0.56), x: random.between(0.44, 0.5), y: random.between(0.44, 0.52) };
  const place = { x: random.between(0.78, 0.87), y: random.between(0.77, 0.85), height: random.between(0.15, 0.22) };
  const slabs = { width: random.between(0.5, 0.7), thickness: random.between(0.11, 0.17) };
  const finish = { ...FLAT, inset: random.between(-0.02, 0.01), radius: random.between(0.04, 0.14) };
  const flat = restyled({ ...ground, page: isDark ? shade(plain, -0.15) : WHITE }, (style) => ({
    ...UNADORNED,
    face,
    ink,
    slabs,
    finish: style === theme.loose ? { ...finish, inset: 0.04 } : finish,
    merges: false,
    opacity: 1,
    letter: { ...style.letter, ...letter },
    value: { ...style.value, ...place, corner: 'bottom-right', maxWidth: 0.27, alpha: 1 },
  }));
  const traits = [monospaced, colouredLastMove, emblemBlanks, unlabelledPremiums];
  return traits.reduce((changed, trait) => trait(changed, random, fonts), flat);
};

/** Pale tiles on a dark board, through which the premiums show faintly. */
export const tintedTiles: Trait = (theme, random, fonts) => {
  const plain = fromHsl(random.between(190, 250), random.between(0, 0.2), random.between(0.15, 0.24));
  const finish = { ...FLAT, inset: random.between(0.02, 0.045), radius: random.between(0.05, 0.14) };
  const face = fromHsl(random.between(30, 60), random.between(0, 0.4), random.between(0.9, 0.98));
  const [ink, opacity] = [darkInk(random), random.between(0.8, 0.94)];
  const letter = { height: random.between(0.52, 0.66), x: random.between(0.4, 0.48), y: random.between(0.52, 0.58) };
  const place = { x: random.between(0.77, 0.85), y: random.between(0.18, 0.25), height: random.between(0.17, 0.24) };
  const pale = restyled(withGround(theme, plain, shade(plain, -0.55), finish), (style) => ({
    ...UNADORNED,
    face,
    ink,
    finish: { ...finish, lip: style.finish.lip / 2, rimShade: -0.2 },
    merges: false,
    opacity: style === theme.loose ? 1 : opacity,
    letter: { ...style.letter, ...letter, maxWidth: 0.62 },
    value: { ...style.value, ...place, corner: 'top-right', maxWidth: 0.27, alpha: 1 },
  }));
  return colouredLastMove(pale, random, fonts);
};

/** Deep-coloured tiles with small, light letters merge into bars, among pastel premiums with coloured labels. */
export const barTiles: Trait = (theme, random) => {
  const plain = fromHsl(random.between(0, 60), random.between(0, 0.15), random.between(0.9, 0.94));
  const finish = { ...FLAT, inset: random.between(0.03, 0.05), radius: random.between(0.12, 0.24) };
  const face = fromHsl(random.between(190, 250), random.between(0.4, 0.7), random.between(0.34, 0.55));
  const letter = { height: random.between(0.38, 0.48), x: random.between(0.43, 0.5), y: random.between(0.52, 0.6) };
  const place = { x: random.between(0.76, 0.85), y: random.between(0.17, 0.25), height: random.between(0.14, 0.2) };
  const premiums = Object.entries(theme.premiums).map(([label, paint]) => [
    label,
    { ...paint, face: mix(plain, paint.face, 0.25), ink: shade(paint.face, -0.45) },
  ]);
  const ground = { ...withGround(theme, plain, WHITE, finish), premiums: Object.fromEntries(premiums) };
  return restyled(ground, (style) => ({
    ...UNADORNED,
    face,
    ink: WHITE,
    finish: { ...finish, inset: style === theme.loose ? 0.03 : 0 },
    merges: style !== theme.loose,
    opacity: 1,
    letter: { ...style.letter, ...letter },
    value: { ...style.value, ...place, corner: 'top-right', maxWidth: 0.27, alpha: 1 },
  }));
};

/** Cream squares, and board tiles that print no values, so that their letters stand in the middle. */
export const creamBoard: Trait = (theme, random) => {
  const plain = fromHsl(random.between(32, 52), random.between(0.35, 0.85), random.between(0.86, 0.94));
  const gap = random.chance(0.4) ? WHITE : shade(plain, -random.between(0.07, 0.25));
  const face = fromHsl(random.between(30, 48), random.between(0.75, 1), random.between(0.55, 0.7));
  const ink = darkInk(random);
  const amber = restyled(withGround(theme, plain, gap, theme.finish), (style) => ({
    face,
    ink: style === theme.lastMove ? WHITE : ink,
    shading: undefined,
    letter: style === theme.loose ? style.letter : { ...style.letter, x: 0.5, y: 0.5 },
  }));
  return { ...amber, hasBareTiles: true };
};

export const mysterySquares: Trait = (theme, random) => {
  const face = anyColour(random, 0.25, 0.7);
  return { ...theme, mystery: { face, ink: inkFor(random, face), text: '?' } };
};

export const GAME_SHARES: Shares = [
  [
    [foreignLabels, 0.08],
    [unlabelledPremiums, 0.02],
  ],
  [
    [ruledBoard, 0.08],
    [tintedTiles, 0.05],
    [barTiles, 0.04],
    [creamBoard, 0.04],
    [emblemBlanks, 0.04],
    [colouredLastMove, 0.04],
  ],
  [[mysterySquares, 0.08]],
];
