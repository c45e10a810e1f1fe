// esbuild shares code in chunks only between ES modules, and its own conversion to CommonJS reads
// each import through a getter at every use. Here an import becomes a constant, which V8
// optimises better than an ES module's binding too. That is sound because chunks form no circles,
// and no module exports a variable that it assigns again.

const IMPORT = /^import (?:(\{[^}]*\}|\* as [\w$]+|[\w$]+) from )?("[^"]+");$/gm;
const EXPORT = /^export \{([^}]*)\};\n$(?![^])/m;
const DYNAMIC_IMPORT = /(?<![\w$.])import\(("[^"]+")\)/g;
const SIBLING_URL = /(new URL\("\.\/[\w-]+)\.js"/g;
/** esbuild declares all with `var`, which V8 never takes for a constant. An enum needs its `var`. */
const VARIABLE = /^var (?![\w$]+ = \/\* @__PURE__ \*\/ \(\([\w$])/gm;
const HASHBANG = /^(#!.*\n)?/;

/** Lets compiled `import` statements, and tools, know to look for `default`. */
const MARK = 'Object.defineProperty(exports, "__esModule", { value: true });';

/** Makes the default export the module itself, with all the exports as its properties. */
export function callable(exports: string): string {
  const whole = `Object.assign(${exports}.default, ${exports})`;
  return `module.exports = Object.defineProperty(${whole}, "__esModule", { value: true });\n`;
}

/** Converts a module of esbuild's output. */
export function toCommonJs(text: string): string {
  const body = convert(text).replace(EXPORT, (_, list: string) =>
    list.replace(
      /\s*([\w$]+)(?: as ([\w$]+))?,?\s*/g,
      (_, local: string, name = local) => `exports.${name} = ${local};\n`,
    ),
  );
  return `"use strict";\n${MARK}\n${body}`;
}

/** Converts a command or a worker, which exports nothing and may await at its top level. */
export function toScript(text: string): string {
  return `${convert(text).replace(HASHBANG, '$1"use strict";\n(async () => {\n')}})();\n`;
}

function convert(text: string): string {
  return text
    .replace(VARIABLE, 'let ')
    .replace(SIBLING_URL, '$1.cjs"')
    .replace(IMPORT, (_, clause: string | undefined, from: string) => requiring(clause, from))
    .replace(DYNAMIC_IMPORT, 'Promise.resolve().then(() => require($1))')
    .replaceAll('import.meta.url', 'require("node:url").pathToFileURL(__filename).href');
}

function requiring(clause: string | undefined, from: string): string {
  if (clause === undefined) return `require(${from});`;
  if (clause.startsWith('{')) return `const ${clause.replaceAll(' as ', ': ')} = require(${from});`;
  if (clause.startsWith('*')) return `const ${clause.slice(5)} = { ...require(${from}) };`;
  return `const ${clause} = require(${from});`;
}

/** An ES module with the exports of a CommonJS one. */
export function facade(file: string, names: readonly string[]): string {
  return [
    `import entry from "./${file}";`,
    `export const { ${names.filter((name) => name !== 'default').join(', ')} } = entry;`,
    ...(names.includes('default') ? ['export default entry.default;'] : []),
    '',
  ].join('\n');
}
