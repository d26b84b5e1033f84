/** A union-find that gives its members integer labels, known relative to one another within a tree. */
export class LabelForest {
  /** Side by side for each member: its parent (at a root, minus the size) and its label less the parent's. */
  private readonly cells: Int32Array;
  /** The label of the member last looked up, less its root's. */
  private offset: number = 0;

  constructor(size: number) {
    this.cells = new Int32Array(2 * size);
    for (let member = 0; member < size; member++) this.cells[2 * member] = -1;
  }

  /**
   * Asks that the label of `to` exceed that of `from` by `difference`. Between two trees that is
   * granted. Within one, the result is by how much the request exceeds the truth.
   */
  join(from: number, to: number, difference: number): number {
    const { cells } = this;
    const fromRoot = this.rootOf(from);
    const wanted = this.offset + difference;
    const toRoot = this.rootOf(to);
    const excess = wanted - this.offset;
    if (fromRoot === toRoot) return excess;
    const root = cells[2 * fromRoot] <= cells[2 * toRoot] ? fromRoot : toRoot;
    const child = fromRoot + toRoot - root;
    cells[2 * root] += cells[2 * child];
    cells[2 * child] = root;
    cells[2 * child + 1] = root === fromRoot ? excess : 0 - excess;
    return 0;
  }

  label(member: number): number {
    this.rootOf(member);
    return this.offset;
  }

  private rootOf(member: number): number {
    const { cells } = this;
    let root = member;
    let offset = 0;
    for (; cells[2 * root] >= 0; root = cells[2 * root]) offset += cells[2 * root + 1];
    if (root !== member) {
      cells[2 * member] = root;
      cells[2 * member + 1] = offset;
    }
    this.offset = offset;
    return root;
  }
}
