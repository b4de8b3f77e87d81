import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { MAX_LIST_MEGABYTES } from '@/protocol/word-list';
import { hasMark } from '@/utils/decode-text';
import { FileError, formatError } from './file-error';

export interface Unpacked {
  readonly bytes: Uint8Array;
  /** Names the file that was taken from an archive. */
  readonly note?: string;
}

const GZIP_MARK = '\x1f\x8b';
const ZIP_MARKS = ['PK\x03\x04', 'PK\x05\x06'];
/** A piece may unpack to a thousand times its size before the limit is next checked. */
const PIECE_LENGTH = 16_384;
const NAMES_SHOWN = 5;

const PART_OF_DOCUMENT = /^(?:\[Content_Types\]\.xml|content\.xml|Index\/Document\.iwa)$/;
const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|META-INF\/|\.[^/.]|Thumbs\.db$|desktop\.ini$)/i;
const COMPANION =
  /(?:^|[/_ -])(?:read_?me|licen[cs]e|copying|copyright|notice|change(?:s|log)|authors|credits|install|manifest)(?![a-z])[^/]*$|\.(?:aff|md|html?|pdf|png|jpe?g|gif|url|xml|xcu)$/i;

/** Gathers what `write` unpacks, and stops it at the limit, since an archive may state a false size. */
async function gather(
  write: (sink: WritableStream<Uint8Array>) => Promise<unknown>,
  limit: number,
): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const tooLarge = new FileError(`is too large: it unpacks to more than the limit of ${limit / 1e6} MB.`);
  const sink = new WritableStream<Uint8Array>({
    write(piece): void {
      length += piece.length;
      if (length > limit) throw tooLarge;
      pieces.push(piece);
    },
  });
  await write(sink).catch(() => {
    throw length > limit ? tooLarge : new FileError('cannot be unpacked: it is damaged or cut short.');
  });
  return new Uint8Array(await new Blob(pieces as BlobPart[]).arrayBuffer());
}

async function gunzip(bytes: Uint8Array, limit: number): Promise<Uint8Array> {
  if (!hasMark(bytes, GZIP_MARK)) return bytes;
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(new Uint8Array(bytes.subarray(offset, offset + PIECE_LENGTH)));
      offset += PIECE_LENGTH;
    },
  });
  return gather((sink) => pieces.pipeThrough(new DecompressionStream('gzip')).pipeTo(sink), limit);
}

function chooseList(entries: readonly FileEntry[]): FileEntry {
  if (entries.some(({ filename }) => PART_OF_DOCUMENT.test(filename))) throw formatError('a spreadsheet or document');
  const files = entries.filter(({ filename }) => !SYSTEM_FILE.test(filename));
  const lists = files.filter(({ filename }) => !COMPANION.test(filename));
  if (lists.length === 1) return lists[0];
  if (lists.length === 0) throw new FileError('is a zip archive with no word list in it.');
  const names = lists.slice(0, NAMES_SHOWN).map(({ filename }) => JSON.stringify(filename));
  if (lists.length > NAMES_SHOWN) names.push('…');
  throw new FileError(`is a zip archive of ${lists.length} files: ${names.join(', ')}. Unpack it, and pick one list.`);
}

async function unzip(bytes: Uint8Array, limit: number): Promise<Unpacked> {
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkCrc32: true });
  const entries = await reader.getEntries().catch(() => {
    throw new FileError('is a zip archive that is damaged or cut short.');
  });
  const list = chooseList(entries.filter((entry) => !entry.directory));
  const isStoredOrDeflated = [0, 8].includes(list.compressionMethod);
  if (list.encrypted || !isStoredOrDeflated) {
    const cause = list.encrypted ? 'with a password' : 'packed by an unusual method';
    throw new FileError(`is a zip archive ${cause}. Unpack it, and pick the list.`);
  }
  return {
    bytes: await gunzip(await gather((sink) => list.getData(sink), limit), limit),
    note: `${JSON.stringify(list.filename)} was taken from the archive.`,
  };
}

/** The contents of a gzip file, or of the one list in a zip archive. Any other file is returned as it is. */
export async function unpack(bytes: Uint8Array, limit = MAX_LIST_MEGABYTES * 1e6): Promise<Unpacked> {
  return ZIP_MARKS.some((mark) => hasMark(bytes, mark)) ? unzip(bytes, limit) : { bytes: await gunzip(bytes, limit) };
}
