import { defineConfig } from 'wxt';
import { FACEBOOK, FACEBOOK_GAME_PAGES, GAME_SITE } from './reading/hosts';

// WebAssembly runs the picture reader's model. With no source but 'self', no page or worker of ours can make a request.
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const FOR_CHROME = {
  // The first version that lists the keys of storage without reading every game.
  minimum_chrome_version: '130',
  // These two give the workers SharedArrayBuffer, so that they share one dictionary.
  cross_origin_embedder_policy: { value: 'require-corp' },
  cross_origin_opener_policy: { value: 'same-origin' },
};

const FOR_FIREFOX = {
  browser_specific_settings: {
    gecko: {
      id: '{7d1f6c52-3b0e-4a59-9c84-e2a6f40b91d3}',
      // The first version that lists the keys of storage.
      strict_min_version: '143.0',
      data_collection_permissions: { required: ['none'] },
    },
  },
};

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  // Mozilla builds the add-on again from these. The build makes the dictionaries, the definitions and the kernel.
  zip: {
    excludeSources: ['docs/images/**', 'public/{dictionaries,definitions,kernel,licences}/**'],
    includeSources: ['.npmrc'],
  },
  manifest: ({ browser }) => ({
    ...(browser === 'firefox' ? FOR_FIREFOX : FOR_CHROME),
    name: 'Words with Hints',
    description: 'An unofficial Words with Friends helper. It reads your game and suggests the best plays, offline.',
    permissions: [
      // Settings and the player's own words.
      'storage',
      // Keeps Chrome from evicting an imported word list.
      'unlimitedStorage',
      // The document whose workers read pictures and search.
      ...(browser === 'firefox' ? [] : ['offscreen']),
      // After a click on the toolbar icon: pictures of that tab, for a game that cannot be read from inside.
      'activeTab',
      // The panel and the readers, on a page that has none.
      'scripting',
    ],
    // These let scripts be added to a page that is already open: on reaching the game, or on allowing its frame.
    host_permissions: [...GAME_SITE, ...FACEBOOK],
    // The host of the game's frame is unknown. One host at a time is asked for, and only when the player wants it.
    optional_host_permissions: ['https://*/*'],
    // The readers' own entries allow no paths.
    content_scripts: [
      {
        matches: [...FACEBOOK_GAME_PAGES],
        js: ['content-scripts/frame.js'],
        all_frames: true,
        match_about_blank: true,
      },
      { matches: [...FACEBOOK_GAME_PAGES], js: ['content-scripts/game-object.js'], all_frames: true, world: 'MAIN' },
    ],
    action: { default_title: 'Words with Hints' },
    // Chrome binds no key that is its own. With Alt+Shift, those are A B C I N P R T W X Z.
    commands: {
      _execute_action: { suggested_key: { default: 'Alt+Shift+G' } },
      'focus-panel': { suggested_key: { default: 'Alt+Shift+H' }, description: 'Move the keyboard to the panel' },
    },
    content_security_policy: { extension_pages: CONTENT_SECURITY_POLICY },
  }),
  vite: () => ({ build: { target: ['chrome130', 'firefox143'], modulePreload: false } }),
});
