import type { KV, KvEntry } from '@nats-io/kv';

const SILENCE_MS = 5000;

/**
 * Hands over the last entry of each key, and then every change. It resolves once the first part is
 * done, to a function that ends the watch. A watch does not say when that is, but revisions do.
 */
export async function watchBucket(bucket: KV, take: (entry: KvEntry) => void): Promise<() => void> {
  const { messages, last_seq: last } = (await bucket.status()).streamInfo.state;
  const entries = await bucket.watch();
  let isOver = false;
  const stop = (): void => {
    isOver = true;
    entries.stop();
  };
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    const settle = (outcome: () => void): void => {
      clearTimeout(timer);
      timer = undefined;
      outcome();
    };
    const fail = (error: unknown): void => settle(() => (stop(), reject(error)));
    const follow = async (): Promise<void> => {
      for await (const entry of entries) {
        if (isOver) return;
        take(entry);
        if (entry.revision >= last || entry.delta === 0) settle(() => resolve(stop));
        timer?.refresh();
      }
    };
    if (messages === 0) resolve(stop);
    else timer = setTimeout(fail, SILENCE_MS, new Error('the bucket stopped sending its rules'));
    follow().catch(fail);
  });
}
