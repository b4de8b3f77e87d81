import { range } from '@/utils/statistics';
import { networks } from '../model/load-networks';
import type { Pyramid } from '../pyramid';
import { BLANK_VALUE, type InkLine, type Strip, stripOf } from './strip';
import { GAP, STEP_COUNT, STRIP_HEIGHT, STRIP_LENGTH, SYMBOLS } from './text-network';

export interface LineReading {
  /** It is written in the network's symbols. */
  readonly text: string;
  /** This is the chance that the weakest digit is right and that none was missed. */
  readonly confidence: number;
}

/** Anything fainter is the gap between two glyphs, or noise. */
const LEAST_CONTRAST = 20;
/** Text stands on a plain background. One that varies by more than this share of the contrast is part of a drawing. */
const MOST_UNEVENNESS = 0.35;
/** This many blank steps are run before and after a line, since the answers at its ends depend on them. */
const EXTRA_STEPS = 4;
/** Each entry moves the box's left, top and bottom outwards, in heights of the line. */
const REFRAMINGS = [
  [0.06, 0.07, 0.05],
  [-0.04, -0.03, -0.04],
];
/** A symbol whose score is this far behind the best has no chance worth adding. */
const NEGLIGIBLE_LAG = 12;

/** This is what one step of the network says. */
interface Step {
  readonly symbol: string;
  readonly chance: number;
  readonly digitChance: number;
}

const isDigit = (symbol = GAP): boolean => symbol >= '0' && symbol <= '9';

function stepAt(scores: Float32Array, start: number): Step {
  let best = 0;
  for (let choice = 1; choice < SYMBOLS.length; choice++)
    if (scores[start + choice] > scores[start + best]) best = choice;
  let [total, digits] = [0, 0];
  for (let choice = 0; choice < SYMBOLS.length; choice++) {
    const lag = scores[start + best] - scores[start + choice];
    if (lag > NEGLIGIBLE_LAG) continue;
    total += Math.exp(-lag);
    if (isDigit(SYMBOLS[choice])) digits += Math.exp(-lag);
  }
  return { symbol: SYMBOLS[best], chance: 1 / total, digitChance: digits / total };
}

/** Each run of steps that name one symbol is one symbol of the text. */
function decode(steps: readonly Step[]): LineReading {
  let [text, confidence, peak] = ['', 1, 0];
  for (const [index, { symbol, chance, digitChance }] of steps.entries()) {
    const next = steps[index + 1]?.symbol;
    peak = Math.max(peak, chance);
    if (![steps[index - 1]?.symbol, symbol, next].some(isDigit)) confidence = Math.min(confidence, 1 - digitChance);
    if (next === symbol) continue;
    if (symbol !== GAP) text += symbol;
    if (isDigit(symbol)) confidence = Math.min(confidence, peak);
    peak = 0;
  }
  return { text: text.trim().replace(/ +/g, ' '), confidence };
}

function readStrip({ values, length }: Strip): LineReading | undefined {
  if (length + 4 * EXTRA_STEPS > STRIP_LENGTH) return undefined;
  const network = networks().text;
  const { patches, scores } = network;
  const stepCount = (length - 2) >> 1;
  patches.fill(BLANK_VALUE).set(values, 2 * EXTRA_STEPS * STRIP_HEIGHT);
  network.run((stepCount + 2 * EXTRA_STEPS) / STEP_COUNT);
  // The outermost steps see only slivers of whatever stands beside the line.
  return decode(range(stepCount - 2, EXTRA_STEPS + 1).map((step) => stepAt(scores, step * SYMBOLS.length)));
}

/**
 * Gives nothing for a line that is too faint or too long to be one of ours. A line on an uneven background is taken
 * for part of a drawing, unless `isExpected` says that text belongs there.
 */
export function readLine(pyramid: Pyramid, line: InkLine, isExpected: boolean): LineReading | undefined {
  const strip = stripOf(pyramid, line);
  const isText =
    strip.contrast >= LEAST_CONTRAST && (isExpected || strip.unevenness <= MOST_UNEVENNESS * strip.contrast);
  return isText ? readStrip(strip) : undefined;
}

/** Gives a reading's confidence once it has been framed in other ways, which a misread digit seldom survives. */
export function confirmDigits(pyramid: Pyramid, line: InkLine, first: LineReading): number {
  const digitsOf = ({ text }: LineReading): string => text.match(/\d+/g)?.join() ?? '';
  const { x, y, width, height } = line.box;
  let { confidence } = first;
  for (const shifts of REFRAMINGS) {
    const [left, top, bottom] = shifts.map((shift) => shift * height);
    const box = { x: x - left, y: y - top, width: width + left, height: height + top + bottom };
    const other = readStrip(stripOf(pyramid, { ...line, box }));
    if (!other || digitsOf(other) !== digitsOf(first)) return 0;
    confidence = Math.min(confidence, other.confidence);
  }
  return confidence;
}
