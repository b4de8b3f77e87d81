/** The styles ask the same. A laptop with a touch screen still counts as having a mouse. */
export const isTouchScreen = (): boolean => matchMedia('(pointer: coarse)').matches;

/** A finger that scrolls a list passes over its rows without meaning any of them. */
export const isPointing = ({ pointerType }: PointerEvent): boolean => pointerType !== 'touch';

/** The verb that starts a sentence about choosing something on the screen. */
export const tapOrClick = (): string => (isTouchScreen() ? 'Tap' : 'Click');
