import type { ComponentChildren, JSX } from 'preact';

/** How far the search of a game's turns has come. `share` is from 0 to 1. */
export function ProgressLabel({ share, children }: { share: number; children: ComponentChildren }): JSX.Element {
  return (
    <label class="review-progress muted">
      {children}
      <progress value={share} />
    </label>
  );
}
