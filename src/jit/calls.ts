// Calls go to the same bodies as in the VM. Each has a call site of its own, so V8 can inline it.
import { ARRAY, NUMBER, STRING } from '../values/types.js';
import { applyTo, fits, fitsAnything } from '../vm/calls.js';
import type { Callable } from '../vm/contracts.js';
import { call, commas, embed, js, type Code } from './code.js';
import type { Place } from './place.js';
import { IS_ARRAY } from './reads.js';

export function callOf(at: Place): Code {
  const { args, machine } = at;
  const callee = at.linked<Callable>(0);
  const types = [callee.first, callee.second, callee.third].slice(0, args.length);
  const general = call(applyTo, embed(callee), js`[${commas(args)}]`, machine);
  if (args.length === 0 || args.length > types.length || types.includes(0)) return general;
  const tests = args.map((arg, i) =>
    fitsAnything(types[i]) ? js`` : js`${isOf(arg, types[i])} && `,
  );
  return js`${tests} true ? ${embed(callee.body)}(${commas([machine, ...args])}) : ${general}`;
}

function isOf(value: Code, types: number): Code {
  const tests = [];
  if (types & STRING) tests.push(js`typeof ${value} === "string" || `);
  if ((types & NUMBER) === NUMBER) tests.push(js`typeof ${value} === "number" || `);
  if (types & ARRAY) tests.push(js`${IS_ARRAY}(${value}) || `);
  return js`(${tests} ${call(fits, value, js`${types}`)})`;
}
