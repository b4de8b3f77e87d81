import { messageOf } from '@/utils/errors';
import { parseJson } from '@/utils/parse-json';

export type ParsedJson =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly fault: string };

const STARTS_AS_JSON = /^\s*(?:\[\s*(?:["[{\]\d]|null|$)|\{\s*["}])/;
const BETWEEN_LINES_OF_VALUES = /(?<=[\]}])(?=[ \t]*\n\s*[[{])/g;

/** Undefined where the text is not meant as JSON. */
export function parseJsonList(text: string): ParsedJson | undefined {
  if (!STARTS_AS_JSON.test(text)) return undefined;
  try {
    // Programs also write one value a line, so the file is read as a list of values.
    const values = parseJson(`[${text.trimEnd().replace(BETWEEN_LINES_OF_VALUES, ',')}\n]`) as unknown[];
    return { ok: true, value: values.length === 1 ? values[0] : values };
  } catch (error) {
    return { ok: false, fault: messageOf(error) };
  }
}
