interface Plugin {
  readonly name: string;
  transform(code: string, id: string): string | undefined;
}

const CONTEXT_MODULE = /wxt\/dist\/utils\/content-script-context\.mjs$/;
const START_MESSAGE = /window\.postMessage\(\{[^}]*\}, "\*"\);/;

/**
 * WXT announces each content script with a `postMessage`, which the game's own listeners get and may choke on. The
 * releases of WXT that can turn it off need Node 22, so the call is cut from the build.
 */
export function noStartMessage(): Plugin {
  return {
    name: 'no-start-message',
    transform(code, id): string | undefined {
      if (!CONTEXT_MODULE.test(id)) return undefined;
      if (!START_MESSAGE.test(code)) throw new Error('WXT has changed. Use its option noScriptStartedPostMessage.');
      return code.replace(START_MESSAGE, '');
    },
  };
}
