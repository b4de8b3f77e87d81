import type { ComponentChildren, JSX } from 'preact';
import { Callout } from '../common/callout';

/** Stands where the best plays would be. `children` say what can be told without giving them away. */
export function HiddenPlays({ children, onShow }: { children?: ComponentChildren; onShow(): void }): JSX.Element {
  return <Callout actions={[{ label: 'Show them', run: onShow }]}>{children}Hints hide the best plays.</Callout>;
}
