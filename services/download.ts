/** Long enough for the browser to have started the download. */
export const DOWNLOAD_MS = 60_000;

/** The window of `from` is told the file's address, so it must be one in which only our scripts run. */
export function downloadText(fileName: string, text: string, from: Document = document): void {
  // With a text type, a browser may add ".txt" to the name.
  const url = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(from.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_MS);
}
