import type { Preferences } from '@/platform/preferences';
import type { CalloutAction } from './common/callout';
import type { Toast } from './hooks/use-toast';

/** Offers the Current dictionary to a player who uses Standard. Once opened, the offer is not made again. */
export function offerOfCurrentDictionary(
  { settings, change }: Preferences,
  showToast: (toast: Toast | null) => void,
): CalloutAction | undefined {
  if (settings.dictionary !== 'standard' || settings.knowsOfCurrent) return undefined;
  const use = (): void => {
    change({ dictionary: 'current' });
    showToast({ text: 'You now play with Current. The options can change that.', tone: 'good' });
  };
  return {
    label: 'Try Current words',
    run(): void {
      change({ knowsOfCurrent: true });
      showToast({
        text: 'You use Standard, the game’s words of about 2012. Current adds newer ones, such as OK and EMOJI, and drops those that the game now refuses.',
        action: { label: 'Use Current', run: use },
      });
    },
  };
}
