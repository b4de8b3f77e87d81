import type { Board } from '@/game/board';
import { RULES } from '@/game/rule-sets';
import { DEFAULT_RULES, defaultLayoutFor, RULES_IDS, type RulesId } from '@/game/rules';

/** The ways in which the practice game can build its page, each with its name in the menu. */
export const CLIENTS = {
  web: 'Known canvas',
  canvas: 'Anonymous canvas',
  'canvas-only': 'Rack in the canvas',
  webgl: 'WebGL canvas',
  tainted: 'Tainted canvas',
  older: 'Older client',
  grid: 'Anonymous table',
  layers: 'Tiles in a layer',
} as const;
export type Client = keyof typeof CLIENTS;

export interface PracticeOptions {
  /** Fixes the bag's order and the opponent's choices. */
  readonly seed: number;
  readonly rules: RulesId;
  /** The number of rows, which is 15 or 11. */
  readonly size: number;
  /** Deals the premiums by the seed, in a game that has random layouts. */
  readonly randomLayout: boolean;
  readonly client: Client;
  /** A starting position, whose rows a query joins with commas. The bag holds the rest of the set. */
  readonly board?: Board;
  readonly rack?: string;
  /** How long the opponent thinks, in milliseconds. */
  readonly delay: number;
  /** How long the game takes to load before it shows a board, in milliseconds. */
  readonly loading: number;
  /** Offers `window.wwf`, as the real frame does. The other games have no such object. */
  readonly gameObject: boolean;
  /** Puts the frame on a host where no content script runs. */
  readonly unknownHost: boolean;
  /** Gives the top page a 10px root font, broad CSS and a strict content policy. */
  readonly hostile: boolean;
}

export const PAGE_ORIGIN = 'https://wordswithfriends.com';
export const FRAME_ORIGIN = 'https://wwf-fb.zyngawithfriends.com';
export const UNKNOWN_ORIGIN = 'https://game.practice.test';

export function parseOptions(query: string): PracticeOptions {
  const fields = new URLSearchParams(query);
  const figure = (name: string, otherwise: number): number => {
    const value = Number.parseInt(fields.get(name) ?? '', 10);
    return Number.isNaN(value) ? otherwise : value;
  };
  const isOn = (name: string): boolean => ['1', 'true'].includes(fields.get(name) ?? '');
  const board = fields.get('board')?.split(',');
  const client = fields.get('client') ?? '';
  const rules = RULES_IDS.find((id) => id === fields.get('rules')) ?? DEFAULT_RULES;
  return {
    seed: figure('seed', 1),
    rules,
    size: defaultLayoutFor(RULES[rules], board?.length ?? figure('size', 0)).length,
    randomLayout: isOn('randomLayout') && RULES[rules].hasRandomLayouts,
    client: Object.hasOwn(CLIENTS, client) ? (client as Client) : 'web',
    board,
    rack: fields.get('rack')?.toUpperCase(),
    delay: figure('delay', 900),
    loading: figure('loading', 0),
    gameObject: isOn('gameObject') && rules === 'wwf',
    unknownHost: isOn('unknownHost'),
    hostile: isOn('hostile'),
  };
}

export function toQuery(options: Partial<PracticeOptions>): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== false);
  return `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

export function practiceUrl(options: Partial<PracticeOptions> = {}): string {
  return `${PAGE_ORIGIN}/${toQuery(options)}`;
}
