/**
 * Keeps a value for each of the last few keys. It suits what is worked out afresh every turn. A
 * `WeakMap` would hold each such value until a full collection of garbage, and so bring one on.
 */
export class Recent<Key, Value> {
  /** The latest first. */
  private readonly entries: { readonly key: Key; readonly value: Value }[] = [];

  constructor(private readonly room: number) {}

  get(key: Key): Value | undefined {
    const { entries } = this;
    for (let place = 0; place < entries.length; place++) {
      const entry = entries[place];
      if (entry?.key !== key) continue;
      entries.copyWithin(1, 0, place)[0] = entry;
      return entry.value;
    }
    return undefined;
  }

  /** The newer value hides any older one for the key. */
  set(key: Key, value: Value): void {
    this.entries.unshift({ key, value });
    if (this.entries.length > this.room) this.entries.pop();
  }
}
