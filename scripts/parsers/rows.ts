/** Keeps each distinct row once. */
export class Rows {
  readonly all: number[][] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(row: number[]): number {
    const key = row.join();
    if (!this.indexes.has(key)) this.indexes.set(key, this.all.push(row) - 1);
    return this.indexes.get(key) as number;
  }
}
