import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { Problem } from '@/game/problem';
import { watchStorage } from '@/platform/local-storage';

export interface Stored<Value> {
  readonly value: Value;
  /** Set where some or all of `value` is a fallback. */
  readonly notice?: Problem;
}

export interface StoredItem<Value> {
  read(): Promise<Stored<Value>>;
  /**
   * Rejects where a newer version wrote the item, or where storage is full. Call it from an extension page or the
   * service worker: a content script does not share their lock.
   */
  update(change: (value: Value) => Value): Promise<void>;
  /** Reports the item now, and after every change. */
  watch(listener: (stored: Stored<Value>) => void, signal: AbortSignal): void;
}

type StoredFields = Readonly<Record<string, unknown>>;

export interface ItemFormat<Value> {
  readonly key: string;
  readonly version: number;
  /** A plural for messages, such as "settings". */
  readonly label: string;
  readonly fields: { readonly [Field in keyof Value]: v.GenericSchema<unknown, Value[Field]> };
  readonly defaults: Value;
  /** By version, the step that turns its fields into those of the next. Fields are checked after the last step. */
  readonly migrations?: Readonly<Record<number, (fields: StoredFields) => StoredFields>>;
}

const envelope = v.object({ version: v.pipe(v.number(), v.minValue(1)), value: v.record(v.string(), v.unknown()) });
const versioned = v.object({ version: v.number() });

/** Only what is opened changes. Storage keeps the older format until the next write. */
function migrate<Value>(format: ItemFormat<Value>, stored: v.InferOutput<typeof envelope>): StoredFields {
  let fields: StoredFields = stored.value;
  for (let from = stored.version; from < format.version; from++) fields = format.migrations?.[from]?.(fields) ?? fields;
  return fields;
}

/** Keeps every field that is sound, so that one damaged field loses nothing else. */
export function openStored<Value extends object>(format: ItemFormat<Value>, raw: unknown): Stored<Value> {
  const { version, label, fields, defaults } = format;
  if (raw === undefined) return { value: defaults };
  if (v.is(versioned, raw) && raw.version > version) {
    const message = `Your ${label} come from a newer version of Words with Hints. They are kept as they are, and defaults are in use until you update.`;
    return { value: defaults, notice: { code: 'stored-newer', message } };
  }
  const value = { ...defaults };
  const isWhole = v.is(envelope, raw);
  let isDamaged = !isWhole;
  for (const [field, stored] of isWhole ? Object.entries(migrate(format, raw)) : []) {
    if (!Object.hasOwn(fields, field)) continue;
    const parsed = v.safeParse(fields[field as keyof Value], stored);
    if (parsed.success) Object.assign(value, { [field]: parsed.output });
    else isDamaged = true;
  }
  if (!isDamaged) return { value };
  const message = `Your stored ${label} are damaged. Defaults are in use for what could not be read.`;
  return { value, notice: { code: 'stored-damaged', message } };
}

/** What could not be read is kept under another key, in case a later version can mend it. */
export const setAside = (key: string, raw: unknown): Record<string, unknown> => ({
  [`${key}.damaged.${Date.now()}`]: raw,
});

/** An item of `storage.local`, kept as `{version, value}`. */
export function defineStoredItem<Value extends object>(format: ItemFormat<Value>): StoredItem<Value> {
  const { key, version } = format;
  const readRaw = async (): Promise<unknown> => (await browser.storage.local.get(key))[key];
  const read = async (): Promise<Stored<Value>> => openStored(format, await readRaw());

  return {
    read,
    async update(change): Promise<void> {
      await navigator.locks.request(`stored:${key}`, async () => {
        const raw = await readRaw();
        const { value, notice } = openStored(format, raw);
        if (notice?.code === 'stored-newer') throw new Error(notice.message);
        await browser.storage.local.set({
          ...(notice && setAside(key, raw)),
          [key]: { version, value: change(value) },
        });
      });
    },
    watch(listener, signal): void {
      let hasChanged = false;
      watchStorage((changes) => {
        if (!(key in changes)) return;
        hasChanged = true;
        listener(openStored(format, changes[key].newValue));
      }, signal);
      void read().then((stored) => {
        if (!hasChanged && !signal.aborted) listener(stored);
      });
    },
  };
}
