import { afterEach, expect, test, vi } from 'vitest';
import { findUnchangedParts } from '@/reading/page/unchanged-parts';

afterEach(() => vi.unstubAllGlobals());

const AREA = { x: 0, y: 0, width: 500, height: 600 };

/** A board, and beside it a long list and a short one. The last row of the long list lies at `lastX`. */
function page(lastX = 600) {
  const boxes = [];
  const add = (name, parent, x, rows = 0) => {
    const element = { name, parentElement: parent?.element };
    const box = { element, parent, rect: { x, y: 0, width: 100, height: 100 } };
    boxes.push(box);
    for (let row = 0; row < rows; row++) add(`${name} row`, box, x);
    return box;
  };
  const body = add('body', null, 0);
  add('board', body, 0, 225);
  const side = add('side', body, 600);
  add('menu', side, 600, 5);
  add('last row', add('games', side, 600, 300), lastX);
  vi.stubGlobal('document', { body: body.element });
  const named = (name) => boxes.find(({ element }) => element.name === name)?.element ?? { name };
  return (changed, fields = []) => {
    const snapshot = { boxes, fields: new Map(fields.map((name) => [named(name), ''])) };
    return [...findUnchangedParts(snapshot, changed.map(named), AREA)].map(
      ([{ name }, part]) => `${name} ${part.length}`,
    );
  };
}

test('a large part beside the board is kept whole, or as far as it holds no change', () => {
  expect(page()(['board row'])).toEqual(['side 309']);
  expect(page()(['board row', 'menu row'])).toEqual(['games 302']);
});

test.each(['games row', 'side', 'body', 'a style sheet'])('no part is kept after a change to %s', (name) => {
  expect(page()(['board row', name])).toEqual([]);
});

test('no part is kept that reaches over the board, or holds a field', () => {
  expect(page(300)(['board row'])).toEqual([]);
  expect(page()(['board row'], ['games row'])).toEqual([]);
});
