import { render } from 'preact';
import { guardInput } from '@/components/in-page/input-guard';
import { createLayer } from '@/components/in-page/layer';
import { keepRoom } from '@/components/in-page/make-room';
import { OrphanedPanel, Panel } from '@/components/panel';
import css from '@/components/styles/index.css?inline';
import { answer, isExtensionAlive, notify } from '@/platform/messaging';
import { type Preferences, watchPreferences } from '@/platform/preferences';
import type { Rect } from '@/utils/rect';
import { readPictureFile } from '../common/read-picture-file';
import { followGame } from './follow-game';

const CHECK_EVERY_MS = 1000;

/** `replaced` aborts when a newer copy of this script starts in the page. */
export function mountPanel(replaced: AbortSignal): void {
  const dismissal = new AbortController();
  const orphaning = new AbortController();
  const mounted = AbortSignal.any([replaced, dismissal.signal]);
  const working = AbortSignal.any([mounted, orphaning.signal]);

  const layer = createLayer('words-with-hints-panel', css, 'open');
  const isPlayerActing = guardInput(layer, mounted);
  const makeRoom = keepRoom(mounted);
  let preferences: Preferences | undefined;
  /** Undefined until a game or the player decides. */
  let isShown: boolean | undefined;
  let hasClicked = false;

  const panelRects = (): Rect[] => {
    const rect = isShown ? layer.root.querySelector('aside')?.getBoundingClientRect() : undefined;
    return rect ? [{ x: rect.x, y: rect.y, width: rect.width, height: rect.height }] : [];
  };
  const isCollapsed = (): boolean => working.aborted === false && preferences?.settings.collapsed === true;
  const arrange = (): void => makeRoom(isCollapsed() ? 0 : (panelRects()[0]?.width ?? 0));
  const game = followGame({ signal: working, onChange: draw, isPanelShown: () => isShown === true, panelRects });

  let drawnShape = '';
  function draw(): void {
    if (!preferences || !document.body || working.aborted) return;
    if (game.page().readStatus.state !== 'none') isShown ??= true;
    if (isShown === undefined) return;
    layer.attach();
    const view = { preferences, page: game.page(), isTabVisible: !document.hidden };
    render(<Panel {...view} readPictureFile={readPictureFile} />, layer.root);
    // Measuring forces a layout, which the way from a reading to its suggestions can do without.
    const shape = `${isShown} ${isCollapsed()}`;
    if (shape !== drawnShape) arrange();
    drawnShape = shape;
  }

  function open(): void {
    isShown = true;
    hasClicked = true;
    if (isCollapsed()) preferences?.change({ collapsed: false }, true);
    game.startCapture();
    draw();
  }

  function onToolbarClick(): void {
    const { readStatus } = game.page();
    // The first click on a board without its rack lets capture look for the rack.
    const isReading = readStatus.state === 'read' && (readStatus.reading.rack !== null || hasClicked);
    if (isShown && !isCollapsed() && isReading) isShown = false;
    else open();
    draw();
  }

  function focusPanel(): void {
    open();
    layer.root.querySelector<HTMLElement>('.workspace')?.focus();
  }

  function check(): void {
    if (working.aborted || document.hidden) return;
    if (!isExtensionAlive()) {
      orphaning.abort();
      if (isShown) render(<OrphanedPanel onDismiss={() => dismissal.abort()} />, layer.root);
      else dismissal.abort();
      return;
    }
    game.check();
    if (isShown) layer.attach();
    arrange();
  }

  // The workers start while the game loads.
  notify('startEngine', null);
  answer('toolbarClicked', onToolbarClick, working);
  answer('focusPanel', focusPanel, working);
  watchPreferences(
    (changed) => {
      preferences = changed;
      draw();
    },
    isPlayerActing,
    working,
  );

  const timer = setInterval(check, CHECK_EVERY_MS);
  for (const type of ['DOMContentLoaded', 'visibilitychange'])
    document.addEventListener(type, draw, { signal: working });
  addEventListener('resize', arrange, { signal: mounted });
  addEventListener('pageshow', (event) => event.persisted && notify('wakeFrames', { readAgain: true }), {
    signal: working,
  });
  mounted.addEventListener('abort', () => {
    clearInterval(timer);
    render(null, layer.root);
    layer.host.remove();
  });
}
