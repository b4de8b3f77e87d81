// Tells a file's two players apart. Programs and people put spaces in a nickname, give both players the same one, or
// write it otherwise in the turns than in the header, so a nickname only narrows down whose a line can be.

import { GcgError, printable } from './gcg-error';
import { type EventFields, isTurn, pointsMeant } from './parse-event';

/** This is 0 for `#player1`, and 1 for `#player2`. */
export type PlayerIndex = 0 | 1;

/** What follows `#player1` and `#player2`: a nickname and a full name, with nothing to mark where the first ends. */
export type Declarations = [string?, string?];

export type SignedEvent = EventFields & { readonly line: number; readonly nickname: string };

const BOTH: readonly PlayerIndex[] = [0, 1];

const otherIndex = (player: PlayerIndex): PlayerIndex => (player === 0 ? 1 : 0);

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
  const [first = 'Player 1', second] = all;
  // Where a single nickname has several turns, it is that of both players.
  return [first, second ?? (events.filter(isTurn).length > 1 ? first : 'Player 2')];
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
    const byOrder =
      likely.find((player) => totals[player] + pointsMeant(event, totals[player]) === event.total) ?? likely[0];
    const player = fits[index].length === 1 ? fits[index][0] : byOrder;
    if (isTurn(event)) mover = player;
    totals[player] = event.total;
    return { ...event, player };
  });
}

function nameOf(declaration: string, nickname: string = declaration.split(' ')[0]): string {
  const fullName = declaration.startsWith(`${nickname} `) ? declaration.slice(nickname.length + 1) : nickname;
  return printable(fold(fullName).includes(fold(nickname)) ? fullName : `${fullName} (${nickname})`);
}

/** The players as a person would know them. Where their names are alike, who began tells them apart. */
export function namesOf(
  declared: readonly [string, string],
  events: readonly (SignedEvent & { readonly player: PlayerIndex })[],
): readonly [string, string] {
  const [first, second] = BOTH.map((player) =>
    nameOf(declared[player], events.find((event) => event.player === player)?.nickname),
  );
  if (fold(first) !== fold(second)) return [first, second];
  const order = events[0]?.player === 1 ? ['second', 'first'] : ['first', 'second'];
  return [`${first} (moved ${order[0]})`, `${second} (moved ${order[1]})`];
}
