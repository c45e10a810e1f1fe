// Where a language keeps things of its own, typed, with the VM knowing nothing of them.

let keys = 0;

/** Names one kind of state. Make each once, at the top of a module. */
export class StateKey<State> {
  readonly index = keys++;
  /** Never set: it only ties the key to its type. */
  declare readonly type?: State;
}

export class States {
  private readonly slots: unknown[] = [];
  private isEmpty = true;

  get<State>({ index }: StateKey<State>): State | undefined {
    return index < this.slots.length ? (this.slots[index] as State | undefined) : undefined;
  }

  set<State>({ index }: StateKey<State>, state: State): State {
    while (this.slots.length <= index) this.slots.push(undefined);
    this.isEmpty = false;
    return (this.slots[index] = state);
  }

  clear(): void {
    if (this.isEmpty) return;
    for (let i = 0; i < this.slots.length; i++) this.slots[i] = undefined;
    this.isEmpty = true;
  }
}
