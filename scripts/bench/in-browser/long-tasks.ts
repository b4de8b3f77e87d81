import { PAGE_ORIGIN } from '@/practice/options';
import { PLAIN_BOARD, STYLE, TEXT_RACK } from '@/tests/browser/pages/element-pages';
import { pageOf } from '@/tests/browser/pages/position';
import type { Harness } from '@/tests/support/browser/harness';
import { openProbed, type Probe, paintedAfter } from './probe';
import { waitUntilQuiet } from './processor';
import type { Samples } from './section';

const TURNS = 8;
const ROW = '<div class="r"><span class="t">7</span><b>A game</b><i>last week</i><button>Open</button></div>';
/** Each row has five elements. */
const CROWDED_PAGE = pageOf(
  `${STYLE}<div style="display: flex; gap: 40px"><main>${PLAIN_BOARD}${TEXT_RACK}</main><aside>${ROW.repeat(2000)}</aside></div>`,
);

declare const probe: Probe;

/** Chrome reports only tasks of 50 ms or more, so 0 stands for any shorter one. */
export async function* measureLongTasks(harness: Harness): AsyncGenerator<Samples> {
  harness.server.serve(`${PAGE_ORIGIN}/crowded`, CROWDED_PAGE);
  const tab = await openProbed(harness, `${PAGE_ORIGIN}/crowded`);
  await waitUntilQuiet(harness);
  for (let turn = 0; turn < TURNS; turn++) {
    const changed = await tab.page.$eval(
      'main .r .t',
      (tile, face) => {
        probe.longTasks.length = 0;
        tile.innerHTML = face;
        return Date.now();
      },
      turn % 2 === 0 ? 'Z<i>10</i>' : 'Q<i>10</i>',
    );
    const painted = await paintedAfter(tab, changed);
    await waitUntilQuiet(harness);
    yield {
      'Longest task of a turn on a page of 10,000 elements, ms': await tab.page.evaluate(() =>
        Math.max(0, ...probe.longTasks),
      ),
      'Rack changed to suggestions painted there, ms': painted - changed,
    };
  }
}
