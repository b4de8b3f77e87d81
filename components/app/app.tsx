import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { DEFAULT_RULES, type RulesId } from '@/game/rules';
import type { Host } from '@/protocol/host';
import type { OptionsStorage } from '@/protocol/player-storage';
import { useBack } from '../hooks/use-back';
import { OptionsPage } from '../options/options-page';
import { Workspace, type WorkspaceProps } from '../workspace';
import { InstallationNotices, type InstallationStore } from './installation-notices';

interface Props extends Pick<WorkspaceProps, 'session' | 'engine' | 'sharedPictures'> {
  readonly storage: OptionsStorage;
  readonly host: Omit<Host, 'openPage'>;
  readonly installation: InstallationStore;
}

/** The web app is one page. Its options lie over the workspace, so that a visit to them loses nothing. */
export function App({ installation, host: givenHost, ...rest }: Props): JSX.Element {
  /** The game whose words the options opened on, while they are open. */
  const [optionsRules, setOptionsRules] = useState<RulesId | null>(null);
  const areOptionsOpen = optionsRules !== null;
  const host = useMemo<Host>(
    () => ({ ...givenHost, openPage: (_, about) => setOptionsRules(about?.rules ?? DEFAULT_RULES) }),
    [],
  );
  const closeOptions = (): void => setOptionsRules(null);
  useBack(host, 'options', areOptionsOpen, closeOptions);

  const options = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => options.current?.focus(), [areOptionsOpen]);

  return (
    <>
      <main hidden={areOptionsOpen} inert={areOptionsOpen}>
        <Workspace
          {...rest}
          host={host}
          isInView={!areOptionsOpen}
          hostNotices={<InstallationNotices installation={installation} />}
        />
      </main>
      {areOptionsOpen && (
        <div ref={options} class="options" tabIndex={-1}>
          <OptionsPage storage={rest.storage} host={host} firstRules={optionsRules}>
            <button type="button" class="button primary" onClick={closeOptions}>
              Done
            </button>
          </OptionsPage>
        </div>
      )}
    </>
  );
}
