import type { Board } from './board';
import type { Problem } from './problem';
import { BOARD_SIZES, EMPTY } from './rules';

export type TypedBoard =
  { readonly ok: true; readonly board: Board } | { readonly ok: false; readonly problem: Problem };

/** Reads a board typed as rows: `.`, `_` or `-` is an empty square, and a small letter is a played blank. */
export function parseBoardText(text: string): TypedBoard {
  const refuse = (code: string, message: string): TypedBoard => ({ ok: false, problem: { code, message } });
  const rows = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .split(/[\r\n/]+/)
    .map((row) => row.replace(/[\s,|"[\]]/g, '').replace(/[_-]/g, EMPTY))
    .filter((row) => row !== '');
  if (!BOARD_SIZES.includes(rows.length)) {
    return refuse('wrong-size', `You typed ${rows.length} rows, but a board has 15 or 11.`);
  }
  for (const [index, row] of rows.entries()) {
    const stray = /[^A-Za-z.]/u.exec(row);
    if (stray) return refuse('unknown-letter', `Row ${index + 1} holds "${stray[0]}", which is not a letter or a dot.`);
    if (row.length !== rows.length) {
      return refuse('wrong-size', `Row ${index + 1} has ${row.length} squares, but it must have ${rows.length}.`);
    }
  }
  // Without a single capital, small letters are a way of typing and not a board full of blanks.
  const hasCapitals = rows.some((row) => /[A-Z]/.test(row));
  return { ok: true, board: hasCapitals ? rows : rows.map((row) => row.toUpperCase()) };
}
