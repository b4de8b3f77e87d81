import type { ComponentChildren, JSX } from 'preact';
import { situationOf } from '@/session/situation';
import type { CalloutAction } from './common/callout';
import { IconButton } from './common/icon';
import { isTouchScreen } from './common/touch';
import { copyDiagnostics } from './diagnostics';
import { Menu } from './menu';
import type { WaysForward } from './plays/status';
import { useWorkspace } from './workspace-context';

interface Props {
  readonly ways: WaysForward;
  /** Absent where there is no position to explore. */
  readonly whatIf: CalloutAction | undefined;
  /** The host's own, which end the menu. */
  readonly menuItems: readonly CalloutAction[];
  readonly isHelpOpen: boolean;
  /** The host's own buttons. */
  readonly children: ComponentChildren;
  onHelp(): void;
}

export function HeaderButtons({ ways, whatIf, menuItems, isHelpOpen, children, onHelp }: Props): JSX.Element {
  const { state, host, showToast } = useWorkspace();
  const situation = situationOf(state);
  // A phone has no keys to paste with, and its header has room for three buttons.
  const paste = isTouchScreen() && ways.pastePicture;
  return (
    <div class="header-buttons">
      <Menu
        items={[
          ...(whatIf ? [whatIf] : []),
          ways.pickPicture,
          ways.typeBoard,
          ...(paste ? [{ label: 'Help', run: onHelp }] : []),
          { label: 'Copy diagnostics', run: () => copyDiagnostics(host, state.page.status, situation).then(showToast) },
          ...menuItems,
        ]}
      />
      {paste ? (
        <IconButton name="paste" label="Paste" onClick={paste.run} />
      ) : (
        <IconButton name="help" label="Help" expanded={isHelpOpen} onClick={onHelp} />
      )}
      <IconButton name="options" label="Options" onClick={() => host.openPage('options', { rules: situation.rules })} />
      {children}
    </div>
  );
}
