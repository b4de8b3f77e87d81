/** About two lines of the panel. */
const LONG_GLOSS = 90;
/** A clause this short, such as "a tree", needs the next one. */
const SCANT_GLOSS = 20;

/** What a long gloss can do without, the least missed first. */
const ASIDES: readonly RegExp[] = [
  / \([^()]*\)/g,
  /(?:, (?:usually|often|typically|sometimes)|(?:,| and| but)? (?:especially|such as|as in|e\.g\.)) .*/,
  /(?:: | -+ |,? (?:and|but) (?:having|used|is|has|are) |, (?:which|with|having|used) ).*/,
];
/** A gloss that is cut after one of these words has lost its end. */
const LOOSE_END = /\b(?:an?|the|is|are|of|and|or|to|that|which|with|having|by|in|for|from|on)$/;
const LEAST_KEPT = 35;

const hasOpenBracket = (text: string): boolean => text.lastIndexOf('(') > text.lastIndexOf(')');

/** Drops a WordNet gloss's examples and its later clauses, and then its asides for as long as it is long. */
export function shortenGloss(gloss: string): string {
  const [first, ...clauses] = gloss
    .split(/[;:,]\s*(?:e\.g\.,? )?"/)[0]
    .replace(/[;\s]+$/, '')
    .split('; ');
  let kept = first;
  for (const clause of clauses) {
    const isNeeded = hasOpenBracket(kept) || kept.length < SCANT_GLOSS;
    if (!isNeeded && `${kept}; ${clause}`.length > LONG_GLOSS) break;
    kept += `; ${clause}`;
  }
  for (const aside of ASIDES) {
    if (kept.length <= LONG_GLOSS) break;
    const rest = kept.replace(aside, '');
    if (rest.length >= LEAST_KEPT && !hasOpenBracket(rest) && !LOOSE_END.test(rest)) kept = rest;
  }
  return kept.replace(/`/g, "'");
}
