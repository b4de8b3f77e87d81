import { checkPosition } from '@/game/position';
import { type Reading, wholeRack } from '@/game/reading';
import type { ReaderName } from '@/protocol/read-status';
import { rememberLast } from '@/utils/memo';
import { askForGames, parseGames, type RecordedGame } from './game-object/ask';
import { checkAgainstNearestGame, matchScreen } from './game-object/match-screen';
import { createPendingTracker } from './pending-tiles';

/**
 * This is a reading with its pending tiles told from earlier readings, and made exact by the game object if possible.
 */
export interface RefinedReading {
  readonly reading: Reading;
  /** Says whether the game object was used, and why or why not. */
  readonly gameObject: { readonly isUsed: boolean; readonly outcome: string };
  /** The codes of the problems that the gate finds. */
  readonly faults: readonly string[];
}

export type Refiner = (reader: ReaderName, reading: Reading) => RefinedReading;

/** The game object is asked again at this interval, since it may lag behind the screen and a pass changes no tile. */
const ASK_EVERY_MS = 1000;
/** Asking takes about this share of a core at most, however many games the player has. */
const ASKING_SHARE = 0.002;

function faultsOf(reading: Reading): string[] {
  const verdict = checkPosition({ ...reading, rack: wholeRack(reading) ?? '' });
  return verdict.ok ? [] : verdict.problems.map(({ code }) => code);
}

function createReaderRefiner(
  currentGames: (isNeededNow: boolean) => RecordedGame[] | null,
): (reading: Reading) => RefinedReading {
  const track = rememberLast(createPendingTracker());
  let earlierRack: string | null = null;
  let lastSeen: Reading | undefined;
  const refine = rememberLast((screen: Reading, games: RecordedGame[] | null): RefinedReading => {
    const exact = games && matchScreen(games, screen, earlierRack);
    const isUsed = Boolean(exact && faultsOf(exact).length === 0);
    const reading = exact && isUsed ? exact : checkAgainstNearestGame(games ?? [], screen);
    earlierRack = wholeRack(reading);
    const outcome = games ? `${isUsed ? 'one' : 'none'} of ${games.length} games matches the screen` : 'no game object';
    return { reading, gameObject: { isUsed, outcome }, faults: faultsOf(reading) };
  });
  return (seen) => {
    const games = currentGames(seen !== lastSeen);
    lastSeen = seen;
    return refine(track(seen), games);
  };
}

/** Each reader has a history of its own, since two of them may be reading different boards. */
export function createRefiner(pollAgainIn: (milliseconds: number) => void): Refiner {
  const parse = rememberLast((answer: string | null) => (answer === null ? null : parseGames(answer)));
  let games: RecordedGame[] | null = null;
  let dueAt = 0;
  const currentGames = (isNeededNow: boolean): RecordedGame[] | null => {
    const now = performance.now();
    if (isNeededNow || now >= dueAt) {
      const answer = askForGames();
      dueAt = now + Math.min(5 * ASK_EVERY_MS, Math.max(ASK_EVERY_MS, (performance.now() - now) / ASKING_SHARE));
      games = parse(answer);
    }
    if (games) pollAgainIn(dueAt - now);
    return games;
  };

  const refiners = new Map<ReaderName, (reading: Reading) => RefinedReading>();
  return (reader, reading) => {
    const refine = refiners.get(reader) ?? createReaderRefiner(currentGames);
    refiners.set(reader, refine);
    return refine(reading);
  };
}
