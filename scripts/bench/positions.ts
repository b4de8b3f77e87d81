import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Position, toPosition } from '@/game/position';
import { projectRoot } from '@/utils/project-root';

export interface PositionSets {
  /** Self-play positions on the 15-row board, and positions with both blanks on the rack. */
  readonly classic: readonly Position[];
  readonly blanks: readonly Position[];
  readonly endgames: readonly Position[];
}

function readPositions(path: string, idStart = ''): Position[] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines
    .map((line) => JSON.parse(line))
    .filter(({ id }) => id.startsWith(idStart))
    .map(toPosition);
}

/** From a folder of reference data, or else from the sample of it among the test fixtures. */
export function loadPositions(folder?: string): PositionSets {
  const fixtures = join(projectRoot, 'tests', 'fixtures');
  const read = (set: string): Position[] =>
    folder ? readPositions(join(folder, `moves-${set}.jsonl`)) : readPositions(join(fixtures, 'moves.jsonl'), set);
  return {
    classic: read('classic'),
    blanks: read('blanks'),
    endgames: readPositions(join(folder ?? fixtures, 'endgames.jsonl')),
  };
}
