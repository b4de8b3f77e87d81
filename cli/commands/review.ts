import { parseArgs } from 'node:util';
import { formatAction, formatMove, formatTiles } from '@/game/move';
import { turnsOf } from '@/game/record';
import { entriesToReview, type ReviewedEntry, scoreNoteOf } from '@/game/review';
import type { BoardWithPremiums } from '@/game/scorer';
import type { TurnReview } from '@/protocol/turn-review';
import { textOf, whyOf } from '@/session/review/why';
import type { Dictionary } from '../engine/dictionary';
import { withEngine } from '../engine/node-engine';
import { reviewEntry } from '../engine/review-entry';
import { readGameFile } from '../game-file';
import { MS_OPTION, parseMs } from '../options';
import { UsageError } from '../usage-error';

function lineOf(
  { index, entry, position }: ReviewedEntry,
  review: TurnReview | null,
  before: BoardWithPremiums,
): object {
  const rating = review?.rating ?? null;
  const why = position && review && whyOf(position, review, entry);
  const turn = entry.kind === 'turn' ? entry : null;
  return {
    turn: index + 1,
    rules: before.rules,
    player: turn?.by ?? null,
    rack: turn?.rack ?? null,
    move: turn && formatAction(turn.action).trim(),
    best: rating && formatAction(rating.best),
    loss: rating?.loss ?? null,
    exact: rating?.exact ?? false,
    ranking: rating?.ranking ?? null,
    why: why ? textOf(why) : undefined,
    scores: entry.scores,
    note: scoreNoteOf(before, entry),
    swapCount: turn?.swapCount,
    withdrawn: turn?.withdrawn && formatMove(turn.withdrawn),
    lostChallenge: turn?.isLostChallenge,
    challengePoints: turn?.challengePoints,
    ...(entry.kind === 'gap' && { gap: true, tiles: formatTiles(entry.tiles) }),
  };
}

export async function run(args: string[], dictionary: Dictionary): Promise<void> {
  const { positionals, values } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...MS_OPTION, me: { type: 'string' } },
  });
  if (positionals.length !== 1) throw new UsageError('review takes one file.');
  const [file] = positionals;
  const ms = parseMs(values.ms);
  const record = await readGameFile(file, values.me);
  const turns = turnsOf(record);
  await withEngine(dictionary, async (engine) => {
    for (const reviewed of entriesToReview(record)) {
      const review = await reviewEntry(engine, dictionary, reviewed, ms);
      const line = lineOf(reviewed, review, { ...record, board: turns[reviewed.index].board });
      const isLast = reviewed.index === turns.length - 1;
      console.log(
        JSON.stringify(isLast ? { ...line, timePenalties: record.timePenalties, result: record.finalScores } : line),
      );
    }
  });
}
