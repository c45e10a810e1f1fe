import { detectEncoding } from '../../src/stream/detect-encoding.js';
import { formatSize } from '../words.js';
import { byId, hideNotice, showNotice } from './dom.js';

const LARGEST_FILE = 50_000_000;

class UnreadableFile extends Error {}

/** Hands over the text of each file that is chosen, or dropped anywhere on the page. */
export function acceptFiles(use: (text: string) => void): void {
  async function open(file: File): Promise<void> {
    try {
      use(await readText(file));
      hideNotice();
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof DOMException)) throw error;
      showNotice(`${file.name} was not opened. ${error.message}`);
    }
  }

  const chooser = byId<HTMLInputElement>('file');
  byId('open').onclick = () => chooser.click();
  chooser.onchange = () => {
    const file = chooser.files?.[0];
    // So that choosing the same file again counts as a change.
    chooser.value = '';
    if (file !== undefined) void open(file);
  };
  addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  addEventListener(
    'drop',
    (event) => {
      const file = event.dataTransfer?.files[0];
      if (file === undefined) return;
      event.preventDefault();
      // Or else CodeMirror would insert the file at the pointer.
      event.stopPropagation();
      void open(file);
    },
    { capture: true },
  );
}

async function readText(file: File): Promise<string> {
  if (file.size > LARGEST_FILE) {
    const sizes = `It has ${formatSize(file.size)}, and the limit here is ${formatSize(LARGEST_FILE)}`;
    throw new UnreadableFile(`${sizes}. The jfvm command can read it.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decode(bytes);
  if (text === undefined || text.includes('\0'))
    throw new UnreadableFile(
      'It is not text in UTF-8 or UTF-16. It may be compressed, or in another encoding.',
    );
  return text;
}

/** Drops a byte-order mark. Bad bytes are refused, since replacing them would change the data. */
function decode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
