import type { int } from "@exact-matching/core/internal/portable";

/** Which nodes each alternating tree holds. A tree goes by the vertex that it was planted at. */
export class Trees {
  count: int = 0;
  /** By node, while it is in a tree. */
  readonly treeOf: Int32Array;
  /** By tree: the number of its nodes. */
  readonly size: Int32Array;
  /** A ring for each tree, through its nodes and a head of its own at `heads + tree`. */
  private readonly after: Int32Array;
  private readonly before: Int32Array;
  private readonly heads: int;

  constructor(vertexCount: int) {
    this.heads = vertexCount;
    this.treeOf = new Int32Array(vertexCount);
    this.size = new Int32Array(vertexCount);
    this.after = new Int32Array(2 * vertexCount);
    this.before = new Int32Array(2 * vertexCount);
  }

  join(node: int, tree: int): void {
    const { after, before } = this;
    const head = this.heads + tree;
    if (this.size[tree]++ === 0) {
      after[head] = before[head] = head;
      this.count++;
    }
    this.treeOf[node] = tree;
    before[node] = before[head];
    after[node] = head;
    after[before[node]] = before[head] = node;
  }

  leave(node: int): void {
    const { after, before } = this;
    after[before[node]] = after[node];
    before[after[node]] = before[node];
    if (--this.size[this.treeOf[node]] === 0) this.count--;
  }

  /** One of the nodes of a tree that has some. */
  first(tree: int): int {
    return this.after[this.heads + tree];
  }
}
