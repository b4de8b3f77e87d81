// Only an extension can look into a closed shadow root from a page's first moment. So a tiny one is installed beside
// the build that is timed, and watches an older build's open root in the same way.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGE_ORIGIN } from '@/practice/options';
import type { Harness } from '@/tests/support/browser/harness';
import { projectRoot } from '@/utils/project-root';

const FOLDER = join(projectRoot, '.output', 'paint-watcher');
const MANIFEST = {
  manifest_version: 3,
  name: 'Paint watcher',
  version: '1',
  content_scripts: [{ matches: [`${PAGE_ORIGIN}/*`], js: ['watch.js'], run_at: 'document_start' }],
};

declare const chrome: { dom: { openOrClosedShadowRoot(host: Element): ShadowRoot | null } };

/** Runs as the content script. It tells the page each time that a new list of suggestions has been painted. */
function watchPaints(): void {
  let list: Element | null = null;
  const observer = new MutationObserver(() => {
    const host = document.querySelector('words-with-hints-panel');
    const root = host && chrome.dom.openOrClosedShadowRoot(host);
    if (root) observer.observe(root, { childList: true, subtree: true });
    const shown = root?.querySelector('[aria-label=Suggestions]') ?? null;
    if (shown && shown !== list) {
      requestAnimationFrame(() => setTimeout(() => dispatchEvent(new Event('suggestionspainted'))));
    }
    list = shown;
  });
  observer.observe(document, { childList: true, subtree: true });
}

const watched = new WeakSet<Harness>();

export async function installPaintWatcher(harness: Harness): Promise<void> {
  if (watched.has(harness)) return;
  watched.add(harness);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'manifest.json'), JSON.stringify(MANIFEST));
  writeFileSync(join(FOLDER, 'watch.js'), `(${watchPaints})()`);
  await harness.browser.installExtension(FOLDER);
}
