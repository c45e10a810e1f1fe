export type JsonValue =
  null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

/** Values inside the VM are `unknown`, since a host may put anything in its data. */
export type List = readonly unknown[];
export type Fields = Readonly<Record<string, unknown>>;

export type TypeName = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object' | 'expression';

/**
 * The base of the VM's own values, such as closures. They keep their state in #private fields, so
 * no field read finds anything in them, whatever the bytecode does.
 */
export abstract class Opaque {}

/** One bit a type, so that one AND checks an argument against a parameter. */
export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const NUMBER = INTEGER | FRACTION;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
export const EXPRESSION = 128;
/** Not JSON as it stands: a host's field object, or something that counts as null. */
export const HOST = 256;
/** A number too, but not one of NUMBER, so that a body that does arithmetic never meets one. */
export const BIGINT = 512;
export const NUMERIC = NUMBER | BIGINT;
export const ANY = NULL | BOOLEAN | NUMERIC | STRING | ARRAY | OBJECT | HOST;

export function typeBit(value: unknown): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return Number.isInteger(value) ? INTEGER : FRACTION;
  return otherTypeBit(value);
}

function otherTypeBit(value: unknown): number {
  if (typeof value !== 'object')
    return typeof value === 'boolean' ? BOOLEAN : typeof value === 'bigint' ? BIGINT : HOST;
  if (value === null) return NULL;
  if (Array.isArray(value)) return ARRAY;
  if (value instanceof Opaque) return EXPRESSION;
  return wrapsValue(value) ? HOST : OBJECT;
}

function wrapsValue(value: object): boolean {
  const { valueOf } = value;
  return valueOf !== Object.prototype.valueOf && typeof valueOf === 'function';
}

/** The JSON value that `value` stands for: a host's field gives its `valueOf()`. */
export function unwrap(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (otherTypeBit(value) !== HOST) return value;
  const inner: unknown = typeof value === 'object' ? (value as object).valueOf() : null;
  return typeof inner === 'object' || typeBit(inner) !== HOST ? inner : null;
}

/** The type of a value that is already unwrapped. */
export function typeName(value: unknown): TypeName {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value !== 'object' || value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return value instanceof Opaque ? 'expression' : 'object';
}

export function isList(value: unknown): value is List {
  return Array.isArray(value);
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
