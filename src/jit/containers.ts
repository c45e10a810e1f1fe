// Array and object expressions become literals, which V8 allocates whole.
import { isCompact } from '../values/fields.js';
import type { Picks } from '../vm/picks.js';
import { arrayBytes, payForNumber, type Shape } from '../vm/shapes.js';
import { call, commas, embed, js, type Code } from './code.js';
import { scratch, type Place } from './place.js';
import { read } from './reads.js';

const LONGEST_LITERAL_KEY = 256;

const payFor = (at: Place, value: Code): Code =>
  js`if (typeof ${value} === "number" && (${value} | 0) !== ${value}) ${call(payForNumber, value, at.machine)};`;

/** In a literal, `__proto__` would set the prototype, even where it is no accessor. */
function suitsLiteral({ keys }: Shape): boolean {
  return (
    isCompact(keys) && keys.every((key) => key !== '__proto__' && key.length <= LONGEST_LITERAL_KEY)
  );
}

/** A value that is undefined leaves its key out. */
function objectOf(at: Place, { keys }: Shape, values: readonly Code[]): Code {
  const fields = keys.map((key, i) => js`${key}: ${values[i]}`);
  const additions = keys.map(
    (key, i) => js`if (${values[i]} !== undefined) loaded[${key}] = ${values[i]};`,
  );
  return js`if (${values.map((value) => js`${value} !== undefined && `)} true) ${at.push(js`{${commas(fields)}}`)}
    else { loaded = {}; ${additions} ${at.push(js`loaded`)} }`;
}

export function makeArray(at: Place): Code {
  const { args } = at;
  return js`${at.allocate(arrayBytes(args.length))} ${args.map((arg) => payFor(at, arg))}
    ${at.push(js`[${commas(args)}]`)}`;
}

export function makeObject(at: Place, shape: Shape): Code {
  const { args } = at;
  if (!suitsLiteral(shape))
    return at.push(js`${embed(shape)}.build([${commas(args)}], 0, ${at.machine})`);
  return js`${at.allocate(shape.bytes)} ${args.map((arg) => payFor(at, arg))} ${objectOf(at, shape, args)}`;
}

export function pick(at: Place, picks: Picks): Code {
  const { paths, shape } = picks;
  if (shape !== undefined && !suitsLiteral(shape))
    return at.push(js`${embed(picks)}.from(${at.current}, ${at.machine})`);
  const values = paths.map((_, i) => scratch(i));
  return js`{ ${values.map((value) => js`let ${value};`)}
    ${at.allocate(shape?.bytes ?? arrayBytes(paths.length))}
    ${paths.map((path, i) => js`${read(at, at.current, path, values[i])} ${payFor(at, values[i])}`)}
    ${shape === undefined ? at.push(js`[${commas(values)}]`) : objectOf(at, shape, values)} }`;
}
