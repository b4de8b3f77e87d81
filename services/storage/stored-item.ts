import * as v from 'valibot';
import { isFromNewerVersion, type Stored } from '@/protocol/player-storage';

export type Items = Readonly<Record<string, unknown>>;

/** Where items are kept, by key. */
export interface StorageArea {
  /** With null, all items. */
  get(keys: string[] | null): Promise<Items>;
  set(items: Items): Promise<void>;
  remove(keys: string[]): Promise<void>;
  /** Reports the items that change until the signal aborts. One that was removed is undefined. */
  watch(listener: (changed: Items) => void, signal: AbortSignal): void;
  /** Writers that name the same lock take turns. */
  withLock<Value>(name: string, work: () => Promise<Value>): Promise<Value>;
}

type StoredFields = Readonly<Record<string, unknown>>;

/** An item is kept as `{version, value}`. */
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

export async function readItem<Value extends object>(
  area: StorageArea,
  format: ItemFormat<Value>,
): Promise<Stored<Value>> {
  return openStored(format, (await area.get([format.key]))[format.key]);
}

/** Rejects where a newer version wrote the item, or where storage is full. */
export function updateItem<Value extends object>(
  area: StorageArea,
  format: ItemFormat<Value>,
  change: (value: Value) => Value,
): Promise<void> {
  const { key, version } = format;
  return area.withLock(`stored:${key}`, async () => {
    const raw = (await area.get([key]))[key];
    const stored = openStored(format, raw);
    if (isFromNewerVersion(stored)) throw new Error(stored.notice?.message);
    await area.set({ ...(stored.notice && setAside(key, raw)), [key]: { version, value: change(stored.value) } });
  });
}
