// V8 keeps an inline cache at each place in the source where a property is used. One `object[name]`
// that sees every name is megamorphic, and searches each time. A place that only ever sees one name
// compiles to a check of the object's shape and a load. So each hot name gets a site: one of many
// identical functions. They are generated as copies, because closures would share their caches.
import { READER_COPIES, WRITER_COPIES } from '../../generated/sites.js';

/** The uses that make a name worth a site. Sites are never given back. */
export const HOT_USES = 256;

const LONGEST_NAME = 256;

class Sites<Site> {
  private readonly taken = new Map<string, Site>();

  constructor(private readonly sites: readonly Site[]) {}

  /** `variant` keeps apart the uses of one name on objects of different kinds. */
  claim(name: string, variant: number): Site | undefined {
    if (name.length > LONGEST_NAME) return undefined;
    const key = `${variant} ${name}`;
    if (!this.taken.has(key) && this.taken.size < this.sites.length)
      this.taken.set(key, this.sites[this.taken.size]);
    return this.taken.get(key);
  }
}

/** V8's own copy of a name, which a site can recognise by its address. */
export function intern(name: string): string {
  return Object.keys({ [name]: null })[0];
}

export const READERS = new Sites(READER_COPIES);
export const WRITERS = new Sites(WRITER_COPIES);
