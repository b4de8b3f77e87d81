import { useEffect, useState } from 'preact/hooks';

/** A figure that depends on the window's size. The view is drawn again only when the figure changes. */
export function useWindowSize<Value>(measure: () => Value): Value {
  const [value, setValue] = useState(measure);
  useEffect(() => {
    const unmounted = new AbortController();
    addEventListener('resize', () => setValue(measure), { signal: unmounted.signal });
    setValue(measure);
    return () => unmounted.abort();
  }, []);
  return value;
}
