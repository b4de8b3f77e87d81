import * as v from 'valibot';
import { DEFAULT_RULES, type RulesId } from '@/game/rules';
import { isFromNewerVersion, type Stored } from '@/protocol/player-storage';

export type Items = Readonly<Record<string, unknown>>;

/** Where items are kept, by key. */
export interface StorageArea {
  keys(): Promise<string[]>;
  get(keys: string[]): Promise<Items>;
  /** Stores all of the items, or none. */
  set(items: Items): Promise<void>;
  remove(keys: string[]): Promise<void>;
  /** Reports the items that change until the signal aborts. One that was removed is undefined. */
  watch(listener: (changed: Items) => void, signal: AbortSignal): void;
  /** Writers that name the same lock take turns. */
  withLock<Value>(name: string, work: () => Promise<Value>): Promise<Value>;
}

type StoredFields = Readonly<Record<string, unknown>>;

interface ByRules {
  readonly shared: StoredFields;
  /** Each is checked only when it is opened, so that damage to one game's fields costs no other's. */
  readonly byRules: StoredFields;
}

/** An item is kept as `{version, value}`. */
export interface ItemFormat<Value> {
  readonly key: string;
  readonly version: number;
  /** A plural for messages, such as "settings". */
  readonly label: string;
  readonly fields: { readonly [Field in keyof Value]: v.GenericSchema<unknown, Value[Field]> };
  readonly defaults: Value;
  /** Each set of rules has these fields to itself. They are kept as `value.byRules[id]`. */
  readonly fieldsByRules?: readonly string[];
  /** Those of the defaults that depend on the rules. */
  readonly defaultsByRules?: (rules: RulesId) => Partial<Value>;
  /** By version, the step that turns its fields into those of the next. Fields are checked after the last step. */
  readonly migrations?: Readonly<Record<number, (fields: StoredFields) => StoredFields>>;
}

const storedFields = v.record(v.string(), v.unknown());
const envelope = v.object({
  version: v.pipe(v.number(), v.minValue(1)),
  value: v.looseObject({ byRules: v.optional(storedFields) }),
});

export const isNewerThan = (version: number, raw: unknown): boolean =>
  v.is(v.object({ version: v.number() }), raw) && raw.version > version;

/** Parts the fields that all rules share from those that one set has to itself. */
function splitFields({ fieldsByRules = [] }: ItemFormat<object>, fields: object): [StoredFields, StoredFields] {
  const [shared, own] = [false, true].map((isOwn) =>
    Object.fromEntries(Object.entries(fields).filter(([field]) => fieldsByRules.includes(field) === isOwn)),
  );
  return [shared, own];
}

/** Only what is opened changes. Storage keeps the older format until the next write. */
function migrate(format: ItemFormat<object>, stored: v.InferOutput<typeof envelope>): ByRules {
  let fields: StoredFields = stored.value;
  for (let from = stored.version; from < format.version; from++) fields = format.migrations?.[from]?.(fields) ?? fields;
  // Before there was `byRules`, every field was of the default rules.
  const [shared, own] = splitFields(format, fields);
  return { shared, byRules: { [DEFAULT_RULES]: own, ...stored.value.byRules } };
}

export const defaultsOf = <Value extends object>(format: ItemFormat<Value>, rules: RulesId): Value => ({
  ...format.defaults,
  ...format.defaultsByRules?.(rules),
});

/** Keeps every field that is sound, so that one damaged field loses nothing else. */
export function openStored<Value extends object>(
  format: ItemFormat<Value>,
  raw: unknown,
  rules: RulesId = DEFAULT_RULES,
): Stored<Value> {
  const { version, label, fields } = format;
  const defaults = defaultsOf(format, rules);
  if (raw === undefined) return { value: defaults };
  if (isNewerThan(version, raw)) {
    const message = `Your ${label} come from a newer version of Words with Hints. They are kept as they are, and defaults are in use until you update.`;
    return { value: defaults, notice: { code: 'stored-newer', message } };
  }
  const value = { ...defaults };
  const parts = v.is(envelope, raw) ? migrate(format, raw) : undefined;
  const own = v.safeParse(v.optional(storedFields), parts?.byRules[rules]);
  let isDamaged = !parts || !own.success;
  for (const [field, stored] of Object.entries({ ...parts?.shared, ...(own.success && own.output) })) {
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
  rules?: RulesId,
): Promise<Stored<Value>> {
  return openStored(format, (await area.get([format.key]))[format.key], rules);
}

/** The item that holds this value. What `raw` holds for other rules stays in it. */
export function itemOf<Value extends object>(
  format: ItemFormat<Value>,
  value: Value,
  raw: unknown,
  rules: RulesId,
): object {
  const { version, fieldsByRules } = format;
  if (!fieldsByRules) return { version, value };
  const [shared, own] = splitFields(format, value);
  const others = v.is(envelope, raw) ? migrate(format, raw).byRules : {};
  return { version, value: { ...shared, byRules: { ...others, [rules]: own } } };
}

/** Rejects where a newer version wrote the item, or storage is full. An unchanged value is not written. */
export function updateItem<Value extends object>(
  area: StorageArea,
  format: ItemFormat<Value>,
  change: (value: Value) => Value,
  rules: RulesId = DEFAULT_RULES,
): Promise<void> {
  const { key } = format;
  return area.withLock(`stored:${key}`, async () => {
    const raw = (await area.get([key]))[key];
    const stored = openStored(format, raw, rules);
    if (isFromNewerVersion(stored)) throw new Error(stored.notice?.message);
    const value = change(stored.value);
    if (value === stored.value) return;
    await area.set({ ...(stored.notice && setAside(key, raw)), [key]: itemOf(format, value, raw, rules) });
  });
}
