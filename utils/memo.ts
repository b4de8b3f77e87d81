/** Computes again only when an argument is not the very one of the last call. */
export function rememberLast<Arguments extends readonly unknown[], Result>(
  compute: (...parameters: Arguments) => Result,
): (...parameters: Arguments) => Result {
  let last: { readonly parameters: Arguments; readonly result: Result } | undefined;
  return (...parameters) => {
    if (!last?.parameters.every((parameter, index) => parameter === parameters[index])) {
      last = { parameters, result: compute(...parameters) };
    }
    return last.result;
  };
}

/** Keeps the results of the last `limit` distinct calls. Arguments are compared as JSON. */
export function rememberRecent<Arguments extends readonly unknown[], Result>(
  limit: number,
  compute: (...parameters: Arguments) => Result,
): (...parameters: Arguments) => Result {
  const results = new Map<string, Result>();
  return (...parameters) => {
    const key = JSON.stringify(parameters);
    const result = results.get(key) ?? compute(...parameters);
    // A map keeps its keys in order, so the first is the one unused for longest.
    results.delete(key);
    results.set(key, result);
    if (results.size > limit) results.delete(results.keys().next().value as string);
    return result;
  };
}
