// What the package is made of. After a change here, `npm run manifest` updates package.json.

/** The source of each entry point, by the path that users import. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = {
  '.': 'src/index.ts',
  './runtime': 'src/runtime.ts',
  './stream': 'src/stream/index.ts',
  './jit': 'src/jit.ts',
  './rules': 'src/rules.ts',
  './nats': 'src/router/index.ts',
  './adobe': 'src/adobe.ts',
  './jmespath': 'src/jmespath.ts',
  './jmespath/community': 'src/jmespath-community.ts',
  './jmespath/runtime': 'src/jmespath-runtime.ts',
  './jsonata': 'src/jsonata.ts',
  './jsonata/runtime': 'src/jsonata-runtime.ts',
};

export const COMMANDS: Readonly<Record<string, string>> = {
  jfvm: 'src/cli/main.ts',
  'jfvm-router': 'src/router/main.ts',
};

/** What the commands start as threads. */
export const WORKERS: Readonly<Record<string, string>> = {
  worker: 'src/cli/threads/worker.ts',
};

/** `require` gives this entry point's default export, with the other exports as its properties. */
export const CALLABLE = './jsonata';

/** The name of an entry point's built files. */
export function fileNameOf(path: string): string {
  return path === '.' ? 'index' : path.slice(2).replaceAll('/', '-');
}

export type Files = [path: string, text: string][];
