import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { Action } from '@/game/move';
import type { Scores } from '@/game/position';
import { type GameRecord, PLAYERS, type RecordedTurn, withPoints } from '@/game/record';
import { BLANK, type RulesId } from '@/game/rules';
import { Match } from '@/practice/play/match';
import { rankPlays } from '@/practice/play/solver';
import { seededRandom } from '@/utils/random';

const { playable } = await loadBuiltInLexicon('everyday');

/**
 * A whole game under any rules, which the practice game referees. Now and then a play is challenged, off the board or
 * in vain, and a swap is known only by its count.
 */
export function matchRecord(rules: RulesId, seed: number, randomLayout = false): GameRecord {
  const random = seededRandom(seed);
  const match = new Match({ rules, seed, size: 15, randomLayout });
  const entries: RecordedTurn[] = [];
  let scores: Scores = [0, 0];
  let extra: Scores = [0, 0];
  while (!match.isOver) {
    const [by, rack] = [PLAYERS[match.mover], match.racks[match.mover]];
    // The plain solver is slow with a blank among many tiles.
    const [play] = rankPlays(playable, { ...match, rack: rack.includes(BLANK) ? rack.slice(0, 4) : rack });
    const chance = entries.at(-1)?.action.kind === 'play' && match.swapLimit > 1 ? random() : 1;
    let action: Action = play ? { kind: 'play', ...play } : { kind: 'pass' };
    let told: Partial<RecordedTurn> = {};
    if (chance < 0.2)
      [action, told] = [{ kind: 'pass' }, play && chance < 0.12 ? { withdrawn: play } : { isLostChallenge: true }];
    else if (chance < 0.3)
      [action, told] = [
        { kind: 'swap', tiles: rack.slice(0, 2) },
        { action: { kind: 'swap', tiles: '' }, swapCount: 2 },
      ];
    else if (chance < 0.45 && play) told = { challengePoints: withPoints([0, 0], by, 5) };
    const bonus = told.challengePoints ? 5 : 0;
    extra = withPoints(extra, by, bonus);
    scores = withPoints(scores, by, bonus + (action.kind === 'play' ? action.score : 0));
    match.take(action);
    entries.push({ kind: 'turn', by, rack, action, scores, ...told });
  }
  const finalScores: Scores = [match.scores[0] + extra[0], match.scores[1] + extra[1]];
  return { rules, premiums: match.premiums, entries, isOver: true, finalScores };
}
