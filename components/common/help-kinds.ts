import type { HelpKind } from '@/protocol/settings';

/** The name of each kind of help, and what it gives. */
export const HELP_WORDING: Readonly<Record<HelpKind, { readonly name: string; readonly about: string }>> = {
  nudge: { name: 'A nudge', about: 'Nothing until you are stuck. Then one small hint at a time.' },
  good: { name: 'A good word', about: 'Three everyday words, with their points and what they mean.' },
  best: { name: 'The best play', about: 'The strongest plays, however rare the word, with the figures behind them.' },
};
