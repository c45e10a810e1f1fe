// A publish that gets no answer looks the same whether its stream is missing or only has no leader.
// The one is a dead letter and the other is worth waiting for, so the server is asked.
import type { Streams } from './streams.js';

const TRUSTED_MS = 1000;
const MOST_SUBJECTS = 200_000;

interface Inquiry {
  readonly isMissing: Promise<boolean>;
  expires: number;
}

export class Destinations {
  private readonly covered = new Set<string>();
  private readonly inquiries = new Map<string, Inquiry>();

  constructor(
    private readonly streams: Streams,
    private readonly creates: boolean,
  ) {}

  isKnown(subject: string): boolean {
    return this.covered.has(subject);
  }

  doubt(subject: string): void {
    this.covered.delete(subject);
  }

  /** True only if the server says that no stream covers the subject. */
  isMissing(subject: string): Promise<boolean> {
    const known = this.inquiries.get(subject);
    if (known !== undefined && known.expires > performance.now()) return known.isMissing;
    // The subjects of rules that were deleted long ago must not add up.
    if (this.inquiries.size >= MOST_SUBJECTS) {
      this.inquiries.clear();
      this.covered.clear();
    }
    const inquiry = {
      isMissing: this.ask(subject).finally(
        () => (inquiry.expires = performance.now() + TRUSTED_MS),
      ),
      expires: Infinity,
    };
    this.inquiries.set(subject, inquiry);
    return inquiry.isMissing;
  }

  private async ask(subject: string): Promise<boolean> {
    const names = await this.streams.covering(subject).catch(() => undefined);
    if (names === undefined) return false;
    const isCovered = names.length > 0 || (this.creates && (await this.create(subject)));
    // The publishes that are waiting go first, or a later one could overtake them.
    if (isCovered) setImmediate(() => this.covered.add(subject));
    return !isCovered;
  }

  private create(subject: string): Promise<boolean> {
    return this.streams.create(subject).then(
      () => true,
      () => false,
    );
  }
}
