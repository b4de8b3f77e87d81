import { render } from 'preact';
import { followVisibility } from '@/components/follow-visibility';
import { activeContainer } from '@/components/in-page/full-screen';
import { watchGameFocus } from '@/components/in-page/game-focus';
import { guardInput } from '@/components/in-page/input-guard';
import { createLayer } from '@/components/in-page/layer';
import { keepRoom } from '@/components/in-page/make-room';
import { OrphanedPanel, Panel } from '@/components/panel';
import css from '@/components/styles/index.css?inline';
import { createEngineClient } from '@/platform/engine-client';
import { createExtensionHost } from '@/platform/extension-host';
import { PANEL_PERMISSIONS } from '@/platform/host-access';
import { createPanelStorage } from '@/platform/local-storage';
import { answer, isExtensionAlive, notify } from '@/platform/messaging';
import type { Settings } from '@/protocol/settings';
import { createScheduler } from '@/reading/page/scheduler';
import type { SessionEvent } from '@/session/next-state';
import { runSession } from '@/session/runner';
import type { SessionState } from '@/session/state';
import type { Rect } from '@/utils/rect';
import { connectPage } from './connect-page';
import { saveFileUnseen } from './save-file';

/** A check forces a layout, so after news from a frame it waits until the suggestions are painted. */
const CHECK_DELAY_MS = 300;

const isInView = ({ panel, preferences }: SessionState): boolean =>
  panel.isShown === true && !preferences.settings.collapsed;

/** `ended` aborts when a newer copy of this script starts, or the page turns from the game to something else. */
export function mountPanel(ended: AbortSignal): void {
  const dismissal = new AbortController();
  const orphaning = new AbortController();
  const mounted = AbortSignal.any([ended, dismissal.signal]);
  const working = AbortSignal.any([mounted, orphaning.signal]);

  const layer = createLayer('words-with-hints-panel', css);
  const isPlayerActing = guardInput(layer, mounted);
  const giveKeysBack = watchGameFocus(layer.host, mounted);
  const makeRoom = keepRoom(mounted);
  const [engine, storage] = [createEngineClient(), createPanelStorage()];
  const session = runSession(engine, storage, working);
  const isShown = (): boolean | null => session.get().panel.isShown;
  const settings = (): Settings => session.get().preferences.settings;

  const panelRects = (): Rect[] => {
    const rect = isShown() ? layer.root.querySelector('aside')?.getBoundingClientRect() : undefined;
    return rect ? [{ x: rect.x, y: rect.y, width: rect.width, height: rect.height }] : [];
  };
  const isCollapsed = (): boolean => !working.aborted && settings().collapsed;
  const arrange = (): void => {
    // The notice of an orphaned panel stands on the right, whatever the settings say.
    const side = working.aborted ? 'right' : settings().side;
    makeRoom(isCollapsed() ? 0 : (panelRects()[0]?.width ?? 0), side);
  };
  const page = connectPage(session, panelRects, working);
  const host = {
    ...createExtensionHost(),
    isPlayerActing,
    saveFile: saveFileUnseen,
    permissions: PANEL_PERMISSIONS,
    gamePage: page,
  };

  function draw(): void {
    if (!session.get().preferences.stored || !document.body || working.aborted || isShown() === null) return;
    layer.attach(activeContainer());
    render(<Panel session={session} engine={engine} storage={storage} host={host} />, layer.root);
    arrange();
  }

  function onPlayerRequest(event: SessionEvent): void {
    session.dispatch(event);
    if (!isShown()) return;
    if (isCollapsed()) session.dispatch({ type: 'settingsChanged', change: { collapsed: false }, isByPlayer: true });
    page.startCapture();
  }

  function focusPanel(): void {
    onPlayerRequest({ type: 'panelOpened' });
    layer.root.querySelector<HTMLElement>('.workspace')?.focus();
  }

  function check(): void {
    if (!isExtensionAlive()) {
      orphaning.abort();
      if (isShown()) render(<OrphanedPanel onDismiss={() => dismissal.abort()} />, layer.root);
      else dismissal.abort();
      return;
    }
    page.check();
    if (isShown()) layer.attach(activeContainer());
    arrange();
  }

  // The workers start while the game loads.
  notify('startEngine', null);
  // The views follow the session by themselves. Measuring forces a layout, so it waits for what moves the panel.
  session.subscribe(({ panel, preferences }, before) => {
    if (panel.isShown !== before.panel.isShown || preferences !== before.preferences) draw();
  }, working);
  session.subscribe((state, before) => isInView(before) && !isInView(state) && giveKeysBack(), working);
  answer('toolbarClicked', () => onPlayerRequest({ type: 'toolbarClicked', isCollapsed: isCollapsed() }), working);
  answer('isPanelThere', () => {}, working);
  answer('openPanel', () => onPlayerRequest({ type: 'panelOpened' }), working);
  answer('focusPanel', focusPanel, working);
  followVisibility(session, working);

  const checkWithin = createScheduler(working, check);
  checkWithin(CHECK_DELAY_MS);
  session.subscribe(({ page }, before) => page.frames !== before.page.frames && checkWithin(CHECK_DELAY_MS), working);
  // An orphaned panel must say so by the time that the player reaches for it.
  layer.host.addEventListener('pointerenter', () => checkWithin(0));
  for (const type of ['DOMContentLoaded', 'visibilitychange', 'fullscreenchange'])
    document.addEventListener(type, draw, { signal: working });
  // A dialog's events do not bubble.
  for (const type of ['toggle', 'close']) {
    document.addEventListener(type, ({ target }) => target instanceof HTMLDialogElement && draw(), {
      capture: true,
      signal: working,
    });
  }
  addEventListener('resize', arrange, { signal: mounted });
  addEventListener('pageshow', (event) => event.persisted && notify('wakeFrames', { readAgain: true }), {
    signal: working,
  });
  mounted.addEventListener('abort', () => {
    if (isExtensionAlive()) page.showBadge('');
    render(null, layer.root);
    layer.host.remove();
  });
}
