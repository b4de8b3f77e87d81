import { parseJson } from '@/utils/parse-json';
import { BOARD_SIZES } from '../rules';

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,250}"|'(?:[^'\\\n]|\\.){0,250}'`;
const INNERMOST_LIST = new RegExp(String.raw`[[{(]((?:${STRING}|[^[\]{}()"'])*)[\]})]`, 'g');
const ITEM = new RegExp(String.raw`${STRING}|[^\s,;+]+`, 'g');

/** Undefined where the text is not JSON. A row of digits is not meant as a number. */
export function dataOfJson(text: string): unknown {
  try {
    const value = parseJson(text.replace(/^ *```\w* *$/gm, ''));
    return typeof value === 'number' ? undefined : value;
  } catch {
    return undefined;
  }
}

/** The innermost lists of source code, which need not be JSON: ['.', 'C', None]. The lines around them come too. */
export function dataOfCode(text: string): unknown {
  const lists: string[][] = [];
  const code = text.replace(INNERMOST_LIST, (whole, list: string) => {
    const items = list.replace(/\s(?:\/\/|#) [^'"\n]*$/gm, '').match(ITEM) ?? [];
    if (items.length <= BOARD_SIZES[1] / 2) return whole;
    lists.push(items.map((item) => item.replace(/^(["'])(.*)\1$/, '$2').replace(/^\\0$/, '')));
    return '';
  });
  const lines = Object.fromEntries(code.match(/\w.*/g)?.map((line) => [line, '']) ?? []);
  return lists.length === 0 ? undefined : { ...lines, lists };
}
