// Traits of other people's boards and of later clients. Each changes one thing about a theme.

import { brightness, type Colour, colourDistance } from '@/reading/picture/colour';
import type { Font } from './fonts';
import { fittingHeight, type LabelForm, randomShortForm, randomSpelledForm } from './labels';
import { anyColour, inkFor, mix, shade, WHITE } from './paint';
import type { Random } from './random';
import type { Theme, TileStyle } from './theme';

export type Trait = (theme: Theme, random: Random, fonts: readonly Font[]) => Theme;

export function restyled(theme: Theme, change: (style: TileStyle) => Partial<TileStyle>): Theme {
  const [tile, lastMove, loose] = [theme.tile, theme.lastMove, theme.loose].map((style) => ({
    ...style,
    ...change(style),
  }));
  return { ...theme, tile, lastMove, loose };
}

export function relabelled(theme: Theme, random: Random, form: LabelForm): Theme {
  const premiums = Object.entries(theme.premiums).map(([label, paint]) => [label, { ...paint, text: form(label) }]);
  const label = {
    ...theme.label,
    maxWidth: random.between(0.62, 0.97) - theme.finish.inset,
    stretch: random.between(0.88, 1.08),
    lineSpacing: random.between(1.25, 1.9),
  };
  const height = Math.min(random.between(0.2, 0.44), fittingHeight(form('DW'), label));
  return { ...theme, premiums: Object.fromEntries(premiums), label: { ...label, height } };
}

/** Pages often set the usual labels small. */
const smallLabels: Trait = (theme, random) => ({
  ...theme,
  label: { ...theme.label, height: random.between(0.18, 0.27) },
});

/** A typewriter's W and M are no wider than its other letters. */
export const monospaced: Trait = (theme, random) => {
  const advance = random.between(0.78, 0.92);
  const narrowed = restyled(theme, ({ letter }) => ({
    letter: { ...letter, maxWidth: Math.min(letter.maxWidth, 1.05 * advance * letter.height) },
  }));
  return { ...narrowed, label: { ...theme.label, advance } };
};

export const shortLabels: Trait = (theme, random) => relabelled(theme, random, randomShortForm(random));

export const spelledLabels: Trait = (theme, random) => relabelled(theme, random, randomSpelledForm(random));

/** Pages set small letters in the middle of plain tiles. A value may follow as an index, or be as large as the letter. */
export const smallLetters: Trait = (theme, random) => {
  const height = random.between(0.26, 0.42);
  const { corner } = theme.tile.value;
  const [towardsRight, towardsFoot] = [corner.endsWith('right') ? 1 : -1, corner.startsWith('bottom') ? 1 : -1];
  const isIndex = towardsRight > 0 && random.chance(0.45);
  const valueHeight = isIndex ? height * random.between(0.45, 0.66) : random.between(0.13, Math.min(height, 0.31));
  const letter = { height, x: 0.5 - (isIndex ? valueHeight * 0.4 : 0), y: 0.5 + random.near(0.06) };
  const place = isIndex
    ? {
        x: letter.x + height * 0.5 + valueHeight * 0.45,
        y: letter.y + towardsFoot * height * random.between(0.25, 0.6),
      }
    : {
        x: 0.5 + towardsRight * (random.between(0.38, 0.47) - valueHeight * 0.4),
        y: 0.5 + towardsFoot * (random.between(0.38, 0.47) - valueHeight / 2),
      };
  return restyled(theme, (style) => ({
    opacity: 1,
    letter: { ...style.letter, ...letter },
    value: { ...style.value, ...place, height: valueHeight, maxWidth: Math.max(0.27, 1.5 * valueHeight), alpha: 1 },
  }));
};

/** The letter nearly fills the tile, and may run into the value. */
export const largeLetters: Trait = (theme, random) => {
  const letter = {
    height: random.between(0.62, 0.76),
    maxWidth: random.between(0.75, 0.98),
    stretch: random.between(0.95, 1.2),
    y: 0.5 + random.near(0.07),
  };
  const height = random.between(0.16, 0.27);
  return restyled(theme, (style) => ({ letter: { ...style.letter, ...letter }, value: { ...style.value, height } }));
};

/** A slanting fade through several colours, and a shadow. */
export const shadedTiles: Trait = (theme, random) => {
  const tints = Array.from({ length: 2 + random.below(3) }, () => ({
    hue: anyColour(random, 0.4, 0.7),
    share: random.between(0, 0.3),
    light: random.between(-0.2, 0.6),
  }));
  const [slant, shadow] = [random.near(1), random.pick([0, random.between(0.02, 0.07)])];
  return restyled(theme, ({ face, ink }) => {
    const awayFromInk = brightness(ink) < brightness(face) ? 1 : -1;
    const colours = tints.map(({ hue, share, light }) => shade(mix(face, hue, share), awayFromInk * light));
    return { merges: false, shading: { colours, slant, shadow } };
  });
};

/** Thin, pale values, which a small picture all but loses. */
export const faintValues: Trait = (theme, random) => {
  const value = { height: random.between(0.115, 0.17), alpha: random.between(0.45, 0.85) };
  return restyled(theme, (style) => ({ value: { ...style.value, ...value } }));
};

/** The opponent's tiles have their own colours, rim and pattern. */
export const secondTileStyle: Trait = (theme, random, fonts) => {
  let face: Colour = anyColour(random);
  while (colourDistance(face, theme.plain) < 60) face = anyColour(random);
  const { tile } = theme;
  const opponent: TileStyle = {
    ...tile,
    face,
    ink: inkFor(random, face),
    shading: undefined,
    finish: { ...tile.finish, rimWidth: random.between(0.02, 0.08), rimShade: random.between(-0.6, 0.6) },
    grain: random.pick([0, 0, random.between(0.04, 0.16)]),
    pattern: random.pick([0, random.between(0.08, 0.3)]),
    letter: { ...tile.letter, font: random.pick([tile.letter.font, random.pick(fonts)]) },
  };
  return { ...theme, opponent, lastMove: { ...opponent, ink: brightness(face) < 190 ? WHITE : opponent.ink } };
};

/** An I with bars at its head and foot differs from a T by the foot alone. */
export const slabSerifs: Trait = (theme, random) => {
  const slabs = { width: random.between(0.35, 0.8), thickness: random.between(0.08, 0.2) };
  return restyled(theme, () => ({ slabs }));
};

/** Each trait, with the share of training boards that have it. Of those in one list, a board has at most one. */
export type Shares = readonly (readonly (readonly [Trait, number])[])[];

export const FIRST_SHARES: Shares = [
  [
    [shortLabels, 0.2],
    [spelledLabels, 0.19],
    [smallLabels, 0.07],
  ],
  [
    [smallLetters, 0.16],
    [largeLetters, 0.09],
    [faintValues, 0.12],
  ],
  [[monospaced, 0.13]],
  [[shadedTiles, 0.12]],
  [[slabSerifs, 0.25]],
  [[secondTileStyle, 0.15]],
];

export function withRandomTraits(theme: Theme, random: Random, fonts: readonly Font[], shares: Shares): Theme {
  return shares.reduce((changed, choices) => {
    let lot = random.between(0, 1);
    for (const [trait, share] of choices) {
      lot -= share;
      if (lot < 0) return trait(changed, random, fonts);
    }
    return changed;
  }, theme);
}
