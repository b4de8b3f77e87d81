import { sampleLines, shareOf } from './sample';

export const STEMS_NOTE =
  'This is a Hunspell dictionary. Its stems were taken, and their endings were not expanded, so most plurals and verb forms are missing.';

const COUNT_LINE = /^\s*\d+[ \t]*(?=\n)/;
const FLAGGED_STEM = /^[^\s/#,;|"]+\/(?:[^\s/,;|]+|[\d,]+)(?:\t.*| +\w\w:.*| *)$/;
/** Flags are codes, unlike the second half of "colour/color". */
const SECOND_SPELLING = /\/\p{Lu}?\p{Ll}{2,}\s*$|^(\p{L}{2}).*\/\1/u;
/** Flags, fields such as "po:noun", and comment lines, which start with a tab. */
const ALL_BUT_STEM = /(?:(?<!\\)\/|\t| \w\w:).*/g;

/** The stems of a Hunspell, MySpell or Ispell dictionary, each on its old line. Undefined for any other text. */
export function hunspellStems(text: string): string | undefined {
  const lines = sampleLines(text);
  const flagged = lines.filter((line) => FLAGGED_STEM.test(line));
  const hasCodes = shareOf(flagged, (line) => !SECOND_SPELLING.test(line)) > 0.5;
  const hasManyFlags = hasCodes && flagged.length >= Math.max(2, lines.length / 5);
  if (COUNT_LINE.test(text) ? flagged.length === 0 : !hasManyFlags) return undefined;
  return text.replace(COUNT_LINE, (count) => count.replace(/\d/g, '')).replace(ALL_BUT_STEM, '');
}
