// A link holds the state in its fragment, which a browser never sends to a server.
import type { Job } from '../protocol.js';
import { DIALECTS } from './languages.js';

/** A link has no data if that was too large for it. */
export type LinkedState = Omit<Job, 'data'> & { readonly data?: string };

const PREFIX = '#1.';
const LARGEST_DATA = 500_000;
const LONGEST_FRAGMENT = 60_000;
/** Above any state that we write. A short link could otherwise inflate to gigabytes. */
const LARGEST_STATE = 8_000_000;

export async function toFragment(job: Job): Promise<{ fragment: string; hasData: boolean }> {
  const whole = job.data.length <= LARGEST_DATA ? await pack(job) : undefined;
  if (whole !== undefined && whole.length <= LONGEST_FRAGMENT)
    return { fragment: whole, hasData: true };
  return { fragment: await pack({ ...job, data: undefined }), hasData: false };
}

/** Undefined for a link that is damaged, cut short or not ours. */
export async function fromFragment(fragment: string): Promise<LinkedState | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const state = await unpack(fragment).catch(() => undefined);
  return isState(state) ? state : undefined;
}

/** The deflate format has a checksum, which shows up a damaged link. */
async function pack(state: LinkedState): Promise<string> {
  const deflated = new Blob([JSON.stringify(state)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(fragment: string): Promise<unknown> {
  const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  let size = 0;
  const limiter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > LARGEST_STATE) controller.error(new RangeError('The state is too large'));
      else controller.enqueue(chunk);
    },
  });
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(inflated.pipeThrough(limiter)).json();
}

function isState(value: unknown): value is LinkedState {
  const { language, edition, optimize, expression, data = '' } = Object(value) as LinkedState;
  return (
    [language, edition, expression, data].every((part) => typeof part === 'string') &&
    typeof optimize === 'boolean' &&
    Object.hasOwn(DIALECTS, language) &&
    DIALECTS[language].language.editions.includes(edition)
  );
}
