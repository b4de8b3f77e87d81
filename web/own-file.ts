import { NotDownloadedError } from '@/utils/errors';

/** The build gives each folder of data a name that changes with its files, so old code cannot meet new ones. */
declare const DATA_FOLDERS: Readonly<Record<string, string>>;

/** A file of the app, wherever that is served from. Every script lies beside the folders of data. */
export async function readOwnFile(path: string): Promise<ArrayBuffer> {
  const [folder, name] = path.split('/');
  const script = import.meta.url;
  try {
    const response = await fetch(new URL(`${DATA_FOLDERS[folder]}/${name}`, script));
    if (!response.ok) throw new Error(response.statusText);
    return await response.arrayBuffer();
  } catch (cause) {
    throw new NotDownloadedError('Part of the app is not downloaded yet. Go online, and open it again.', { cause });
  }
}
