// npm's `overrides` can replace a package only with another package, not with one of its entry
// points. So for each package that we replace, dist/overrides has a tiny one that leads to ours.
import type { Files } from './entries.js';

interface Replaced {
  /** The release whose behaviour we follow. */
  readonly version: string;
  readonly entry: string;
  /** The path by which some clients import its main file. */
  readonly main?: string;
}

export const REPLACED: Readonly<Record<string, Replaced>> = {
  '@adobe/json-formula': { version: '2.0.0', entry: 'adobe', main: 'src/json-formula' },
  '@jmespath-community/jmespath': { version: '1.3.0', entry: 'jmespath/community' },
  jmespath: { version: '0.16.0', entry: 'jmespath', main: 'jmespath' },
  jsonata: { version: '2.3.0', entry: 'jsonata', main: 'jsonata' },
};

/** For clients of jsonata's older releases, which read inherited properties with no option. */
const INHERITING = {
  'index.js': `const entry = require("json-formula-vm/jsonata");
const jsonata = (source, options) => entry(source, { inherited: true, ...options });
module.exports = Object.assign(jsonata, entry, { default: jsonata });
`,
  'index.mjs': 'export * from "json-formula-vm/jsonata";\nexport { default } from "./index.js";\n',
};

export function overridingPackages(): Files {
  const inFolder = (folder: string, files: Record<string, string>): Files =>
    Object.entries(files).map(([file, text]) => [`dist/overrides/${folder}/${file}`, text]);
  return [
    ...Object.keys(REPLACED).flatMap((name) => inFolder(name, filesOf(name))),
    ...inFolder('jsonata-inherited', { ...filesOf('jsonata'), ...INHERITING }),
  ];
}

function filesOf(name: string): Record<string, string> {
  const { version, entry, main } = REPLACED[name];
  const from = `"json-formula-vm/${entry}"`;
  const paths = main === undefined ? ['.'] : ['.', `./${main}`, `./${main}.js`];
  const conditions = { require: './index.js', default: './index.mjs' };
  const manifest = {
    name,
    version,
    description: `Stands in for ${name}, with json-formula-vm`,
    private: true,
    type: 'commonjs',
    main: 'index.js',
    exports: {
      ...Object.fromEntries(paths.map((path) => [path, conditions])),
      './package.json': './package.json',
    },
  };
  const reexport = `export * from ${from};\nexport { default } from ${from};\n`;
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    'index.js': `module.exports = require(${from});\n`,
    'index.d.ts': `import entry = require(${from});\nexport = entry;\n`,
    'index.mjs': reexport,
    'index.d.mts': reexport,
  };
}
