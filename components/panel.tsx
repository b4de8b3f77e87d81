// biome-ignore-all lint/a11y/noRedundantRoles: tools find the panel by its role attribute.
import type { JSX } from 'preact';
import { notify } from '@/platform/messaging';
import { sourceOf } from '@/session/current';
import { Callout } from './common/callout';
import { IconButton } from './common/icon';
import { Logo } from './common/logo';
import { classes } from './common/wording';
import { useSession } from './hooks/use-session';
import { Workspace, type WorkspaceProps } from './workspace';

const NAME = 'Words with Hints';

type Props = Required<Pick<WorkspaceProps, 'session' | 'preferences' | 'readPictureFile' | 'page'>> & {
  readonly isTabVisible: boolean;
};

/** The side panel. Hidden or collapsed, it goes on following the game for the badge. */
export function Panel({ isTabVisible, ...workspace }: Props): JSX.Element {
  const { preferences } = workspace;
  const state = useSession(workspace.session);
  const { isShown } = state.panel;
  const { collapsed } = preferences.settings;
  return (
    <aside
      role="complementary"
      aria-label={NAME}
      class={classes('themed panel', collapsed && 'collapsed')}
      hidden={!isShown}
      data-reader={sourceOf(state)?.reader}
    >
      {collapsed && (
        <button
          type="button"
          class="handle"
          aria-label={`Expand ${NAME}`}
          title={`Expand ${NAME}`}
          onClick={() => preferences.change({ collapsed: false })}
        >
          <Logo />
        </button>
      )}
      <Workspace
        {...workspace}
        isInView={isShown === true && isTabVisible && !collapsed}
        headerButtons={
          <>
            <IconButton name="newTab" label="Open the full-tab page" onClick={() => notify('openPage', 'solver')} />
            <IconButton name="collapse" label="Collapse" onClick={() => preferences.change({ collapsed: true })} />
          </>
        }
      />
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
    <aside role="complementary" aria-label={NAME} class="themed panel padded">
      <div role="status">
        <Callout tone="warning" title={`${NAME} was updated or turned off.`} actions={actions}>
          Reload the page to get suggestions again.
        </Callout>
      </div>
    </aside>
  );
}
