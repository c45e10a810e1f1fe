import { writeErr } from '../../cli/output.js';
import { printable } from '../../values/excerpt.js';

/** Writes to standard error. The library's advice names its options, and the command's its flags. */
export function say(message: string, detail = ''): Promise<void> {
  const advised = message
    .replace('set createStreams', 'use --create-streams')
    .replace('ackWait must', '--ack-wait must');
  return writeErr(`jfvm-router: ${printable(advised)}\n${detail && `${detail}\n`}`);
}
