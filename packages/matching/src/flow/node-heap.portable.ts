/** A binary heap of nodes by distance. A node may be in it several times. */
import type { int } from "@exact-matching/core/internal/portable";

export class NodeHeap {
  size: int = 0;
  private nodes: Int32Array = new Int32Array(64);
  private keys: Float64Array = new Float64Array(64);

  /** The least distance. The heap must not be empty. */
  least(): number {
    return this.keys[0];
  }

  add(node: int, key: number): void {
    if (this.size === this.nodes.length) this.grow();
    const { nodes, keys } = this;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; parent = (at - 1) >> 1) {
      nodes[at] = nodes[parent];
      keys[at] = keys[parent];
      at = parent;
    }
    nodes[at] = node;
    keys[at] = key;
  }

  take(): int {
    const { nodes, keys } = this;
    const top = nodes[0];
    const last = --this.size;
    const key = keys[last];
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) break;
      nodes[at] = nodes[child];
      keys[at] = keys[child];
      at = child;
    }
    nodes[at] = nodes[last];
    keys[at] = key;
    return top;
  }

  private grow(): void {
    const { nodes, keys } = this;
    this.nodes = new Int32Array(2 * nodes.length);
    this.keys = new Float64Array(2 * keys.length);
    this.nodes.set(nodes);
    this.keys.set(keys);
  }
}
