// The fields of package.json that follow from the list of entry points.
import { CALLABLE, COMMANDS, ENTRY_POINTS, fileNameOf } from './entries.js';

/** The declarations for `import`, and for `require`. */
export function declarationsOf(path: string): { import: string; require: string } {
  const stem = `./dist/types/${ENTRY_POINTS[path].slice(0, -'.ts'.length)}`;
  return { import: `${stem}.d.mts`, require: `${stem}.d.${path === CALLABLE ? 'cts' : 'ts'}` };
}

/**
 * `import` and `require` always reach the same build, so that a process has one VM. Bundlers, which
 * set `module`, get ES modules that they can shake. All else gets CommonJS, which loads anywhere.
 */
function conditionsOf(path: string): object {
  const name = fileNameOf(path);
  const types = declarationsOf(path);
  return {
    require: {
      types: types.require,
      module: `./dist/${name}.${path === CALLABLE ? 'cjs' : 'js'}`,
      default: `./dist/node/${name}.cjs`,
    },
    types: types.import,
    import: { module: `./dist/${name}.js` },
    default: `./dist/node/${name}.mjs`,
  };
}

export function derivedFields(): Record<string, unknown> {
  const paths = Object.keys(ENTRY_POINTS);
  const subpaths = paths.filter((path) => path !== '.');
  return {
    // These three serve tools that do not read `exports`, such as TypeScript's node10 resolution.
    main: './dist/node/index.cjs',
    types: declarationsOf('.').require,
    typesVersions: {
      '*': Object.fromEntries(
        subpaths.map((path) => [path.slice(2), [declarationsOf(path).require]]),
      ),
    },
    exports: {
      ...Object.fromEntries(paths.map((path) => [path, conditionsOf(path)])),
      './package.json': './package.json',
    },
    bin: Object.fromEntries(Object.keys(COMMANDS).map((name) => [name, `dist/node/${name}.cjs`])),
  };
}
