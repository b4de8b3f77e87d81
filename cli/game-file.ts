import { FileError, namingFile } from '@/dict/import/file-error';
import { parseLines } from '@/game/gcg/parse-lines';
import { namesOf, type PlayerIndex, playersNamed } from '@/game/gcg/players';
import { type GcgResult, MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import type { GameRecord } from '@/game/record';
import { readInputFile } from './input-file';
import { UsageError } from './usage-error';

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
    console.error(`${file} does not say who "me" is, so ${players[0]} is taken. For ${players[1]}, add --me 2.`);
  return record;
}

/** `me` is a player's name, or 1 or 2. */
export const readGameFile = (file: string, me: string | undefined): Promise<GameRecord> =>
  namingFile(file, () => readRecord(file, me));
