import { parseArgs } from 'node:util';
import { FileError, namingFile } from '@/dict/import/file-error';
import { MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import { formatAction, formatTiles } from '@/game/move';
import type { GameRecord } from '@/game/record';
import { type ReviewedEntry, reviewGame } from '@/game/review';
import type { BuiltInDictionary } from '@/protocol/words';
import { avoidSlurs } from '../engine/avoid-slurs';
import { withEngine } from '../engine/node-engine';
import { readInputFile } from '../input-file';
import { MS_OPTION, parseMs } from '../options';
import { UsageError } from '../usage-error';

function checkSize(byteCount: number): void {
  if (byteCount > MAX_GCG_BYTES)
    throw new FileError(`is too large for one game: the limit is ${MAX_GCG_BYTES / 1e6} MB.`);
}

async function readRecord(file: string): Promise<GameRecord> {
  const result = readGcg(await readInputFile(file, checkSize));
  if (!result.ok) throw new FileError(`cannot be reviewed. ${result.problem.message}`);
  return result.record;
}

function lineOf({ index, entry, rating }: ReviewedEntry): object {
  const turn = entry.kind === 'turn' ? entry : null;
  return {
    turn: index + 1,
    player: turn?.by ?? null,
    rack: turn?.rack ?? null,
    move: turn && formatAction(turn.action).trim(),
    best: rating && formatAction(rating.best),
    loss: rating?.loss ?? null,
    exact: rating?.exact ?? false,
    ranking: rating?.ranking ?? null,
    scores: entry.scores,
    ...(entry.kind === 'gap' && { gap: true, tiles: formatTiles(entry.tiles) }),
  };
}

export async function run(args: string[], dictionary: BuiltInDictionary): Promise<void> {
  const { positionals, values } = parseArgs({ args, allowPositionals: true, options: MS_OPTION });
  if (positionals.length !== 1) throw new UsageError('review takes one file.');
  const [file] = positionals;
  const ms = parseMs(values.ms);
  const record = await namingFile(file, () => readRecord(file));
  await withEngine(dictionary, async (engine) => {
    const review = reviewGame(record, (position, action, scorelessTurns) =>
      avoidSlurs(engine, dictionary, position, () =>
        engine.rate({ position, action, ranking: 'equity', ms, scorelessTurns }),
      ),
    );
    for await (const reviewed of review) console.log(JSON.stringify(lineOf(reviewed)));
  });
}
