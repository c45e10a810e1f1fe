// The only way to make JavaScript source. A template takes integers, other fragments, and strings
// that it quotes itself. Anything else must be embedded: it reaches the code as a value, not as text.

class Embedded {
  /** That of a typical name for it. */
  readonly length = 3;

  constructor(readonly value: unknown) {}
}

class Fragment {
  /** About the characters that it comes to. */
  readonly length: number;

  constructor(readonly parts: readonly (string | Fragment | Embedded)[]) {
    this.length = parts.reduce((total: number, part) => total + part.length, 0);
  }
}

export type Code = Fragment;

/** A list of fragments stands for one after the other. */
type Insert = Code | readonly Code[] | number | string;

export function js(template: TemplateStringsArray, ...inserts: Insert[]): Code {
  const parts: (string | Fragment)[] = [template[0]];
  inserts.forEach((insert, i) => parts.push(partOf(insert), template[i + 1]));
  return new Fragment(parts);
}

function partOf(insert: Insert): string | Fragment {
  if (insert instanceof Fragment) return insert;
  if (typeof insert === 'string') return quoted(insert);
  if (Number.isSafeInteger(insert)) return (insert as number) < 0 ? `(${insert})` : `${insert}`;
  if (Array.isArray(insert) && insert.every((item) => item instanceof Fragment))
    return new Fragment(insert);
  throw new TypeError('Only integers, strings and fragments can be put in generated code');
}

/** All but letters, digits and _ are escaped, so no character can mean anything to the parser. */
function quoted(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/\W/g, escape)}"`;
}

export function embed(value: unknown): Code {
  return new Fragment([new Embedded(value)]);
}

/** A call of one of our functions. The type checker counts the arguments. */
export function call<Parameters extends unknown[]>(
  callee: (...args: Parameters) => unknown,
  ...args: { [I in keyof Parameters]: Code }
): Code {
  return js`${embed(callee)}(${commas(args as Code[])})`;
}

export function commas(items: readonly Code[]): Code {
  return new Fragment(items.flatMap((item, i) => (i === 0 ? [item] : [', ', item])));
}

/** A function, and the arguments to call it with: the embedded values. */
export interface Source {
  readonly parameters: string;
  readonly text: string;
  readonly values: readonly unknown[];
}

export function render(code: Code): Source {
  const indexes = new Map<unknown, number>();
  let body = '';
  const write = ({ parts }: Fragment): void => {
    for (const part of parts) {
      if (part instanceof Fragment) write(part);
      else if (typeof part === 'string') body += part;
      else body += `k${indexes.get(part.value) ?? indexes.set(part.value, indexes.size).size - 1}`;
    }
  };
  write(code);
  // Since nothing assigns to them, V8 compiles them into the machine code as constants.
  const parameters = Array.from(indexes.values(), (i) => `k${i}`).join();
  return { parameters, text: `"use strict";${body}`, values: [...indexes.keys()] };
}
