import { expect, test } from 'vitest';
import { hasWord } from '@/dict/word-graph';
import { withTiles } from '@/game/board';
import { tilesOf } from '@/game/move';
import { placementProblem } from '@/game/placement';
import { toPosition } from '@/game/position';
import { holdsAll, rackTiles } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { unseenTiles } from '@/game/unseen';
import { boardWith, ENDGAME, HAZE, MIDGAME } from '@/tests/support/boards';
import { engineForPlayouts } from '@/tests/support/local-engine';
import { readFixture, standard } from '@/tests/support/positions';
import { across, down } from '@/tests/support/test-session';
import { sum } from '@/utils/statistics';
import { sumUpReplies } from '@/workers/compare/sum-up-replies';

const play = (tiles) => ({ kind: 'play', tiles, score: 0 });
const PASS = { kind: 'pass' };
/** The playouts stop at their count long before this. */
const ms = 30_000;

test('replies are summed up over every deal, those with no play too', () => {
  const [small, bingo] = [
    { tiles: across(0, 0, 'AT'), score: 10 },
    { tiles: across(0, 1, 'RETAINS'), score: 80 },
  ];
  const replies = sumUpReplies([...Array(7).fill(small), bingo, undefined, undefined]);
  expect(replies).toMatchObject({ meanScore: 15, bingoChance: 0.1, highScore: 80, worst: bingo });
  expect(replies.likeliest).toEqual([
    { move: small, share: 0.7 },
    { move: bingo, share: 0.1 },
  ]);
  expect(replies.heat.slice(0, 2)).toEqual([
    { row: 0, col: 0, share: 0.7, points: 7 },
    { row: 0, col: 1, share: 0.8, points: 15 },
  ]);
});

test('any turns get values on one scale, in their order, and replies that can be made after them', async () => {
  const position = toPosition(MIDGAME);
  const actions = [PASS, play(HAZE), play(down(8, 13, 'ZH')), { kind: 'swap', tiles: 'UZ' }];
  const turns = await engineForPlayouts(standard).compare({ position, actions, ms, withReplies: true });
  expect(turns.map(({ action, unknownWords }) => [action.kind, action.score, unknownWords])).toEqual([
    ['pass', undefined, []],
    ['play', 58, []],
    ['play', expect.any(Number), ['ZHN']],
    ['swap', undefined, []],
  ]);
  expect(turns.map(({ value }) => value < turns[1].value - 20)).toEqual([true, false, true, true]);
  for (const { action, replies } of turns) {
    const after = { ...position, board: withTiles(position.board, tilesOf(action)) };
    for (const { tiles, score } of [...replies.likeliest.map(({ move }) => move), replies.worst]) {
      const scored = scorePlay(after, tiles);
      expect([placementProblem(after.board, null, tiles), scored.score]).toEqual([undefined, score]);
      expect(holdsAll(unseenTiles(position), rackTiles(tiles))).toBe(true);
      expect(scored.words.filter(({ word }) => !hasWord(standard.playable, word))).toEqual([]);
    }
    expect(replies.heat.filter(({ row, col }) => after.board[row][col] !== '.')).toEqual([]);
  }
});

test('a play that opens a triple word names its square, and the replies score there', async () => {
  const position = toPosition({ board: boardWith('CAT'), rack: 'AEELRSU' });
  const actions = [play(down(3, 10, 'EARLS')), play(down(8, 9, 'EA'))];
  const [open, closed] = await engineForPlayouts(standard).compare({ position, actions, ms, withReplies: true });
  expect([open.opens, closed.opens]).toEqual(['T', undefined]);
  const pointsAt = ({ replies }) =>
    sum(
      replies.heat
        .filter((hot) => open.openedSquares.some(({ row, col }) => row === hot.row && col === hot.col))
        .map(({ points }) => points),
    );
  expect(open.openedSquares.map(({ row, col }) => position.premiums[row][col])).toEqual(
    open.openedSquares.map(() => 'T'),
  );
  expect(pointsAt(open)).toBeGreaterThan(pointsAt(closed) + 10);
  expect(open.replies.meanScore).toBeGreaterThan(closed.replies.meanScore + 5);
});

test.each(['endgames', 'endgames-rules'])(
  'in %s a turn has its proved value, and a line that can be played',
  async (name) => {
    const engine = engineForPlayouts(standard);
    for (const { value, ...setup } of readFixture(name).filter((_, index) => index % 4 === 0)) {
      const position = toPosition(setup);
      const { best } = await engine.rate({ position, action: PASS, ranking: 'equity', ms });
      const [turn] = await engine.compare({ position, actions: [best], ms, withReplies: true });
      expect([turn.value, turn.replies]).toEqual([value, undefined]);
      const [reply] = turn.line;
      if (reply?.kind === 'play')
        expect(
          placementProblem(withTiles(position.board, tilesOf(best)), unseenTiles(position), reply.tiles),
        ).toBeUndefined();
    }
  },
);

test('a turn that cannot be made is refused with its cause', async () => {
  const query = { position: toPosition(ENDGAME), actions: [{ kind: 'swap', tiles: ENDGAME.rack[0] }], ms };
  await expect(engineForPlayouts(standard).compare(query)).rejects.toThrow('too few for this swap');
});
