import * as v from 'valibot';

export const text = (limit: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(limit));
export const whole = (limit: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(limit));
export const finite = v.pipe(v.number(), v.finite());

export function list<Item extends v.GenericSchema>(
  item: Item,
  limit: number,
): v.GenericSchema<readonly v.InferInput<Item>[], readonly v.InferOutput<Item>[]> {
  const isShortList = (input: unknown): boolean => Array.isArray(input) && input.length <= limit;
  // The length comes first, so that a huge list is refused without being walked.
  return v.pipe(v.custom<v.InferInput<Item>[]>(isShortList, `Expected a list of at most ${limit}`), v.array(item));
}

/** Roomy enough for a wrong size to reach the gate, which names it. */
export const MAX_SIDE = 32;
export const MAX_SQUARES = MAX_SIDE * MAX_SIDE;

export const squareFields = { row: whole(MAX_SIDE), col: whole(MAX_SIDE) };
export const square = v.object(squareFields);
export const tiles = list(
  v.object({ ...squareFields, letter: v.pipe(v.string(), v.regex(/^[A-Za-z]$/)) }),
  MAX_SQUARES,
);
export const rows = list(text(MAX_SIDE), MAX_SIDE);
