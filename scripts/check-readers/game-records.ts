// Replays real games to their boards: node scripts/run.mjs scripts/check-readers/game-records.ts DATA_FOLDER
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runsOn, spell } from '@/game/board';
import { parseGames, type RecordedGame } from '@/reading/game-object/ask';
import { summariseGame } from '@/reading/game-object/extract';
import { replay } from '@/reading/game-object/replay';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Give the folder that holds move-logs.jsonl and game-object.json.');
const read = (name: string): string => readFileSync(join(folder, name), 'utf8');

/** Passes a game through the same steps as on its way from the page's script world to the reader. */
const receive = (game: unknown): RecordedGame | undefined => parseGames(JSON.stringify([summariseGame(game)]))[0];

const logs: { id: string; board: string[] }[] = read('move-logs.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const wrong = logs.filter((log) => replay(receive(log)?.moves ?? [], log.board.length)?.join() !== log.board.join());
for (const { id } of wrong) console.log(`${id} does not replay to its board`);

const objectText = read('game-object.json');
const { moves, current_move_user_id: player } = JSON.parse(objectText).data;
const recordedWords: string[] = moves.flatMap(({ words }: { words: string[] }) => words);
const { [player]: mine, ...theirs } = moves.at(-1).data.scores;
// The real object is known only by its text form.
const game = receive({ toJSON: () => objectText });
const words = runsOn(replay(game?.moves ?? [], 15) ?? []).map(spell);
const isObjectRead =
  words.sort().join() ===
    recordedWords
      .map((word) => word.toUpperCase())
      .sort()
      .join() && game?.scores?.join() === [mine, ...Object.values(theirs)].join();

console.log(
  `${logs.length - wrong.length} of ${logs.length} games replayed; the game object is ${isObjectRead ? 'read' : 'misread'} as ${words.join(', ')} at ${game?.scores?.join(' to ')}`,
);
process.exitCode = logs.length > 0 && wrong.length === 0 && isObjectRead ? 0 : 1;
