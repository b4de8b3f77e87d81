import axe from 'axe-core';
import type { Page } from 'puppeteer';

/** What axe-core finds wrong with a page or a part of it, in light and in dark. */
export async function findViolations(page: Page, selector = 'html'): Promise<string[]> {
  await page.evaluate(axe.source);
  const found: string[] = [];
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    const { violations } = (await page.evaluate(`axe.run(${JSON.stringify(selector)})`)) as axe.AxeResults;
    found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${value}: ${id} at ${html}`)));
  }
  return found;
}
