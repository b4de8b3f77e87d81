// Tells a file's two players apart. Programs and people put spaces in a nickname, give both players the same one, or
// write it otherwise in the turns than in the header, so a nickname only narrows down whose a line can be.

import { GcgError, printable } from './gcg-error';
import { type EventFields, isTurn } from './parse-event';

/** This is 0 for `#player1`, and 1 for `#player2`. */
export type PlayerIndex = 0 | 1;

/** What follows `#player1` and `#player2`: a nickname and a full name, with nothing to mark where the first ends. */
export type Declarations = [string?, string?];

export type SignedEvent = EventFields & { readonly line: number; readonly nickname: string };

const BOTH: readonly PlayerIndex[] = [0, 1];

export const otherIndex = (player: PlayerIndex): PlayerIndex => (player === 0 ? 1 : 0);

const fold = (name: string): string => ` ${name.toLowerCase().replaceAll('_', ' ')} `;

/** The players whom a name fits best: as the start of their declaration, or else as any words of it. */
export function playersNamed(declared: Readonly<Declarations>, name: string): PlayerIndex[] {
  const exact = BOTH.filter((player) => `${declared[player] ?? ''} `.startsWith(`${name} `));
  return exact.length > 0 ? exact : BOTH.filter((player) => fold(declared[player] ?? '').includes(fold(name)));
}

/** Where a file does not declare its players, they are numbered as they appear. */
export function withUndeclared(declared: Readonly<Declarations>, events: readonly SignedEvent[]): [string, string] {
  const all: Declarations = [...declared];
  for (const { nickname, line } of events) {
    if (playersNamed(declared, nickname).length > 0 || all.includes(nickname)) continue;
    const free = BOTH.find((player) => all[player] === undefined);
    if (free === undefined) throw new GcgError('gcg-broken', line, 'The turn is by neither of the two players.');
    all[free] = nickname;
  }
  return [all[0] ?? 'Player 1', all[1] ?? 'Player 2'];
}

/** Where a nickname fits both players, the turns alternate, and any other line is of the player whose total it fits. */
export function withPlayers<Event extends SignedEvent>(
  declared: Readonly<Declarations>,
  events: readonly Event[],
): (Event & { readonly player: PlayerIndex })[] {
  const fits = events.map(({ nickname }) => playersNamed(declared, nickname));
  const totals = [0, 0];
  // The first line that is plainly one player's tells who began.
  const turns = fits.filter((_, index) => isTurn(events[index]));
  const plain = turns.findIndex((players) => players.length === 1);
  let mover: PlayerIndex = plain >= 0 && turns[plain][0] !== plain % 2 ? 0 : 1;
  return events.map((event, index) => {
    const likely = isTurn(event) ? [otherIndex(mover)] : [mover, otherIndex(mover)];
    const byOrder = likely.find((player) => totals[player] + event.points === event.total) ?? likely[0];
    const player = fits[index].length === 1 ? fits[index][0] : byOrder;
    if (isTurn(event)) mover = player;
    totals[player] = event.total;
    return { ...event, player };
  });
}

/** The players as a person would know them: by their full names, else by their nicknames, else by who began. */
export function namesOf(
  declared: readonly [string, string],
  events: readonly (SignedEvent & { readonly player: PlayerIndex })[],
): readonly [string, string] {
  const nicknames = BOTH.map(
    (player) => events.find((event) => event.player === player)?.nickname ?? declared[player].split(' ')[0],
  );
  const fullNames = BOTH.map((player) => {
    const start = `${nicknames[player]} `;
    return declared[player].startsWith(start) ? declared[player].slice(start.length) : nicknames[player];
  });
  const byOrder = BOTH.map(
    (player) => `${printable(fullNames[player])} (moved ${player === (events[0]?.player ?? 0) ? 'first' : 'second'})`,
  );
  const [first, second] =
    [fullNames.map(printable), nicknames.map(printable)].find(([a, b]) => fold(a) !== fold(b)) ?? byOrder;
  return [first, second];
}
