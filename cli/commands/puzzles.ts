import { parseArgs } from 'node:util';
import { type Action, formatAction, isSameAction } from '@/game/move';
import type { Rating } from '@/game/record';
import { entriesToReview, isPuzzle, type TurnToReview, turnToReview } from '@/game/review';
import { solvesPuzzle } from '@/protocol/about-as-good';
import { MOST_COMPARED } from '@/protocol/comparison';
import type { Engine } from '@/workers/engine';
import { formsSlur } from '../engine/avoid-slurs';
import type { Dictionary } from '../engine/dictionary';
import { withEngine } from '../engine/node-engine';
import { reviewEntry } from '../engine/review-entry';
import { readGameFile } from '../game-file';
import { MS_OPTION, parseMs } from '../options';
import { UsageError } from '../usage-error';

/** A turn that is further behind the best than this by equity is not played out. */
const MOST_EQUITY_BEHIND = 8;

/** The best turn, and then those that would also solve the puzzle in the panel. */
async function answersTo(engine: Engine, turn: TurnToReview, rating: Rating, ms: number): Promise<Action[]> {
  const { position, action: played, scorelessTurns } = turn;
  const { suggestions } = await engine.advise({
    position,
    ranking: rating.ranking,
    limit: MOST_COMPARED - 1,
    scorelessTurns,
  });
  const rivals = suggestions
    .filter(({ equity }) => equity >= suggestions[0].equity - MOST_EQUITY_BEHIND)
    .map(({ action }) => action)
    .filter(
      (action) => ![played, rating.best].some((one) => isSameAction(one, action)) && !formsSlur(position, [action]),
    );
  if (rivals.length === 0) return [rating.best];
  const [best, ...others] = await engine.compare({ position, scorelessTurns, actions: [rating.best, ...rivals], ms });
  return [best, ...others.filter((other) => solvesPuzzle(other, best, rating.ranking))].map(({ action }) => action);
}

export async function run(args: string[], dictionary: Dictionary): Promise<void> {
  const { positionals: files, values } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...MS_OPTION, me: { type: 'string' } },
  });
  if (files.length === 0) throw new UsageError('puzzles takes one file or more.');
  const ms = parseMs(values.ms);
  // A file that is refused stops the command before the long work begins.
  const games = [];
  for (const file of files) games.push({ file, entries: entriesToReview(await readGameFile(file, values.me)) });
  const ownTurns = games.flatMap(({ file, entries }) =>
    entries.filter(({ entry }) => entry.kind === 'turn' && entry.by === 'me').map((entry) => ({ file, entry })),
  );
  await withEngine(dictionary, async (engine) => {
    for (const { file, entry } of ownTurns) {
      const turn = turnToReview(entry);
      const rating = (await reviewEntry(engine, dictionary, entry, ms))?.rating;
      if (!turn || !rating || !isPuzzle(rating)) continue;
      const { rules, board, premiums, rack, scores, turnsLeft } = turn.position;
      const answers = (await answersTo(engine, turn, rating, ms)).map(formatAction);
      const position = { rules, board, premiums, rack, scores, turnsLeft };
      const played = formatAction(turn.action).trim();
      console.log(JSON.stringify({ file, turn: entry.index + 1, ...position, played, loss: rating.loss, answers }));
    }
  });
}
