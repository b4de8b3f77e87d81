/** Match patterns of the pages that show the game. `store.wordswithfriends.com` is a shop, and is left out. */
export const GAME_PAGES: readonly string[] = [
  'https://wordswithfriends.com/*',
  'https://www.wordswithfriends.com/*',
  'https://apps.facebook.com/wordswithfriends*',
  'https://www.facebook.com/instantgames/play/383041995381848*',
  'https://facebook.com/instantgames/play/383041995381848*',
];

/** Match patterns of the frames that the game is known to have run in. */
export const GAME_FRAMES: readonly string[] = ['https://*.zyngawithfriends.com/*'];
