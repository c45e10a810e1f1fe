// JSON as a form library would hold it (spec 10.5), with hidden properties on every part.
class Group {}
class Repeat extends Array<unknown> {}

class Field {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  valueOf(): unknown {
    return this.#value;
  }

  toString(): string {
    return String(this.#value);
  }

  toJSON(): unknown {
    return this.#value;
  }
}

export function toHostFields(json: unknown): unknown {
  return typeof json === 'object' && json !== null ? wrap('', json) : json;
}

function wrap(name: string, value: unknown): object {
  if (typeof value !== 'object' || value === null) {
    return hide(new Field(value), {
      $name: () => name,
      $value: () => value,
      $readonly: () => false,
      $required: () => true,
    });
  }
  const node = Array.isArray(value) ? new Repeat() : new Group();
  for (const [key, inner] of Object.entries(value))
    Object.defineProperty(node, key, { value: wrap(key, inner), enumerable: true });
  return hide(node, { $name: () => name, $value: () => node, $fields: () => leaves(node) });
}

function hide(node: object, getters: Record<string, () => unknown>): object {
  for (const [key, get] of Object.entries(getters))
    if (!Object.hasOwn(node, key)) Object.defineProperty(node, key, { get });
  return node;
}

function leaves(node: object): object[] {
  return node instanceof Field ? [node] : Object.values(node).flatMap(leaves);
}
