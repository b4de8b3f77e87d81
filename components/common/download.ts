/** Long enough for the browser to have started the download. */
const DOWNLOAD_MS = 60_000;

/**
 * A window is told the address of each download that starts in it, and the game's page could fetch that. So the link
 * is in a frame of its own, which a closed root keeps from the page.
 */
export function downloadText(fileName: string, text: string): void {
  // With a text type, a browser may add ".txt" to the name.
  const url = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  const holder = document.createElement('div');
  const frame = Object.assign(document.createElement('iframe'), { hidden: true });
  frame.onload = () => {
    const link = frame.contentDocument?.createElement('a');
    if (link) Object.assign(link, { href: url, download: fileName }).click();
  };
  holder.attachShadow({ mode: 'closed' }).append(frame);
  document.documentElement.append(holder);
  setTimeout(() => {
    holder.remove();
    URL.revokeObjectURL(url);
  }, DOWNLOAD_MS);
}
