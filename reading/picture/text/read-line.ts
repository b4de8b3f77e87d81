import { indexOfLargest, range, sum } from '@/utils/statistics';
import { softmax } from '../model/labels';
import { loadNetwork, type Network } from '../model/network';
import type { Pyramid } from '../pyramid';
import model from './model.generated.json';
import { BLANK_VALUE, type InkLine, stripOf } from './strip';
import { GAP, STEP_COUNT, STRIP_HEIGHT, STRIP_LENGTH, SYMBOLS, TEXT_NETWORK } from './text-network';

export interface LineReading {
  /** It is written in the network's symbols. */
  readonly text: string;
  /** This is the chance that the weakest digit is right and that none was missed. */
  readonly confidence: number;
}

const MEMORY_MEGABYTES = 1;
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
const FIRST_DIGIT = SYMBOLS.indexOf('0');

let loaded: Network | undefined;

/** Each run of steps that name one symbol is one symbol of the text. */
function decode(steps: readonly (readonly number[])[]): LineReading {
  const symbols = steps.map((chances) => SYMBOLS[indexOfLargest(chances)]);
  let [text, confidence, peak] = ['', 1, 0];
  for (const [step, symbol] of symbols.entries()) {
    peak = Math.max(peak, ...steps[step]);
    const isBesideDigit = /\d/.test(`${symbols[step - 1]}${symbol}${symbols[step + 1]}`);
    if (!isBesideDigit) confidence = Math.min(confidence, 1 - sum(steps[step].slice(FIRST_DIGIT, FIRST_DIGIT + 10)));
    if (symbols[step + 1] === symbol) continue;
    if (symbol !== GAP) text += symbol;
    if (/\d/.test(symbol)) confidence = Math.min(confidence, peak);
    peak = 0;
  }
  return { text: text.trim().replace(/ +/g, ' '), confidence };
}

function readOnce(pyramid: Pyramid, line: InkLine): LineReading | undefined {
  const { values, length, contrast, unevenness } = stripOf(pyramid, line);
  if (contrast < LEAST_CONTRAST || unevenness > MOST_UNEVENNESS * contrast || length + 4 * EXTRA_STEPS > STRIP_LENGTH)
    return undefined;
  loaded ??= loadNetwork(TEXT_NETWORK, model.layers, MEMORY_MEGABYTES);
  const { patches, scores } = loaded;
  const stepCount = (length - 2) >> 1;
  patches.fill(BLANK_VALUE).set(values, 2 * EXTRA_STEPS * STRIP_HEIGHT);
  loaded.run((stepCount + 2 * EXTRA_STEPS) / STEP_COUNT);
  // The outermost steps see only slivers of whatever stands beside the line.
  return decode(
    range(stepCount - 2, EXTRA_STEPS + 1).map((step) => softmax(scores, step * SYMBOLS.length, SYMBOLS.length)),
  );
}

/** Gives nothing for a line that is too faint or too long to be one of ours. */
export function readLine(pyramid: Pyramid, line: InkLine): LineReading | undefined {
  const first = readOnce(pyramid, line);
  if (!first || !/\d/.test(first.text)) return first;

  // A misread digit seldom survives a change of framing.
  const digitsOf = ({ text }: LineReading): string => text.match(/\d+/g)?.join() ?? '';
  const { x, y, width, height } = line.box;
  const chances = REFRAMINGS.map((shifts) => {
    const [left, top, bottom] = shifts.map((shift) => shift * height);
    const box = { x: x - left, y: y - top, width: width + left, height: height + top + bottom };
    const other = readOnce(pyramid, { ...line, box });
    return other && digitsOf(other) === digitsOf(first) ? other.confidence : 0;
  });
  return { text: first.text, confidence: Math.min(first.confidence, ...chances) };
}
