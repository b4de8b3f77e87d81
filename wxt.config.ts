import { defineConfig } from 'wxt';

// WebAssembly runs the picture reader's model. With no source but 'self', no page or worker of ours can make a request.
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export default defineConfig({
  imports: false,
  manifest: {
    name: 'Words with Hints',
    description: 'An unofficial Words with Friends helper. It reads your game and suggests the best plays, offline.',
    // For light-dark() in CSS, and ports that close when their page enters the back-forward cache.
    minimum_chrome_version: '123',
    permissions: [
      // Settings and the player's own words.
      'storage',
      // The document whose workers read pictures and search.
      'offscreen',
      // After a click on the toolbar icon: pictures of that tab, for a game that cannot be read from inside.
      'activeTab',
      // After that click: the panel, on a page that has none.
      'scripting',
    ],
    // The host of the game's frame is unknown. One host at a time is asked for, and only when the player wants it.
    optional_host_permissions: ['https://*/*'],
    action: { default_title: 'Words with Hints' },
    commands: {
      _execute_action: { suggested_key: { default: 'Alt+Shift+W' } },
      'focus-panel': { suggested_key: { default: 'Alt+Shift+H' }, description: 'Move the keyboard to the panel' },
    },
    content_security_policy: { extension_pages: CONTENT_SECURITY_POLICY },
    // These two give the workers SharedArrayBuffer, so that they share one dictionary.
    cross_origin_embedder_policy: { value: 'require-corp' },
    cross_origin_opener_policy: { value: 'same-origin' },
  },
  vite: () => ({ build: { target: 'chrome123', modulePreload: false } }),
});
