import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { publint, type Message } from 'publint';
import { formatMessage } from 'publint/utils';
import { CALLABLE } from '../build/entries.js';
import { manifest, run, tool } from './projects.js';

export async function lintTarball(file: string): Promise<void> {
  const tarball = new Uint8Array(readFileSync(file)).buffer;
  const { messages } = await publint({ pack: { tarball }, strict: true });
  const errors = messages.filter((message) => message.type === 'error' && !isMeant(message));
  assert.deepEqual(
    errors.map((message) => formatMessage(message, manifest)),
    [],
  );
  run('.', [tool('attw'), '--format', 'table-flipped', file]);
}

function isMeant(message: Message): boolean {
  // Only CommonJS can make `require` give a function. That file just passes on the ES module.
  if (message.code === 'EXPORTS_MODULE_SHOULD_BE_ESM')
    return message.path.join() === `exports,${CALLABLE},require,module`;
  // These are linked into node_modules as packages of their own, where their `exports` do count.
  return (
    message.code === 'NESTED_PACKAGE_JSON_FIELD_IGNORED' &&
    message.args.filePath.includes('dist/overrides/')
  );
}
