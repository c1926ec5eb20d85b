/** What positions and levels share with quantities: comparisons by name, and none by a JavaScript operator. */
export abstract class Ordered {
  abstract comparedTo(other: unknown): number;

  greaterThan(other: unknown): boolean {
    return this.comparedTo(other) > 0;
  }

  greaterOrEqualThan(other: unknown): boolean {
    return this.comparedTo(other) >= 0;
  }

  lowerThan(other: unknown): boolean {
    return this.comparedTo(other) < 0;
  }

  lowerOrEqualThan(other: unknown): boolean {
    return this.comparedTo(other) <= 0;
  }

  /** Without this, `a < b` would compare text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError(`Cannot use ${this} with a JavaScript operator. Use comparedTo(), plus() or minus().`);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
