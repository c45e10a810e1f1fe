// npm run playground [-- port]           serves it on this computer only
// npm run playground:build [-- folder]   writes static files
import { build, context, type BuildOptions, type Plugin } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const COMMON: BuildOptions = { bundle: true, minify: true, target: 'es2022', metafile: true };
const bundled = new Set<string>();

/** Gives the page its worker's code as a string, and bundles that afresh for each build. */
const inlineWorker: Plugin = {
  name: 'inline-worker',
  setup(builder) {
    builder.onResolve({ filter: /^worker-source$/ }, ({ path }) => ({ path, namespace: 'worker' }));
    builder.onLoad({ filter: /./, namespace: 'worker' }, async () => {
      const entryPoints = ['playground/worker/main.ts'];
      const { outputFiles, metafile } = await build({ ...COMMON, entryPoints, write: false });
      for (const input of Object.keys(metafile?.inputs ?? {})) bundled.add(input);
      return { contents: outputFiles[0].text, loader: 'text' };
    });
  },
};

const PAGE: BuildOptions = {
  ...COMMON,
  entryPoints: ['page/main.ts', 'index.html', 'style.css', 'icon.svg'].map(
    (file) => `playground/${file}`,
  ),
  entryNames: '[name]',
  loader: { '.html': 'copy', '.svg': 'copy' },
  plugins: [inlineWorker],
};

const [command, argument] = process.argv.slice(2);
if (command === 'build') await writeStaticFiles(argument ?? 'playground/dist');
else await serve(argument);

async function writeStaticFiles(outdir: string): Promise<void> {
  const { metafile } = await build({ ...PAGE, outdir });
  for (const input of Object.keys(metafile?.inputs ?? {})) bundled.add(input);
  writeFileSync(join(outdir, 'licences.txt'), licences());
  console.log(`Built ${join(outdir, 'index.html')}`);
}

/** Minifying drops the notices that the bundled packages require of their copies. */
function licences(): string {
  const packages = [...bundled].flatMap(
    (input) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const notices = ['.', ...new Set(packages.sort())].flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => {
        const name = folder === '.' ? 'json-formula-vm' : folder.replace(/.*node_modules\//, '');
        return `==== ${name} ====\n\n${readFileSync(join(folder, file), 'utf8')}`;
      }),
  );
  return notices.join('\n');
}

async function serve(chosenPort: string | undefined): Promise<void> {
  if (chosenPort !== undefined && !(/^\d+$/.test(chosenPort) && Number(chosenPort) <= 65_535)) {
    console.error(`Expected a port from 0 to 65535, but found "${chosenPort}"`);
    process.exit(2);
  }
  const builder = await context({ ...PAGE, outdir: 'playground/dist', write: false });
  const { port } = await builder.serve({
    host: '127.0.0.1',
    port: chosenPort === undefined ? undefined : Number(chosenPort),
  });
  console.log(`The playground is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
}
