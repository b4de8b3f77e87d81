import axe from 'axe-core';
import type { Page } from 'puppeteer';

const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** What axe-core finds wrong with a page or a part of it, in light and in dark. */
export async function findViolations(page: Page, selector = 'html'): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const found: string[] = [];
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    // Only colours differ in the dark. Describing what passed is most of axe's work.
    const options = { resultTypes: ['violations'], ...(value === 'dark' && { runOnly: COLOUR_RULES }) };
    const code = `axe.run(...${JSON.stringify([selector, options])}).then(({ violations }) => violations)`;
    const violations = (await page.evaluate(code)) as axe.Result[];
    found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${value}: ${id} at ${html}`)));
  }
  return found;
}
