// `wordswithfriends.com` was last seen in 2026, and its frame `#gameScreen`, on an unknown host, in 2022. Facebook's
// `/instantgames/` address was seen in 2021, and Zynga's frame in 2014. The `/gaming/` address and the `fbsbx.com`
// frames are those of Facebook's other games in 2026.

const FACEBOOK_GAME_ID = '383041995381848';
const FACEBOOK_HOSTS = ['www.facebook.com', 'facebook.com'];
const FACEBOOK_GAME_PATHS = ['gaming', 'instantgames'].map((section) => `/${section}/play/${FACEBOOK_GAME_ID}`);

/** Match patterns of the game's own site. `store.wordswithfriends.com` is a shop, and is left out. */
export const GAME_SITE: readonly string[] = ['https://wordswithfriends.com/*', 'https://www.wordswithfriends.com/*'];

/** Match patterns of the frames that the game is known or expected to run in. */
export const GAME_FRAMES: readonly string[] = [
  'https://*.zyngawithfriends.com/*',
  `https://apps-${FACEBOOK_GAME_ID}.apps.fbsbx.com/*`,
  `https://shield-apps-${FACEBOOK_GAME_ID}.apps.fbsbx.com/*`,
];

/** On these pages nothing is read. One small script waits for the game's address. */
export const FACEBOOK: readonly string[] = FACEBOOK_HOSTS.map((host) => `https://${host}/*`);

export const GAME_HOSTS: readonly string[] = [...GAME_SITE, ...GAME_FRAMES, ...FACEBOOK];

export const FACEBOOK_GAME_PAGES: readonly string[] = FACEBOOK_HOSTS.flatMap((host) =>
  FACEBOOK_GAME_PATHS.flatMap((path) => ['', '/*', '?*'].map((rest) => `https://${host}${path}${rest}`)),
);

export function isFacebookGamePage({ hostname, pathname }: Pick<URL, 'hostname' | 'pathname'>): boolean {
  return FACEBOOK_HOSTS.includes(hostname) && FACEBOOK_GAME_PATHS.some((path) => `${pathname}/`.startsWith(`${path}/`));
}
