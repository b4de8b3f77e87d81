import type { Page } from 'puppeteer';

/** Runs in the page. */
function listen(): string[] {
  const heard: string[] = [];
  const isInPanel = (node: Node | undefined): boolean => node?.getRootNode?.() instanceof ShadowRoot;
  const note = (event: Event): void => {
    const fieldOf = (field: string): unknown => Reflect.get(event, field);
    const told = ['key', 'data', 'clipboardData', 'dataTransfer', 'destination'].filter(fieldOf);
    // The last two are Firefox's own.
    const targets = [event.composedPath()[0], fieldOf('originalTarget'), fieldOf('explicitOriginalTarget')] as Node[];
    if (targets.some(isInPanel)) told.push('element');
    heard.push(...told.map((field) => `${event.type}.${field}`));
  };
  const handled = Object.keys(window).flatMap((name) => (name.startsWith('on') ? [name.slice(2)] : []));
  for (const type of [...handled, 'copy', 'cut', 'paste', 'textInput', 'compositionupdate', 'compositionend'])
    addEventListener(type, note, true);
  Reflect.get(window, 'navigation')?.addEventListener('navigate', note);
  return heard;
}

/** Listens for every event, as early as a script of the page can. Returns a way to ask what they have given away. */
export async function listenAsPage(page: Page): Promise<() => Promise<string[]>> {
  const heard = await page.evaluateHandle(listen);
  return () => heard.jsonValue();
}
