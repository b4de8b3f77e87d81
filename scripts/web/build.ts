import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InlineConfig, type Plugin } from 'vite';
import { type ManifestOptions, VitePWA } from 'vite-plugin-pwa';
import { WEB_FOLDER } from '@/cli/web-folder';
import { version } from '@/package.json';
import { projectRoot } from '@/utils/project-root';
import { CONTENT_POLICY, SHARE_FIELD, SHARE_PATH } from '@/web/service-worker-messages';

const DATA_FOLDERS = ['kernel', 'networks', 'dictionaries', 'definitions'];

const MANIFEST: Partial<ManifestOptions> = {
  name: 'Words with Hints',
  short_name: 'Word Hints',
  description: 'Suggests words from a screenshot of your game. It works offline, and sends nothing anywhere.',
  start_url: './',
  scope: './',
  display: 'standalone',
  background_color: '#ffffff',
  theme_color: '#ffffff',
  icons: [
    { src: 'icon/192.png', sizes: '192x192', type: 'image/png' },
    { src: 'icon/512.png', sizes: '512x512', type: 'image/png' },
    { src: 'icon/filled-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
  ],
  share_target: {
    action: SHARE_PATH,
    method: 'POST',
    enctype: 'multipart/form-data',
    params: { files: [{ name: SHARE_FIELD, accept: ['image/*'] }] },
  },
};

/** The files of a folder in `public/`, without the mark that says what they were made from. */
function filesOf(folder: string): [name: string, bytes: Buffer][] {
  const path = join(projectRoot, 'public', folder);
  const names = readdirSync(path).filter((name) => !name.startsWith('.'));
  return names.sort().map((name) => [name, readFileSync(join(path, name))]);
}

function hashedNameOf(folder: string): string {
  const hash = createHash('sha256');
  for (const [name, bytes] of filesOf(folder)) hash.update(name).update(bytes);
  return `${folder}-${hash.digest('hex').slice(0, 8)}`;
}

const withDataAndPolicy = (hashedNames: Record<string, string>): Plugin => ({
  name: 'with-data-and-policy',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_POLICY } },
  ],
  generateBundle(): void {
    const places = [
      ...DATA_FOLDERS.map((folder) => [folder, `assets/${hashedNames[folder]}`]),
      ['licences', 'licences'],
    ];
    for (const [folder, place] of places)
      for (const [name, source] of filesOf(folder))
        this.emitFile({ type: 'asset', fileName: `${place}/${name}`, source });
  },
});

/** Writes the web app as static files, which work under any path and need no special header. */
export async function buildWebApp(): Promise<void> {
  const hashedNames = Object.fromEntries(DATA_FOLDERS.map((folder) => [folder, hashedNameOf(folder)]));
  const config: InlineConfig = {
    configFile: false,
    root: join(projectRoot, 'web'),
    base: './',
    logLevel: 'warn',
    resolve: { alias: { '@': projectRoot } },
    define: { DATA_FOLDERS: JSON.stringify(hashedNames), VERSION: JSON.stringify(version) },
    worker: { format: 'es' },
    build: {
      outDir: WEB_FOLDER,
      emptyOutDir: true,
      target: ['chrome130', 'firefox143', 'safari17.5', 'ios17.5'],
      modulePreload: false,
      chunkSizeWarningLimit: 1000,
    },
    plugins: [
      withDataAndPolicy(hashedNames),
      VitePWA({
        strategies: 'injectManifest',
        srcDir: '.',
        filename: 'service-worker.ts',
        injectRegister: false,
        manifest: MANIFEST,
        includeManifestIcons: false,
        injectManifest: {
          rollupFormat: 'iife',
          // Its build would report on the standard output, where `npm pack` must print only the tarball's name.
          buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
          globPatterns: ['**/*'],
          globIgnores: ['manifest.webmanifest'],
          // Progress is told by size, since a dictionary is as large as a hundred files of definitions.
          manifestTransforms: [(files) => ({ manifest: files.map((file) => ({ ...file, bytes: file.size })) })],
        },
      }),
    ],
  };
  await build(config);
}
