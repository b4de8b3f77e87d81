import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FoundWords } from '@/game/finder';
import { countOf } from '@/utils/wording';
import { DefinitionOf } from '../common/definition';
import { WordLetters } from '../common/word-letters';

export function FoundWordList({ found, onMore }: { found: FoundWords; onMore(): void }): JSX.Element {
  const [defined, setDefined] = useState<string | null>(null);
  return (
    <div class="list ruled">
      <ol aria-label="Words found">
        {found.words.map(({ word, score, sources, doubtful }) => (
          <li key={word} class="row">
            <div class="found-word">
              <span class="score" aria-hidden="true">
                {score}
              </span>
              <button
                type="button"
                class="stretched"
                data-found={word}
                aria-label={`${word}, ${countOf(score, 'point')}`}
                aria-expanded={defined === word}
                onClick={() => setDefined(defined === word ? null : word)}
              >
                <WordLetters word={word} sources={sources} />
              </button>
              {doubtful && <span class="tag warning">The game may refuse it</span>}
            </div>
            {defined === word && (
              <div class="details">
                <DefinitionOf word={word} />
              </div>
            )}
          </li>
        ))}
      </ol>
      {found.total > found.words.length && (
        <button type="button" class="button more" onClick={onMore}>
          Show more
        </button>
      )}
    </div>
  );
}
