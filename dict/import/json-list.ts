import { messageOf } from '@/utils/errors';

export type ParsedJson =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly fault: string };

const STARTS_AS_JSON = /^\s*(?:\[\s*(?:["[{\]\d]|null|$)|\{\s*["}])/;

/** Undefined where the text is not meant as JSON. */
export function parseJsonList(text: string): ParsedJson | undefined {
  if (!STARTS_AS_JSON.test(text)) return undefined;
  try {
    return { ok: true, value: JSON.parse(text) };
  } catch (error) {
    try {
      // People leave a comma after the last entry, and programs write one value a line.
      const mended = text.trim().replace(/,(?=\s*[\]}])/g, '');
      const values = JSON.parse(`[${mended.replace(/(?<=[\]}])\s*\n\s*(?=[[{])/g, ',')}]`);
      return { ok: true, value: values.length === 1 ? values[0] : values };
    } catch {
      return { ok: false, fault: messageOf(error).replace(/\s+/g, ' ') };
    }
  }
}
