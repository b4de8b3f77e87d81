import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { toPosition } from '@/game/position';
import { describeBest } from '@/session/action-names';

const position = toPosition({ board: emptyBoard(15), rack: 'EEGPRS?' });
const play = (word, col = 7) => ({
  kind: 'play',
  score: 30,
  tiles: [...word].map((letter, index) => ({ row: 7, col: col + index, letter })),
});

test.each([
  ['another word', play('PEGS'), 'PEGS for 30'],
  ['another place', play('REPeG', 5), 'REPEG for 30, at row 8, column 6, across'],
  ['another square for the blank', play('RePEG'), 'REPEG for 30, with a blank for the E at row 8, column 9'],
  ['no blank', play('REPEG'), 'REPEG for 30, with no blank'],
])('the best play is told from the one played by %s', (_, best, words) => {
  expect(describeBest(position, best, play('REPeG'))).toBe(words);
});
