import { parseArgs } from 'node:util';
import { FileError, namingFile } from '@/dict/import/file-error';
import { parseLines } from '@/game/gcg/parse-lines';
import { namesOf, type PlayerIndex, playersNamed } from '@/game/gcg/players';
import { type GcgResult, MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import { formatAction, formatMove, formatTiles } from '@/game/move';
import { type GameRecord, turnsOf } from '@/game/record';
import { type ReviewedEntry, reviewGame, scoreNoteOf } from '@/game/review';
import type { BoardWithPremiums } from '@/game/scorer';
import { avoidSlurs } from '../engine/avoid-slurs';
import type { Dictionary } from '../engine/dictionary';
import { withEngine } from '../engine/node-engine';
import { readInputFile } from '../input-file';
import { MS_OPTION, parseMs } from '../options';
import { UsageError } from '../usage-error';

function checkSize(byteCount: number): void {
  if (byteCount > MAX_GCG_BYTES)
    throw new FileError(`is too large for one game: the limit is ${MAX_GCG_BYTES / 1e6} MB.`);
}

function playerCalled(name: string, bytes: Uint8Array): PlayerIndex {
  if (name === '1' || name === '2') return name === '1' ? 0 : 1;
  const { declared, events } = parseLines(bytes);
  const names = namesOf(declared, events);
  const players = names.includes(name) ? playersNamed(names, name) : playersNamed(declared, name.normalize());
  if (players.length === 1) return players[0];
  const fault = players.length === 0 ? 'neither player' : 'both players';
  throw new UsageError(`--me "${name}" fits ${fault}. Give 1 for ${names[0]}, or 2 for ${names[1]}.`);
}

function readOrRefuse(bytes: Uint8Array, me?: PlayerIndex): GcgResult & { ok: true } {
  const result = readGcg(bytes, me);
  if (!result.ok) throw new FileError(`cannot be reviewed. ${result.problem.message}`);
  return result;
}

async function readRecord(file: string, me: string | undefined): Promise<GameRecord> {
  const bytes = await readInputFile(file, checkSize);
  // A name can be looked up only in a file that is sound.
  const { record, players } = readOrRefuse(bytes);
  if (me !== undefined) return readOrRefuse(bytes, playerCalled(me, bytes)).record;
  if (players)
    console.error(`The file does not say who "me" is, so ${players[0]} is taken. For ${players[1]}, add --me 2.`);
  return record;
}

function lineOf({ index, entry, rating }: ReviewedEntry, before: BoardWithPremiums): object {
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
  const record = await namingFile(file, () => readRecord(file, values.me));
  const turns = turnsOf(record);
  await withEngine(dictionary, async (engine) => {
    const review = reviewGame(record, (position, action, scorelessTurns) =>
      avoidSlurs(engine, dictionary, position, () =>
        engine.rate({ position, action, ranking: 'equity', ms, scorelessTurns }),
      ),
    );
    for await (const reviewed of review) {
      const line = lineOf(reviewed, { ...record, board: turns[reviewed.index].board });
      const isLast = reviewed.index === turns.length - 1;
      console.log(
        JSON.stringify(isLast ? { ...line, timePenalties: record.timePenalties, result: record.finalScores } : line),
      );
    }
  });
}
