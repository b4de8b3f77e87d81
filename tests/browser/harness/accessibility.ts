import axe from 'axe-core';
import type { Page } from 'puppeteer';
import { workspaceRoot } from '@/tests/support/browser/shadow-roots';

const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

const APPEARANCES = {
  light: { 'prefers-color-scheme': 'light' },
  dark: { 'prefers-color-scheme': 'dark' },
  'forced colours': { 'prefers-color-scheme': 'light', 'forced-colors': 'active' },
};

/** What axe-core finds wrong with a page or a part of it, in light, in dark and in forced colours. */
export async function findViolations(page: Page, selector = 'html'): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  // axe-core looks for a shadow root where the page would.
  await (await workspaceRoot(page)).evaluate((root) => {
    if (root instanceof ShadowRoot) Object.defineProperty(root.host, 'shadowRoot', { value: root });
  });
  const found: string[] = [];
  // Puppeteer's own call refuses forced colours.
  const session = await page.createCDPSession();
  for (const [appearance, media] of Object.entries(APPEARANCES)) {
    const features = Object.entries(media).map(([name, value]) => ({ name, value }));
    await session.send('Emulation.setEmulatedMedia', { features });
    // Only colours differ in the dark. Describing what passed is most of axe's work.
    const options = { resultTypes: ['violations'], ...(appearance === 'dark' && { runOnly: COLOUR_RULES }) };
    const code = `axe.run(...${JSON.stringify([selector, options])}).then(({ violations }) => violations)`;
    const violations = (await page.evaluate(code)) as axe.Result[];
    found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${appearance}: ${id} at ${html}`)));
  }
  await session.detach();
  return found;
}
