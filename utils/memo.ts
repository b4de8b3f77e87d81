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
