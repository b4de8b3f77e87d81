import type { JSX } from 'preact';
import type { ReaderName } from '@/protocol/read-status';
import type { Current } from '@/session/current';
import type { CalloutAction } from './common/callout';
import { useServices } from './services';

const READER_LABELS: Readonly<Record<ReaderName, string>> = {
  'web-client': 'Read from the web client',
  'game-object': 'Read from the game’s list of moves',
  canvas: 'Read from the page’s canvas',
  elements: 'Read from the page’s elements',
  capture: 'Read by tab capture',
  picture: 'Read from your screenshot',
  typed: 'Typed by you',
};

type Links = readonly (CalloutAction | false | undefined)[];

function LinkButtons({ links }: { links: Links }): JSX.Element {
  return (
    <>
      {links.map(
        (link) =>
          link && (
            <button key={link.label} type="button" class="link" onClick={link.run}>
              {link.label}
            </button>
          ),
      )}
    </>
  );
}

interface Props {
  readonly current: Current;
  readonly isInPage: boolean;
  readonly allowHost: CalloutAction | undefined;
  readonly links: Links;
}

export function Footer({ current, isInPage, allowHost, links }: Props): JSX.Element {
  const { dispatch } = useServices();
  const { reader, isSupplied, hasCorrections } = current;
  const sourceLinks: Links = [
    hasCorrections && { label: 'Undo corrections', run: () => dispatch({ type: 'correctionsUndone' }) },
    isSupplied &&
      !isInPage && {
        label: 'Clear',
        run: () => dispatch({ type: 'boardSupplied', source: null }),
      },
    reader === 'capture' && allowHost,
  ];
  return (
    <div class="footer">
      {reader && (
        <p class="line wraps">
          <span class="muted grow">{READER_LABELS[reader]}</span>
          <LinkButtons links={sourceLinks} />
        </p>
      )}
      <p class="line spread">
        <LinkButtons links={links} />
      </p>
    </div>
  );
}
