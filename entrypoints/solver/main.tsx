import { render } from 'preact';
import '@/components/styles/index.css';
import { Workspace } from '@/components/workspace';
import { type Preferences, watchPreferences } from '@/platform/preferences';
import { NEW_SESSION, nextState } from '@/session/state';
import { createStore } from '@/utils/store';
import { readPictureFile } from '../common/read-picture-file';

const session = createStore(NEW_SESSION, nextState);

function draw(preferences: Preferences): void {
  render(
    <main>
      <Workspace session={session} preferences={preferences} readPictureFile={readPictureFile} isInView />
    </main>,
    document.body,
  );
}

// No script but ours runs on this page.
watchPreferences(draw, () => true, new AbortController().signal);
