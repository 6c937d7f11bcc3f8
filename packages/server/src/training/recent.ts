/** Keeps the last few things made, so that asking again costs nothing. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly most: number) {}

  get(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    this.values.delete(key);
    this.values.set(key, value);
    for (const stale of [...this.values.keys()].slice(0, -this.most)) this.values.delete(stale);
    return value;
  }
}
