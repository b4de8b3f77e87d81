import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { formatAction, parseAction } from '@/game/move';
import { placementProblem } from '@/game/placement';

const cat = emptyBoard(15).with(7, '......CAT......');

test.each([
  ['7,5,S;7,9,s', cat, undefined],
  ['8,7,T', cat, undefined],
  ['7,7,A;8,7,T', emptyBoard(15), undefined],
  ['7,9,S;8,8,A', cat, 'not-in-line'],
  ['7,9,S;7,11,A', cat, 'gap-in-line'],
  ['0,0,A;0,1,T', cat, 'not-joined'],
  ['0,0,A;0,1,T', emptyBoard(15), 'not-joined'],
  ['7,7,A', emptyBoard(15), 'too-short'],
  ['7,8,S', cat, 'occupied-square'],
  ['7,9,S;7,9,A', cat, 'occupied-square'],
  ['7,15,S', cat, 'off-the-board'],
  ['7,5,S;7,9,S', cat, 'not-in-rack'],
  ['7,5,s;7,9,s', cat, 'not-in-rack'],
])('placing %s (case %#)', (move, board, code) => {
  expect(placementProblem(board, 'AST?', parseAction(move).action.tiles)?.code).toBe(code);
});

test('the move notation is read as it is written, and nothing else is', () => {
  for (const text of ['7,7,C;7,8,a 5', 'swap QU?', 'pass']) expect(formatAction(parseAction(text).action)).toBe(text);
  expect(formatAction(parseAction(' 7,8,a; 7,7,C ').action)).toBe('7,7,C;7,8,a 0');
  for (const text of ['', 'swap', 'CAT', '7,7,C;', '7,-7,C', '7,7,? 5']) expect(parseAction(text)).toBeUndefined();
});
