const MAX_ENTRIES = 128;
export const MAX_PICTURE_LENGTH = 200;

/** Remembers analysed pictures. Bounded both ways, since pictures may come from data. */
export class PictureCache<Analysis> {
  private readonly entries = new Map<string, Analysis>();

  get(picture: string): Analysis | undefined {
    return this.entries.get(picture);
  }

  keep(picture: string, analysis: Analysis): Analysis {
    if (picture.length > MAX_PICTURE_LENGTH) return analysis;
    // Starting afresh is rare, and spares every hit the bookkeeping of recency.
    if (this.entries.size >= MAX_ENTRIES) this.entries.clear();
    this.entries.set(picture, analysis);
    return analysis;
  }
}
