// Builds a copy of the engine that counts its reads: each turn of each of its loops, and each element
// or character that a native method passes over. It has a realm of its own, whose methods we can wrap.
import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import ts from 'typescript';

function withCounters(code) {
  const insertions = [];
  const surround = (node, before, after) =>
    insertions.push([node.getStart(file), before], [node.end, after]);
  const visit = (node) => {
    if (ts.isIterationStatement(node, false)) surround(node.statement, '{ tally.reads++; ', '}');
    // V8 lists all of the keys before the first turn.
    if (ts.isForInStatement(node)) surround(node.expression, 'tally.keysOf(', ')');
    if (ts.isSpreadElement(node)) surround(node.expression, 'tally.all(', ')');
    if (ts.isSpreadAssignment(node)) surround(node.expression, 'tally.keysOf(', ')');
    ts.forEachChild(node, visit);
  };
  const file = ts.createSourceFile('engine.js', code, ts.ScriptTarget.Latest);
  visit(file);
  // Where several things end at one place, the innermost must close first.
  const ordered = insertions.reverse().sort(([a], [b]) => a - b);
  const pieces = ordered.map(([at, text], i) => code.slice(ordered[i - 1]?.[0] ?? 0, at) + text);
  return pieces.join('') + code.slice(ordered.at(-1)[0]);
}

/** Runs inside the realm, and so can use nothing from this file. */
function countNatives() {
  const CHARACTER = 1 / 4;
  const { keys } = Object;
  const tally = {
    reads: 0,
    all: (items) => ((tally.reads += items.length ?? items.size ?? 0), items),
    keysOf: (object) => ((tally.reads += keys(object ?? {}).length), object),
  };
  const wrappers = [];
  const count = (owner, names, readsOf) => {
    for (const name of names.split(' ')) {
      const native = owner[name];
      const wrapper = function (...args) {
        const result = Reflect.apply(native, this, args);
        tally.reads += readsOf(this, result, args);
        return result;
      };
      wrappers.push([owner, name, wrapper]);
    }
  };
  const countCallbacks = (owner, names) => {
    for (const name of names.split(' ')) {
      const native = owner[name];
      const wrapper = function (visit, ...rest) {
        if (visit === undefined) return native.call(tally.all(this));
        return native.call(this, (...args) => (tally.reads++, visit(...args)), ...rest);
      };
      wrappers.push([owner, name, wrapper]);
    }
  };
  const distance = (subject, found, from = 0) =>
    Math.max(0, (found < 0 ? subject.length : found) - from);

  for (const lists of [Array.prototype, Object.getPrototypeOf(Int32Array.prototype)]) {
    countCallbacks(lists, 'every some find findIndex findLast filter map forEach reduce sort');
    count(lists, 'includes lastIndexOf reverse fill join copyWithin', (list) => list.length);
    count(lists, 'indexOf', (list, found, [, from]) => distance(list, found, from));
    count(lists, 'slice', (_, result) => result.length);
  }
  count(Array.prototype, 'concat flat flatMap', (_, result) => result.length);
  count(Array.prototype, 'splice unshift', (list) => list.length);
  count(Array, 'from', (_, result) => result.length);
  count(Object, 'keys values entries', (_, result) => result.length);
  count(Object, 'assign fromEntries', (_, result) => keys(result).length);
  count(JSON, 'stringify', (_, text) => CHARACTER * (text?.length ?? 0));
  count(JSON, 'parse', (_, __, [text]) => CHARACTER * text.length);
  const text = String.prototype;
  const passes = 'includes lastIndexOf split replace replaceAll normalize localeCompare trim';
  const casings = 'toUpperCase toLowerCase toLocaleUpperCase toLocaleLowerCase';
  count(text, `${passes} ${casings}`, (subject) => CHARACTER * subject.length);
  count(text, 'indexOf', (subject, found, [, from]) => CHARACTER * distance(subject, found, from));
  count(text, 'startsWith endsWith', (_, __, [part]) => CHARACTER * part.length);
  count(text, 'repeat padStart padEnd', (_, result) => CHARACTER * result.length);
  const { exec } = RegExp.prototype;
  RegExp.prototype.exec = function (subject) {
    const from = this.global || this.sticky ? this.lastIndex : 0;
    const match = exec.call(this, subject);
    const failsAt = this.sticky || this.source[0] === '^' ? from : String(subject).length;
    tally.reads += CHARACTER * ((match === null ? failsAt : match.index + match[0].length) - from);
    return match;
  };
  for (const [owner, name, wrapper] of wrappers) owner[name] = wrapper;
  return tally;
}

/** What `entry` exports, and the tally of its reads. */
export function buildCounting(entry) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    globalName: 'exported',
  });
  const realm = createContext({ performance, TextEncoder, TextDecoder, atob, btoa });
  const tally = runInContext(`(${countNatives})()`, realm);
  // Globals are slow to reach in such a realm.
  const globals = '{ Array, Object, Math, Number, String, Map, Set, ArrayBuffer, Symbol }';
  const code = withCounters(outputFiles[0].text);
  const load = runInContext(
    `(tally, ${globals} = globalThis) => (() => { ${code}; return exported; })()`,
    realm,
  );
  return { ...load(tally), tally };
}
