import { describe, expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { WWF } from '@/game/rule-sets/wwf';
import { ALPHABET } from '@/game/rules';
import { VALUES } from '@/reading/picture/model/labels';
import { settleBlanks } from '@/reading/picture/squares/blanks';
import { settleLetters } from '@/reading/picture/squares/letters';
import { withoutMisreadings } from '@/reading/picture/squares/printed-values';
import { across } from './drawn-game';

describe('letters', () => {
  /** Each entry of `seen` is a clear letter, or the chances of a few. */
  function settle(seen, words, rack = '') {
    const tiles = seen.map((entry, index) => {
      const chances = typeof entry === 'string' ? { [entry]: 1 } : entry;
      return {
        row: 7,
        col: 6 + index,
        mayBeBlank: false,
        chances: [...ALPHABET].map((letter) => chances[letter] ?? 0),
      };
    });
    return settleLetters(WWF, emptyBoard(15), tiles, rack, (word) => words.includes(word));
  }

  test('a word settles a doubtful letter', () => {
    const last = settle(['C', 'A', 'K', { F: 0.6, E: 0.4 }], ['CAKE'])[3];
    expect(last.letter).toBe('E');
    expect(last.confidence).toBeGreaterThan(0.9);
  });

  test('two words leave it in doubt', () => {
    expect(settle(['C', 'A', { P: 0.6, R: 0.4 }], ['CAP', 'CAR'])[2].confidence).toBeLessThan(0.9);
  });

  test('a clearly read run stays, though it is no word', () => {
    expect(settle(['S', 'U', { H: 0.99, N: 0.01 }], ['SUN'])[2].letter).toBe('H');
  });

  test('a clear letter is marked where a faint rival would make a word', () => {
    const confidenceWith = (words) => settle([{ O: 0.999, G: 0.001 }, 'O', 'A', 'T'], words)[0].confidence;
    expect(confidenceWith(['GOAT'])).toBeLessThan(0.9);
    expect(confidenceWith(['MOAT'])).toBeGreaterThan(0.9);
  });

  test('a letter whose only copy is in the rack gives way', () => {
    expect(settle([{ Q: 0.7, O: 0.3 }, 'I'], ['QI', 'OI'], 'Q')[0].letter).toBe('O');
  });
});

test('values that no known game has are believed only where several figures differ', () => {
  const believed = (text) =>
    withoutMisreadings(text.split(' ').map(([letter, value]) => ({ letter, value: Number(value) })))
      .map(({ letter }) => letter)
      .join('');
  expect(believed('A4 R4 S4 B4 N1')).toBe('BN');
  expect(believed('A2 D1 K3 W8 E1')).toBe('ADKWE');
});

describe('blanks', () => {
  /** In `corners`, `v` is a value, `-` is none and `h` is hidden. Unsure tiles are starred. */
  function settle(letters, corners, rack = '', areValuesLegible = true) {
    const tiles = across(7, 3, letters).map((tile) => ({ ...tile, confidence: 1 }));
    const cornerChances = [...corners].map((sign, index) => ({
      shown: +(sign === 'v'),
      absent: +(sign === '-'),
      hidden: +(sign === 'h'),
      figures: VALUES.map((value) => Number(value === WWF.values[letters[index]])),
    }));
    const settled = settleBlanks(WWF, 15, tiles, cornerChances, rack, areValuesLegible);
    return settled.map(({ letter, confidence }) => letter + (confidence < 0.9 ? '*' : '')).join('');
  }

  test.each([
    ['a missing value is a blank', ['TRAIN', 'vv-vv'], 'TRaIN'],
    ['a hidden value is in doubt', ['TRAIN', 'vvvvh'], 'TRAIN*'],
    ['unless both blanks are seen', ['TRAIN', 'v-vvh', '?'], 'TrAIN'],
    ['three missing values are all in doubt', ['TRAINS', 'v---vv'], 'Tr*a*I*NS'],
    ['a second Z is a blank, though no values show', ['BUZZ', '----'], 'BUz*Z*'],
    ['squares too small for values leave every tile in doubt', ['GO', '--', '', false], 'G*O*'],
  ])('%s', (_, question, answer) => {
    expect(settle(...question)).toBe(answer);
  });

  /** Each corner of CHUMP is given as the chance that it shows a value, and the figure that it seems to show. */
  function unsureIn(...seen) {
    const tiles = across(7, 3, 'CHUMP').map((tile) => ({ ...tile, confidence: 1 }));
    const corners = tiles.map(({ letter }, index) => {
      const [shown, figure = WWF.values[letter]] = seen[index] ?? [1];
      return { shown, absent: 1 - shown, hidden: 0, figures: VALUES.map((value) => Number(value === figure)) };
    });
    const unsure = settleBlanks(WWF, 15, tiles, corners, '', true).filter(({ confidence }) => confidence < 0.9);
    return unsure.map(({ letter }) => letter).join('');
  }

  test('a figure that is not the letter’s says little against a blank', () => {
    expect(unsureIn([0.9])).toBe('');
    expect(unsureIn([0.9, 1])).toBe('C');
  });

  test('one doubtful corner raises the bar for the others', () => {
    expect(unsureIn([0.88])).toBe('');
    expect(unsureIn([0.88], [0.2])).toBe('Ch');
  });
});
