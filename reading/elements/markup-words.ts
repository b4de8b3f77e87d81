import { wordsIn } from './labels';

const LONGEST_ATTRIBUTE = 120;
const LETTER_ATTRIBUTES = ['data-letter', 'data-tile', 'data-char', 'alt', 'aria-label', 'title'];

/** Lists the words in an element's class, id, labels and data attributes, which settle what geometry leaves open. */
export function markupWordsOf(element: Element): string[] {
  return [...element.attributes].flatMap(({ name, value }) => {
    if (value.length > LONGEST_ATTRIBUTE) return [];
    // A flag such as data-blank="true" has its meaning in its name.
    if (name.startsWith('data-')) return wordsIn(['true', '1'].includes(value) ? name : value);
    return ['class', 'id', 'alt', 'aria-label', 'title'].includes(name) ? wordsIn(value) : [];
  });
}

export function hasMarkupWord(elements: readonly Element[], word: RegExp): boolean {
  return elements.some((element) => markupWordsOf(element).some((found) => word.test(found)));
}

export const BLANK_WORD = /^(blank|wild|wildcard|joker)$/;

/** The letter of a tile that is drawn as an image, where the markup names it. */
export function letterNamedBy(element: Element): string | undefined {
  const named = LETTER_ATTRIBUTES.map((name) =>
    /^(?:(?:letter|tile) )?([a-z])(?:$|,)/i.exec(element.getAttribute(name) ?? ''),
  );
  const byClass = /(?:^|\s)(?:letter|tile)[-_]([a-z])(?:\s|$)/i.exec(element.getAttribute('class') ?? '');
  return [...named, byClass].find(Boolean)?.[1].toUpperCase();
}

/** The value of a tile that is drawn as an image, from a class such as the older client's `points-0`. */
export function valueNamedBy(element: Element): number | undefined {
  const figure = /(?:^|\s)points-(\d+)(?:\s|$)/.exec(element.getAttribute('class') ?? '')?.[1];
  return figure === undefined ? undefined : Number(figure);
}
