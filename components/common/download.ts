/** Long enough for the browser to have started the download. */
const DOWNLOAD_MS = 60_000;

export function downloadText(fileName: string, text: string): void {
  // With a text type, a browser may add ".txt" to the name.
  const url = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_MS);
}
