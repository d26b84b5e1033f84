/** The chance that any algebraic step of a run has missed a weight. */
export class Risk {
  private readonly bits: number;
  private steps: number = 0;
  private sum: number = 0;

  /** The total stays below 2^-bits, however many steps there are. */
  constructor(bits: number) {
    this.bits = bits;
  }

  get total(): number {
    return this.sum;
  }

  /** The i-th step may err with chance 2^-bits / (2 i²), which sums to less than 2^-bits. */
  get bitsOfNextStep(): number {
    return this.bits + 1 + Math.ceil(2 * Math.log2(this.steps + 1));
  }

  add(chance: number): void {
    this.steps++;
    this.sum += chance;
  }
}
