// biome-ignore-all lint/a11y/noRedundantRoles: tools find the panel by its role attribute.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MIN_PANEL_WIDTH, type Settings } from '@/protocol/settings';
import { MIN_GAME_SIDE } from '@/session/frame-tree';
import { sourceOf } from '@/session/situation';
import { Callout } from './common/callout';
import { classes } from './common/classes';
import { IconButton } from './common/icon';
import { Logo } from './common/logo';
import { useStore } from './hooks/use-store';
import { useWindowSize } from './hooks/use-window-size';
import { ResizeHandle } from './resize-handle';
import { Workspace, type WorkspaceProps } from './workspace';

const NAME = 'Words with Hints';

const usualWidth = (windowWidth: number): number => Math.min(400, 0.28 * windowWidth);

/** A width that was chosen in a large window gives way in a small one, so that the game keeps some room. */
function widthIn(windowWidth: number, chosen: number | null): number {
  const wanted = Math.min(chosen ?? usualWidth(windowWidth), windowWidth - MIN_GAME_SIDE);
  return Math.round(Math.max(MIN_PANEL_WIDTH, wanted));
}

/** The side panel. Hidden or collapsed, it goes on following the game for the badge. */
export function Panel(workspace: Omit<WorkspaceProps, 'isInView'>): JSX.Element {
  const { session, host } = workspace;
  const state = useStore(session);
  const changeSettings = (change: Partial<Settings>): void =>
    session.dispatch({ type: 'settingsChanged', change, isByPlayer: host.isPlayerActing() });
  const { isShown } = state.panel;
  const { collapsed, side, width: chosenWidth } = state.preferences.settings;
  const otherSide = side === 'left' ? 'right' : 'left';
  const [draggedWidth, setDraggedWidth] = useState<number | null>(null);
  const windowWidth = useWindowSize(() => innerWidth);
  const width = widthIn(windowWidth, draggedWidth ?? chosenWidth);
  return (
    <aside
      role="complementary"
      aria-label={NAME}
      class={classes('themed panel', `on-${side}`, collapsed && 'collapsed')}
      style={collapsed ? undefined : { width: `${width}px` }}
      hidden={!isShown}
      data-reader={sourceOf(state)?.reader}
    >
      {collapsed && (
        <button
          type="button"
          class="handle"
          aria-label={`Expand ${NAME}`}
          title={`Expand ${NAME}`}
          onClick={() => changeSettings({ collapsed: false })}
        >
          <Logo />
        </button>
      )}
      <Workspace
        {...workspace}
        isInView={isShown === true && !collapsed}
        menuItems={[
          { label: 'Open the full-tab page', run: () => host.openPage('solver') },
          { label: `Move to the ${otherSide}`, run: () => changeSettings({ side: otherSide }) },
        ]}
        headerButtons={
          <IconButton
            name={side === 'left' ? 'collapseLeft' : 'collapse'}
            label="Collapse"
            onClick={() => changeSettings({ collapsed: true })}
          />
        }
      />
      {!collapsed && (
        <ResizeHandle
          side={side}
          width={width}
          onDrag={setDraggedWidth}
          onResize={(chosen) => changeSettings({ width: chosen })}
        />
      )}
    </aside>
  );
}

/** What is left of the panel once the extension has been updated, reloaded or turned off beneath it. */
export function OrphanedPanel({ onDismiss }: { onDismiss(): void }): JSX.Element {
  const actions = [
    { label: 'Reload the page', run: () => location.reload() },
    { label: 'Close', run: onDismiss },
  ];
  return (
    <aside role="complementary" aria-label={NAME} class="themed panel on-right padded">
      <div role="status">
        <Callout tone="warning" title={`${NAME} was updated or turned off.`} actions={actions}>
          Reload the page to get suggestions again.
        </Callout>
      </div>
    </aside>
  );
}
