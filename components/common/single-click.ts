/** A click that deletes moves other buttons under the pointer, so the second click of a double one is ignored. */
export const onSingleClick =
  (run: () => void) =>
  (event: MouseEvent): void => {
    if (event.detail < 2) run();
  };
