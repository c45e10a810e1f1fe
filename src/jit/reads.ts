// Reading fields. Each name gets a load of its own, and whatever is unusual goes to the VM's reader.
import { TRACK } from '../vm/machine.js';
import { elementOf, readGlobal } from '../vm/operations.js';
import { isQuiet, readPath, type Path } from '../vm/paths.js';
import { call, embed, js, type Code } from './code.js';
import { INPUT, literal, type Place } from './place.js';

const LONGEST_INLINE_PATH = 8;

const BASE = embed(Object.prototype);
const OBJECT = embed(Object);
const PROTO_OF = embed(Object.getPrototypeOf);
const HAS_OWN = embed(Object.prototype.hasOwnProperty);
export const IS_ARRAY = embed(Array.isArray);

/** Without the comma, V8 would keep one inline cache for all loads of a name from one variable. */
export function load(variable: Code, name: string): Code {
  return js`(0, ${variable})[${literal(name)}]`;
}

/** Statements that leave the path's value in `into`, which may be `from` itself. */
export function read(at: Place, from: Code, path: Path, into: Code): Code {
  if (path.length === 0) return js`${into} = ${at.orMissing(from)};`;
  if (path.length > LONGEST_INLINE_PATH) return readInVm(at, from, path, into);
  return (at.surroundings.isWatched ? readWatched : readQuietly)(at, from, path, into);
}

function readInVm(at: Place, from: Code, path: Path, into: Code): Code {
  return js`${into} = ${call(readPath, from, embed(path), at.machine)};`;
}

function readQuietly(at: Place, from: Code, path: Path, into: Code): Code {
  const onward = path.next && js`else { ${readQuietly(at, into, path.next, into)} }`;
  return js`if (${canLoad(from, path)}) {
    if ((${into} = ${load(from, path.name)}) === undefined) ${into} = ${at.missing}; ${onward ?? []}
  } else ${readInVm(at, from, path, into)}`;
}

function readWatched(at: Place, from: Code, path: Path, into: Code): Code {
  const name = literal(path.name);
  return js`${into} = !${at.machine}.tracking && ${canLoad(from, path)} && ${needsNoHook(load(from, path.name))}
    ? loaded : ${embed(path.semantics)}.member(${from}, ${name}, ${at.machine});
    ${path.next ? readWatched(at, into, path.next, into) : []}`;
}

/** Leaves the value in `loaded`. An object's hook is looked for here, where V8 knows its shape. */
function needsNoHook(value: Code): Code {
  return js`(typeof (loaded = ${value}) === "object" && loaded !== null
    ? loaded[${embed(TRACK)}] === undefined : ${call(isQuiet, js`loaded`)})`;
}

/** Whether loading the path's first name gives an own field or nothing, and runs no inherited getter. */
function canLoad(node: Code, path: Path): Code {
  const name = literal(path.name);
  return js`typeof ${node} === "object" && ${node} !== null && (${isPlain(node, path)}
    ? !(${name} in ${BASE}) : !${IS_ARRAY}(${node}) && ${HAS_OWN}.call(${node}, ${name}))`;
}

/**
 * Asking for a prototype is a call into V8, unless a load has just shown it the object's shape.
 * Where shapes are many, that load is a search of its own, and so is left out.
 */
function isPlain(node: Code, path: Path): Code {
  const test = js`${PROTO_OF}(${node}) === ${BASE}`;
  const ofFewShapes = js`${load(node, 'constructor')} === ${OBJECT} && ${test}`;
  const ofManyShapes = node === INPUT ? js`(isInputPlain ??= ${test})` : test;
  if (path.shapes !== 'unknown') return path.shapes === 'few' ? ofFewShapes : ofManyShapes;
  return js`(${embed(path)}.meetsManyShapes(${node}) ? ${ofManyShapes} : ${ofFewShapes})`;
}

export function readElement(at: Place, index: number): Code {
  const { top, machine, semantics } = at;
  const general = call(elementOf, top, js`${index}`, embed(semantics), machine);
  if (index < 0 || at.surroundings.isWatched) return general;
  return js`${IS_ARRAY}(${top}) && ${index} < ${top}.length && (loaded = ${top}[${index}]) !== undefined
    ? loaded : ${general}`;
}

export function readVariable(at: Place, path: Path): Code {
  return js`(loaded = ${at.surroundings.globals}, ${canLoad(js`loaded`, path)})
    && (loaded = ${load(js`loaded`, path.name)}) !== undefined
    ? loaded : ${call(readGlobal, embed(path), at.current, at.machine)}`;
}
