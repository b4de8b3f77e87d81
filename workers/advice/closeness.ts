// Ranks plays by how well they keep the game near level. The opponent's usual score says what lead to aim for: a strong
// opponent wears a lead down, while a weak one leaves the player to go out and collect for their rack. A play is then
// worth most where it brings that lead about, and is one that a person would choose. The figures are tuned by play against
// opponents of three strengths.

import { countBits } from '@/dict/word-graph';
import { tilesOn } from '@/game/board';
import type { Position, Scores } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { faceValue, hasLastTurns } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { BLANK_TILE } from '../search/rack';
import type { Rank } from './play-values';
import type { SearchedPosition } from './searched-position';

/** A turn of each player lays about this many tiles. */
const TILES_A_ROUND = 8;
/** The opponent is first taken to have scored this much a turn, for this many turns. */
const ASSUMED = { score: 20, turns: 2 };
/** Against this usual score, the aim is a level game. It starts low, since a lead is easier to give up than to gain. */
const EVEN_SCORE = { atFirst: 16, atLast: 25 };
/** The lead aimed for, by how far the opponent's usual score is above the even one. */
const AIM = { perPoint: 9, least: -40, most: 70 };
/** Between these numbers of points wanted, a strong play comes to matter more than a natural one. */
const EFFORT = { from: 12, to: 42 };
/** Everyday words make less of a good rack than equity expects. */
const SHARE_OF_KEPT_VALUE = 0.65;

/** By the main word's length. */
const COST_OF_SHORTNESS = [0, 0, 8, 2, 1];
const COST_OF_A_BLANK = 22;
/** Cheap plays would otherwise leave a rack of nothing but high tiles. */
const COST_OF_A_POINT_KEPT = 0.5;
/** Unless the player is well behind, long words and high tiles would score too much, so they count for less. */
const SHARE_OF_COSTS_WHEN_LEVEL = 0.3;
const WELL_BEHIND = 10;

/** What the last tiles gain on a weak opponent's, however cheaply they are played. */
const STILL_TO_GAIN = 8;

/** The share of the best last reply that a weak opponent is taken to make. */
const SHARE_OF_A_WEAK_REPLY = 0.5;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export function scoresOf({ scores }: Position): Scores {
  if (!scores) throw new Error('Keeping the game close needs both scores.');
  return scores;
}

function leadOf(position: Position): number {
  const [mine, theirs] = scoresOf(position);
  return mine - theirs;
}

export const isWellBehind = (position: Position): boolean => leadOf(position) <= -WELL_BEHIND;

/** How many points a turn the opponent makes above the even score. */
function strengthOf(position: Position, bagSize: number): number {
  const [, theirs] = scoresOf(position);
  const laid = tilesOn(position.board).length;
  const usualScore = (theirs + ASSUMED.score * ASSUMED.turns) / (laid / TILES_A_ROUND + ASSUMED.turns);
  const progress = laid / (laid + bagSize);
  return usualScore - (EVEN_SCORE.atFirst + progress * (EVEN_SCORE.atLast - EVEN_SCORE.atFirst));
}

/** How unlike a person's choice each play is, in points. */
function oddnessIn({ buffers: { moves, rack }, position }: SearchedPosition): Rank {
  const share = isWellBehind(position) ? 1 : SHARE_OF_COSTS_WHEN_LEVEL;
  return (move) => {
    const kept = moves.kept(move);
    const shortness = COST_OF_SHORTNESS[moves.length(move)] ?? 0;
    const hoarding = COST_OF_A_POINT_KEPT * (rack.points[kept] - countBits(kept));
    return share * (shortness + hoarding) + COST_OF_A_BLANK * countBits(rack.slotsOf[BLANK_TILE] & ~kept);
  };
}

/** With an empty bag, the aim is the final margin itself. */
function rankAtTheEnd(searched: SearchedPosition, strength: number): Rank {
  const { buffers, position, values } = searched;
  const lead = leadOf(position);
  const oddness = oddnessIn(searched);
  const theirRack = faceValue(rulesOf(position), unseenTiles(position));
  return (move) => {
    // The guess is the gain to the end of the game. It is exact for going out, and otherwise expects a good reply.
    if (strength > 0 || buffers.moves.kept(move) === 0) return -Math.abs(lead + values.guess(move));
    // A weak opponent is likely to be caught with half of their rack, which counts double.
    return -Math.abs(lead + buffers.moves.score(move) + theirRack + STILL_TO_GAIN) - oddness(move);
  };
}

/** The same where nobody goes out, so that only the opponent's last turn can follow. */
function rankLastTurn({ buffers: { moves }, position, values }: SearchedPosition, strength: number): Rank {
  const lead = leadOf(position);
  const share = strength > 0 ? 1 : SHARE_OF_A_WEAK_REPLY;
  return (move) => -Math.abs(lead + moves.score(move) - share * (moves.score(move) - values.guess(move)));
}

export function rankByCloseness(searched: SearchedPosition): Rank {
  const { buffers, evaluator, position, values } = searched;
  const { bagSize, rules } = evaluator.unseen;
  const strength = strengthOf(position, bagSize);
  if (bagSize === 0) return (hasLastTurns(rules) ? rankLastTurn : rankAtTheEnd)(searched, strength);
  // Only a player who will collect for the opponent's rack can afford to aim behind.
  const wanted = clamp(AIM.perPoint * strength, hasLastTurns(rules) ? 0 : AIM.least, AIM.most) - leadOf(position);
  const effort = clamp((wanted - EFFORT.from) / (EFFORT.to - EFFORT.from), 0, 1);
  const oddness = oddnessIn(searched);
  return (move) => {
    const score = buffers.moves.score(move);
    const keptValue = SHARE_OF_KEPT_VALUE * (values.guess(move) - score);
    return effort * keptValue - (1 - effort) * oddness(move) - Math.abs(wanted - score);
  };
}
