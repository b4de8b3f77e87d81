// The ways in which boards name their premiums.

import { type Context, type Lettering, write } from './paint';
import type { Random } from './random';

/** Lengths here are in heights of a capital. */
export interface LabelLettering extends Lettering {
  /** From one line to the next. */
  readonly lineSpacing?: number;
  /** Set where every character takes this same width. */
  readonly advance?: number;
}

const USUAL_LINE_SPACING = 1.5;

/** Spells a premium, given as DL to QW. A line break parts the lines. */
export type LabelForm = (label: string) => string;

const factorOf = (label: string): number => 'DTQ'.indexOf(label[0]) + 2;
const adjectiveOf = (label: string): string => ['Double', 'Triple', 'Quad'][factorOf(label) - 2];
const nounOf = (label: string): string => (label[1] === 'L' ? 'Letter' : 'Word');

export const withDigitFirst: LabelForm = (label) => `${factorOf(label)}${label[1]}`;

export const inFrench: LabelForm = (label) => `${label[1] === 'L' ? 'L' : 'M'}${label[0]}`;

/** French, Portuguese or German. Other languages' labels are among the strange ones, which mark a square. */
export function randomForeignForm(random: Random): LabelForm {
  return random.pick<LabelForm>([
    inFrench,
    inFrench,
    inFrench,
    inFrench,
    (label) => inFrench(label).replace('M', 'P'),
    (label) => label.replace('L', 'B'),
    (label) => withDigitFirst(label).replace('L', 'B'),
  ]);
}

export function randomShortForm(random: Random): LabelForm {
  const times = random.pick('x×');
  const withDigitLast: LabelForm = (label) => `${label[1]}${factorOf(label)}`;
  return random.pick<LabelForm>([
    withDigitLast,
    withDigitLast,
    withDigitLast,
    withDigitFirst,
    (label) => label,
    (label) => `${label}S`,
    (label) => `${label}S`,
    (label) => `${factorOf(label)}${times}${label[1]}`,
    (label) => `${factorOf(label)}${times}${label[1]}`,
    (label) => `${label[1]}${times}${factorOf(label)}`,
    (label) => `${factorOf(label)}${times}\n${label[1]}S`,
    (label) => label.toLowerCase(),
  ]);
}

export function randomSpelledForm(random: Random): LabelForm {
  const times = random.pick('x×');
  const form = random.pick<LabelForm>([
    (label) => `${adjectiveOf(label)}\n${nounOf(label)}\nScore`,
    (label) => `${adjectiveOf(label)}\n${nounOf(label)}\nScore`,
    (label) => `${adjectiveOf(label)}\n${nounOf(label)}`,
    (label) => `${adjectiveOf(label)}\n${nounOf(label)}`,
    (label) => `${factorOf(label)}${times}\n${nounOf(label)}`,
    (label) => `${nounOf(label)}\n${times}${factorOf(label)}`,
  ]);
  const capitals = (label: string): string => form(label).toUpperCase();
  return random.pick([capitals, capitals, capitals, capitals, form, form, (label) => form(label).toLowerCase()]);
}

/** The greatest height of a capital at which the text fits a square as wide as the lettering's `maxWidth`. */
export function fittingHeight(text: string, lettering: LabelLettering): number {
  const { font, maxWidth, advance, lineSpacing = USUAL_LINE_SPACING } = lettering;
  const lines = text.split('\n');
  const widths = lines.map((line) => (advance ? advance * line.length : font.widthOf(line) / font.capitalHeight));
  return maxWidth / Math.max(...widths, 1 + (lines.length - 1) * lineSpacing);
}

/** Centres the lines in the square from (0, 0) to (1, 1). */
export function writeLabel(context: Context, text: string, lettering: LabelLettering): void {
  const { height, maxWidth, advance, lineSpacing = USUAL_LINE_SPACING } = lettering;
  const offsetOf = (index: number, count: number): number => index - (count - 1) / 2;
  const lines = text.split('\n');
  for (const [index, line] of lines.entries()) {
    const y = 0.5 + offsetOf(index, lines.length) * lineSpacing * height;
    if (!advance) {
      write(context, line, 0.5, y, lettering);
      continue;
    }
    const step = Math.min(advance * height, maxWidth / line.length);
    for (const [place, symbol] of [...line].entries()) {
      write(context, symbol, 0.5 + offsetOf(place, line.length) * step, y, { ...lettering, maxWidth: 1.03 * step });
    }
  }
}
