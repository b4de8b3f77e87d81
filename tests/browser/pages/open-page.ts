import { PAGE_ORIGIN } from '@/practice/options';
import type { Harness, Tab } from '@/tests/support/browser/harness';
import { type ReadStatusLog, recordReadStatuses } from '../harness/read-statuses';
import { PAINTER, RACK_FILES } from './canvas-pages';
import { STYLE } from './element-pages';
import { pageOf } from './position';

let opened = 0;

/** Serves some markup from the game's host, and opens it. */
export async function openPage(
  harness: Harness,
  body: string,
): Promise<Tab & { readonly readStatuses: ReadStatusLog }> {
  const url = `${PAGE_ORIGIN}/page-${++opened}/`;
  for (const [path, picture] of Object.entries(RACK_FILES)) harness.server.serve(PAGE_ORIGIN + path, picture);
  harness.server.serve(url, pageOf(STYLE + PAINTER + body));
  const readStatuses = await recordReadStatuses(harness, url);
  return { ...(await harness.open(url)), readStatuses };
}
