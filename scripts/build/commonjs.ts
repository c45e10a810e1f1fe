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
/** esbuild renames a class that mentions itself, and users would see that name. */
const RENAMED_CLASS = /^var (\w+) = class _\1\b[^]*?^\};$/gm;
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
    .replace(RENAMED_CLASS, (code, name: string) =>
      code.replace(new RegExp(`\\b_${name}\\b`, 'g'), name),
    )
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
  const named = names.filter((name) => name !== 'default').join(', ');
  const text = `export { ${named} } from "./${file}";\n`;
  if (!names.includes('default')) return text;
  // Node's default import is the whole module, but some tools, such as Vitest, give its `default`.
  return `${text}import entry from "./${file}";\nexport default entry.default ?? entry;\n`;
}
