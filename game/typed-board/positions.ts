// Where empty squares are spaces, only its position in the line tells which square a letter is on.

import { commonest, range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import type { Lines } from './lines';
import { insideFrame, type Splitter } from './split-row';

/** How many characters a square may take. */
const STRIDES = [1, 2, 3, 4];
const MAX_PADDING = 4;

export function splittersByPosition({ lines, header = '', margin = 0 }: Lines): Splitter[] {
  // Where a sign stands for each empty square, a short row is a slip.
  if (lines.filter(({ text }) => /(?:[._0·,;\t] *){4}/.test(text)).length > 2) return [];
  const framed = lines.map(({ text }) => insideFrame(text)).filter((text, at) => text !== lines[at].text);
  const texts = framed.length > 2 ? framed : lines.map(({ text }) => text);
  const left = texts === framed ? 0 : margin;
  const byPosition = (stride: number, wanted: number): Splitter => {
    const start = texts.every((text) => text.slice(0, wanted).trim() === '') ? wanted : left;
    const cut = (text: string): string[] =>
      range(Math.ceil(text.length / stride)).map((col) => text.slice(col * stride, (col + 1) * stride).trim());
    return { delimiter: ' ', split: (line) => cut(insideFrame(line).slice(start)) };
  };
  // The squares stand under their labels.
  const [first, second, third] = header.matchAll(/(?<![a-z])[a-z](?![a-z])|\d|abc/gi);
  const step = third ? third.index - second.index : 1;
  if (first && first.index >= left && texts !== framed) return [byPosition(step, first.index - ((step - 1) >> 1))];
  const width = (commonest(texts.map(({ length }) => length)) ?? 0) - left;
  const isEven = texts.filter(({ length }) => length === width + left).length >= BOARD_SIZES[1];
  return STRIDES.map((stride) => {
    const spares = BOARD_SIZES.map((size) => width - stride * (size - 1) - 1);
    const spare =
      (isEven ? spares.find((count) => count >= 0 && count <= MAX_PADDING) : undefined) ?? Math.min(left, 1);
    // A frame is padded evenly, a space follows a label or each square, and any more is an indent.
    return byPosition(stride, texts === framed ? spare >> 1 : left + (left > 0 || spare > 1 ? spare : 0));
  });
}
