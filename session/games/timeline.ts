/**
 * Works out a game's turns and scores from its seen positions. A history is one chain of accounts, from the first
 * position on. All likely histories are carried forward, since a later position often rules one out. In the end only
 * what the likely ones agree on is reported, so that a score is known or unknown and never a guess.
 */

import { formatAction, scoreOf } from '@/game/move';
import type { Scores } from '@/game/position';
import { otherPlayer, PLAYERS, type Player } from '@/game/record';
import type { RememberedGame, SeenPosition } from '@/protocol/remembered-game';
import { range } from '@/utils/statistics';
import { accountsAt, MAX_COST } from './accounts';
import { type Account, PASS_COST, type Turn } from './explain';
import { isOverAt } from './game-end';

/** What is known of the way to one position, and of how the game stands there. */
export interface Step {
  readonly turns: readonly Turn[];
  /** False where further turns, which are not known, follow these. */
  readonly isWhole: boolean;
  /** Without what the racks left add or cost at the game's end. */
  readonly scores: Scores | null;
  readonly turn: Player | null;
}

interface History {
  readonly steps: readonly Step[];
  readonly scores: Scores | null;
  readonly turn: Player;
  readonly cost: number;
}

/** Another history gives exactly the scores that the game shows. */
const OTHER_SCORES_COST = 3;
/** Histories this near to the cheapest must agree on whatever is reported. */
const DOUBT_MARGIN = 1.5;
const TIE_MARGIN = 0.5;
/** Histories this near to the cheapest are carried on. */
const KEEP_MARGIN = 3;
const MAX_HISTORIES = 32;

const passBy = (by: Player): Turn => ({ by, action: { kind: 'pass' } });
const keyOf = (turn?: Turn): string => (turn ? `${turn.by} ${formatAction(turn.action)}` : '');
const leastCost = (histories: readonly History[]): number => Math.min(...histories.map(({ cost }) => cost));

function within(margin: number, histories: readonly History[]): History[] {
  const least = leastCost(histories);
  return histories.filter(({ cost }) => cost - least < margin);
}

export function scoresAfter(scores: Scores, turns: readonly Turn[], sign = 1): Scores {
  const [mine, theirs] = PLAYERS.map((player) =>
    turns.reduce((total, { by, action }) => total + (by === player ? scoreOf(action) : 0), 0),
  );
  return [scores[0] + sign * mine, scores[1] + sign * theirs];
}

function agreedStep(a: Step, b: Step): Step {
  if (a === b) return a;
  const differs = a.turns.findIndex((turn, index) => keyOf(turn) !== keyOf(b.turns[index]));
  return {
    turns: differs < 0 ? a.turns : a.turns.slice(0, differs),
    isWhole: a.isWhole && b.isWhole && differs < 0 && a.turns.length === b.turns.length,
    scores: String(a.scores) === String(b.scores) ? a.scores : null,
    turn: a.turn === b.turn ? a.turn : null,
  };
}

function agreedSteps(histories: readonly History[]): readonly Step[] {
  return within(DOUBT_MARGIN, histories)
    .map(({ steps }) => steps)
    .reduce((agreed, steps) => agreed.map((step, index) => agreedStep(step, steps[index])));
}

/**
 * A pass changes nothing on the board, so one is put in wherever the order of turns needs it. Of the passes that were
 * seen, the first may have been only a header that lagged behind the board, and the order of turns tells.
 */
function extend(history: History, account: Account, position: SeenPosition, statedTurn: Player | undefined): History {
  const [first] = account.turns;
  const turns = [...(first && first.by !== history.turn ? [passBy(history.turn)] : []), ...account.turns];
  const unseenPasses = turns.length - account.turns.length;
  const sureTurns = unseenPasses + account.sureTurns;
  const isWhole = sureTurns === turns.length;
  const next = turns.length > 0 ? otherPlayer(turns[turns.length - 1].by) : history.turn;
  const turn = statedTurn ?? next;
  const { passes: seenPasses = 0, isUnscored, added } = position;
  const leastPasses = Number(turn !== next);
  const passes = Math.max(leastPasses, seenPasses - ((seenPasses + leastPasses) % 2));
  turns.push(...range(passes).map((count) => passBy(count % 2 === 0 ? next : otherPlayer(next))));
  const isScored = isWhole && !(isUnscored && added.length > 0);
  const scores = isScored && history.scores ? scoresAfter(history.scores, turns) : null;
  const step = { turns: isWhole ? turns : turns.slice(0, sureTurns), isWhole, scores, turn };
  const cost = history.cost + account.cost + PASS_COST * (unseenPasses + Math.max(0, passes - seenPasses));
  return { steps: [...history.steps, step], scores, turn, cost };
}

function afterUnseenTurns(histories: readonly History[], statedTurn: Player | undefined): History[] {
  const steps = agreedSteps(histories);
  return (statedTurn ? [statedTurn] : PLAYERS).map((turn) => ({
    steps: [...steps, { turns: [], isWhole: false, scores: null, turn }],
    scores: null,
    turn,
    cost: 0,
  }));
}

/** Scores that were typed or read start the count again. */
function withStatedScores(
  histories: readonly History[],
  { typedScores, readScores }: SeenPosition,
): readonly History[] {
  const scores = typedScores ?? readScores;
  if (!scores) return histories;
  const agrees = (history: History): boolean => String(history.scores) === String(scores);
  const penalty = histories.some(agrees) ? OTHER_SCORES_COST : 0;
  return histories.map((history) => ({
    ...history,
    steps: history.steps.with(-1, { ...history.steps[history.steps.length - 1], scores }),
    scores,
    cost: history.cost + (agrees(history) ? 0 : penalty),
  }));
}

/** Histories with the same scores and the same player to move have the same future. */
function mergeAlike(histories: readonly History[]): History[] {
  const keyOfHistory = ({ turn, scores }: History): string => `${turn} ${scores}`;
  return [...new Set(histories.map(keyOfHistory))].map((key) => {
    const alike = histories.filter((history) => keyOfHistory(history) === key);
    return { ...alike[0], steps: agreedSteps(alike), cost: leastCost(alike) };
  });
}

/** One step for each of the game's positions. */
export function timelineOf(game: RememberedGame): readonly Step[] {
  let histories: History[] = PLAYERS.map((turn) => ({ steps: [], scores: [0, 0], turn, cost: 0 }));
  for (const [index, position] of game.positions.entries()) {
    const isOver = isOverAt({ game, index });
    const turn = isOver && !position.passes ? undefined : position.turn;
    const accounts = accountsAt(game, index);
    let next: readonly History[] = histories.flatMap((history) =>
      accounts.map((account) => extend(history, account, position, turn)),
    );
    // Without a new tile nobody has scored, however odd the turns were.
    const limit = position.added.length > 0 ? MAX_COST : Number.MAX_VALUE;
    if (leastCost(next) - leastCost(histories) > limit) next = afterUnseenTurns(histories, turn);
    if (!isOver) next = withStatedScores(next, position);
    histories = mergeAlike(within(KEEP_MARGIN, next));
    // Later turns may tell who opened. Between equally likely later histories they would only tip the scales.
    const isTied = index > 0 && new Set(within(TIE_MARGIN, histories).map(({ scores }) => String(scores))).size > 1;
    if (isTied || histories.length > MAX_HISTORIES)
      histories = mergeAlike(histories.map((one) => ({ ...one, scores: null })));
  }
  return agreedSteps(histories);
}
