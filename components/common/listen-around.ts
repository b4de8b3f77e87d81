import type { RefObject } from 'preact';

/** Listens to the whole document or shadow root around `inside`, except while another view has taken its place. */
export function listenAround<Type extends keyof HTMLElementEventMap>(
  inside: RefObject<HTMLElement | null>,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  options: AddEventListenerOptions,
): void {
  const hear = (event: Event): void => {
    if (!inside.current?.closest('[inert]')) listener(event as HTMLElementEventMap[Type]);
  };
  inside.current?.getRootNode().addEventListener(type, hear, options);
}
