import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Reading } from '@/game/reading';
import type { ReaderName } from '@/protocol/read-status';
import type { Settings } from '@/protocol/settings';
import { canExplore, exploringOf } from '@/session/explore/exploring';
import { settingsOf } from '@/session/help';
import type { SessionStore } from '@/session/next-state';
import { turnChoicesOf } from '@/session/notes';
import { boardKeyOf, situationOf } from '@/session/situation';
import { wordsOnScreen } from '@/session/words-on-screen';
import { useOfferToAllow } from './allow-origins';
import { type BoardDraft, BoardForm } from './board/board-form';
import type { CalloutAction } from './common/callout';
import { IconButton } from './common/icon';
import { useShortcuts } from './common/keys';
import { Logo } from './common/logo';
import { isTouchScreen } from './common/touch';
import { useFocusRequest } from './common/use-focus-request';
import { WhatIf } from './explore/what-if';
import { GameChoice } from './game-choice';
import { GamesView } from './games/games-view';
import { HeaderButtons } from './header-buttons';
import { useBack } from './hooks/use-back';
import { useKeptFocus } from './hooks/use-kept-focus';
import { type GivenPicture, usePictureIntake } from './hooks/use-picture-intake';
import { useStore } from './hooks/use-store';
import { useToast } from './hooks/use-toast';
import { Notices } from './notices';
import { FIRST_PLAY, PlaysView } from './plays/plays-view';
import type { WaysForward } from './plays/status';
import { EMPTY_SHARE, Refusal, type Refused } from './refusal';
import { TABS, type Tab, TabList, TabView } from './tabs';
import { Finder } from './tools/finder';
import { Help } from './tools/help';
import { Unseen } from './tools/unseen';
import { Words } from './tools/words';
import { type Surroundings, WorkspaceContext } from './workspace-context';

export interface WorkspaceProps extends Surroundings {
  readonly session: SessionStore;
  /** The workspace is neither hidden nor collapsed. */
  readonly isInView: boolean;
  readonly firstTab?: Tab;
  readonly menuItems?: readonly CalloutAction[];
  readonly headerButtons?: ComponentChildren;
  /** What the host has to say, under every view. */
  readonly hostNotices?: ComponentChildren;
  /** What another app has shared. */
  readonly sharedPictures?: Promise<readonly File[]>;
}

/** Everything that the side panel, the full-tab page and the web app have in common. */
export function Workspace(props: WorkspaceProps): JSX.Element {
  const { session, engine, storage, host, isInView, menuItems = [], headerButtons } = props;
  const page = host.gamePage;
  const state = useStore(session);
  const { dispatch } = session;
  const changeSettings = (change: Partial<Settings>): void =>
    dispatch({ type: 'settingsChanged', change, isByPlayer: host.isPlayerActing() });
  const root = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [tab, setTab] = useState<Tab>(props.firstTab ?? 'Plays');
  const [sheet, setSheet] = useState<'help' | 'board' | 'refusal' | null>(null);
  const [boardFile, setBoardFile] = useState<File>();
  const [picture, setPicture] = useState<GivenPicture | null>(null);
  const [refused, setRefused] = useState(EMPTY_SHARE);
  const situation = situationOf(state);
  const exploring = exploringOf(state);
  const boardForm = useMemo<{ draft?: BoardDraft }>(() => ({}), [boardKeyOf(situation)]);
  const { toast, show: showToast, moveWord } = useToast(storage, host, wordsOnScreen(state));
  const isShown = (name: Tab): boolean => tab === name && sheet === null;
  const view = !isInView ? null : isShown('Plays') ? 'plays' : isShown('Games') ? 'games' : null;
  useLayoutEffect(() => dispatch({ type: 'viewOpened', view }), [view]);
  useKeptFocus(root);

  const open = (next: Tab): void => {
    // The player's other games are none of the page's business, so only the player may open them.
    if (next === 'Games' && !host.isPlayerActing()) return;
    setTab(next);
    setSheet(null);
  };
  const give = (reader: ReaderName, reading: Reading): void => {
    dispatch({ type: 'boardGiven', source: { reader, reading } });
    boardForm.draft = undefined;
    open('Plays');
  };
  const typeBoard = (file?: File): void => {
    setBoardFile(file);
    setSheet('board');
  };
  const refuse = (why: Refused): void => {
    setRefused(why);
    setSheet('refusal');
    focus('.refusal button');
  };
  const pictures = usePictureIntake(root, engine.readPicture, {
    onRead(given): void {
      setPicture(given);
      give('picture', given.reading);
    },
    onRefused: (reason) => refuse({ title: 'Could not read the picture.', reason }),
    onTextFile: typeBoard,
    showToast,
    showGames: {
      label: 'See your games',
      run(): void {
        showToast(null);
        dispatch({ type: 'gameOpened', gameId: null });
        open('Games');
      },
    },
  });
  useLayoutEffect(() => {
    void props.sharedPictures?.then((files) => (files.length > 0 ? pictures.take(files) : refuse(EMPTY_SHARE)));
  }, []);
  const focus = useFocusRequest(root);
  const focusView = (name: Tab): void =>
    // On a touch screen, the focus in a field would bring the keyboard up.
    focus(...(isTouchScreen() ? [] : [FIRST_PLAY, `#view-${name} input`, `#view-${name} button`]), `#tab-${name}`);
  const openAndFocus = (name: Tab): void => {
    open(name);
    focusView(name);
  };
  const closeSheet = (): void => {
    setSheet(null);
    focusView(tab);
  };
  const toggleHelp = (): void => {
    setSheet(sheet === 'help' ? null : 'help');
    if (sheet === 'help') focusView(tab);
    else focus('.help');
  };
  const explore = (action = turnChoicesOf(state).pinned ?? undefined): void => {
    dispatch({ type: 'exploringChosen', exploring: { action } });
    open('Plays');
  };
  const whatIf = canExplore(state) && !exploring ? { label: 'What if?', run: () => explore() } : undefined;
  useShortcuts(root, {
    ...Object.fromEntries(TABS.map((name, index) => [index + 1, () => openAndFocus(name)])),
    '?': toggleHelp,
    w: isShown('Plays') ? whatIf?.run : undefined,
    escape: sheet ? closeSheet : undefined,
  });

  useBack(host, 'board', state.givenBoard !== null, () => dispatch({ type: 'boardGiven', source: null }));
  useBack(host, 'tab', tab !== 'Plays', () => setTab('Plays'));
  useBack(host, 'sheet', sheet !== null, closeSheet);

  const allowHost = useOfferToAllow(session, host.permissions, showToast);
  const ways: WaysForward = {
    readAgain: page && { label: 'Read again', run: page.readAgain },
    allowHost,
    pickPicture: { label: 'Pick a screenshot', run: () => picker.current?.click() },
    // In the game's page, leave to read the clipboard would be given to the game's site.
    pastePicture: page ? undefined : { label: 'Paste a screenshot', run: pictures.takeFromClipboard },
    typeBoard: { label: 'Type a board', run: () => typeBoard() },
  };

  const Heading = page ? 'h2' : 'h1';
  return (
    <WorkspaceContext.Provider
      value={{
        engine,
        storage,
        host,
        state,
        dispatch,
        picture: picture?.reading === state.givenBoard?.reading ? picture : null,
        settings: settingsOf(state),
        changeSettings,
        moveWord,
        showToast,
        openTab: openAndFocus,
        explore,
      }}
    >
      <div ref={root} class="workspace" tabIndex={-1}>
        <div class="header">
          <Logo />
          <Heading class="grow">Words with Hints</Heading>
        </div>
        <TabList current={tab} onPick={open} />
        {sheet === 'help' && <Help onClose={closeSheet} />}
        {sheet === 'refusal' && (
          <Refusal
            refused={refused}
            actions={[
              ways.pickPicture,
              ways.typeBoard,
              { label: situation.reading ? 'Back to the earlier board' : 'Back', run: closeSheet },
            ]}
          />
        )}
        {sheet === 'board' && (
          <BoardForm
            reading={exploring?.typed ?? situation.reading}
            rules={situation.rules}
            file={boardFile}
            kept={boardForm}
            onSubmit={(reading) => give('typed', reading)}
            onCancel={() => {
              boardForm.draft = undefined;
              closeSheet();
            }}
          />
        )}
        <TabView tab="Plays" isShown={isShown('Plays')}>
          {exploring && <WhatIf exploring={exploring} typeBoard={ways.typeBoard} isActive={isShown('Plays')} />}
          <PlaysView ways={ways} />
        </TabView>
        <TabView tab="Finder" isShown={isShown('Finder')}>
          <Finder />
        </TabView>
        <TabView tab="Tiles" isShown={isShown('Tiles')}>
          {isShown('Tiles') && <Unseen situation={situation} />}
        </TabView>
        <TabView tab="Words" isShown={isShown('Words')}>
          <Words isActive={isShown('Words')} />
        </TabView>
        <TabView tab="Games" isShown={isShown('Games')}>
          <GamesView isActive={isShown('Games')} />
        </TabView>
        {!page && (
          <span class="new-picture">
            <IconButton name="picture" label="New screenshot" onClick={ways.pickPicture.run} />
          </span>
        )}
        <Notices toast={toast} />
        {props.hostNotices}
        <GameChoice situation={situation} />
        <HeaderButtons
          ways={ways}
          whatIf={whatIf}
          menuItems={menuItems}
          isHelpOpen={sheet === 'help'}
          onHelp={toggleHelp}
        >
          {headerButtons}
        </HeaderButtons>
        <input
          ref={picker}
          type="file"
          accept="image/*"
          multiple
          aria-label="Screenshot"
          hidden
          onChange={({ currentTarget: input }) => {
            pictures.take(Array.from(input.files ?? []));
            // Otherwise picking the same file again would raise no event.
            input.value = '';
          }}
        />
      </div>
    </WorkspaceContext.Provider>
  );
}
