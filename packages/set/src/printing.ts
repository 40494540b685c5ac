/** The key under which Node and Deno look for a value's own `console.log` form. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** What the runtime passes to a method keyed by {@link INSPECT}. */
export type InspectArguments = [
  depth: number | null,
  options: { maxArrayLength?: number | null },
  inspect: (value: unknown, options: object) => string,
];

const MAX_NESTING = 4;

/** Whether `value` was made by an object literal or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A value as a label: text as it is, and arrays, sets and records by their content. */
export function label(value: unknown, nesting = 0): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (nesting > MAX_NESTING) return '…';
  const inner = (item: unknown): string => label(item, nesting + 1);
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  if (value instanceof Set) return `{${Array.from(value, inner).join(', ')}}`;
  if (typeof value.toString === 'function') {
    const own = String(value);
    if (own !== '[object Object]') return own;
  }
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
  return `{${fields.join(', ')}}`;
}

/** A value for a message: text in quotes, and anything long cut short. */
export function quote(value: unknown): string {
  const whole = label(value);
  const text = whole.length > 80 ? `${whole.slice(0, 79)}…` : whole;
  return typeof value === 'string' ? JSON.stringify(text) : text;
}

/** A count with its noun, as in `1 rule` and `2,323 rules`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A whole number with commas between thousands, whatever the locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** The `console.log` form of a collection: `Name(size) { first, items }`. */
export function inspectItems(
  collection: Iterable<unknown> & { readonly size: number },
  ...[depth, options, inspect]: InspectArguments
): string {
  const head = `${collection.constructor.name}(${collection.size})`;
  if (depth !== null && depth < 0) return `[${head}]`;
  const most = options.maxArrayLength ?? Infinity;
  const shown: string[] = [];
  for (const item of collection) {
    if (shown.length >= most) {
      shown.push(`... ${collection.size - most} more`);
      break;
    }
    shown.push(inspect(item, { ...options, depth: depth === null ? null : depth - 1 }));
  }
  if (shown.length === 0) return `${head} {}`;
  const line = shown.join(', ');
  const isCompact = line.length <= 72 || shown.every((text) => text.length <= 16);
  if (isCompact && !line.includes('\n')) return `${head} { ${line} }`;
  return `${head} {\n  ${shown.join(',\n').replaceAll('\n', '\n  ')}\n}`;
}

/** The `console.log` form of a record-like value: `Name { field: value }`. */
export function inspectFields(
  owner: object,
  fields: object,
  ...[depth, options, inspect]: InspectArguments
): string {
  const name = owner.constructor.name;
  if (depth !== null && depth < 0) return `[${name}]`;
  return `${name} ${inspect(fields, { ...options, depth })}`;
}

/** Control characters, those that reorder a line, and those that XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** `text` on one line and safe for a terminal: unprintable characters are spelled as in `\u001b`. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (c) => SHORT_ESCAPES[c] ?? `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A name that would not stand out from a list of names or from the arrow of a rule. */
const AMBIGUOUS = /^$|^\s|\s$|[,;"{}]|->|=>|→/;

/** A name for a list. One that could be misread is put in quotes, its own quotes doubled. */
export function listedName(item: unknown): string {
  const name = label(item);
  return typeof item === 'string' && AMBIGUOUS.test(name)
    ? `"${name.replaceAll('"', '""')}"`
    : name;
}

/** The names between commas, each as a {@link listedName}. */
export function nameList(items: Iterable<unknown>): string {
  return Array.from(items, listedName).join(', ');
}
