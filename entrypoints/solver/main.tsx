import { render } from 'preact';
import '@/components/styles/index.css';
import { Workspace } from '@/components/workspace';
import { type Preferences, watchPreferences } from '@/platform/preferences';
import { readPictureFile } from '../common/read-picture-file';

function draw(preferences: Preferences): void {
  render(
    <main>
      <Workspace preferences={preferences} readPictureFile={readPictureFile} isInView />
    </main>,
    document.body,
  );
}

// No script but ours runs on this page.
watchPreferences(draw, () => true, new AbortController().signal);
