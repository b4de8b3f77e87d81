// What the page, the service worker and the build agree on. A waiting worker is newer than the page that tells it to
// take over, so these names must not change.

export const SHARE_PATH = 'share';
export const SHARE_FIELD = 'pictures';
/** The page's address ends in this after a share. */
export const SHARED_QUERY = '?shared';

/** From the page. The answer to `takeShared` is a list of files, on the port that came with it. */
export type Request = 'takeShared' | 'takeOver';

/** From a worker that is installing. */
export interface Progress {
  readonly savedShare: number;
}

/** With no source but 'self', no page or worker can reach another origin. WebAssembly runs the picture reader's model. */
export const CONTENT_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; base-uri 'none'; form-action 'none'";
