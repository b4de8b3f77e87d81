// A lexicon in every request would have to be unpacked every time, and copied too where there is no shared memory. So it
// is sent once, and after that null stands for it. Every request takes the lexicon first, and a worker gets its requests
// in order.

import type { Lexicon } from '@/dict/lexicon';

type Method = (lexicon: Lexicon | null, ...rest: unknown[]) => unknown;

function withLexiconMapped<Target extends object>(
  target: Target,
  map: (lexicon: Lexicon | null) => Lexicon | null,
): Target {
  return new Proxy(target, {
    get:
      (_, name): Method =>
      (lexicon, ...rest) =>
        (target as Record<string | symbol, Method>)[name](map(lexicon), ...rest),
  });
}

/** Wraps the pool's end of one worker. */
export function sendingLexiconOnce<Remote extends object>(shard: Remote): Remote {
  let sent: Lexicon | null = null;
  return withLexiconMapped(shard, (lexicon) => {
    if (lexicon === sent) return null;
    sent = lexicon;
    return lexicon;
  });
}

/** Wraps the worker's end. */
export function keepingLexicon<Local extends object>(shard: Local): Local {
  let kept: Lexicon | null = null;
  return withLexiconMapped(shard, (lexicon) => {
    kept = lexicon ?? kept;
    return kept;
  });
}
