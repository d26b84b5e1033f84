import { type Graph, LimitError, limits } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";
import { counted } from "@exact-matching/core/internal/text";

/** Collects edges by vertex number, and makes a graph in which no edge is repeated. */
export class EdgeBuffer {
  #left = new Int32Array(1024);
  #right = new Int32Array(1024);
  #red = new Uint8Array(1024);
  #count = 0;

  add(left: number, right: number, isRed: boolean): void {
    if (this.#count === this.#red.length) this.#grow();
    this.#left[this.#count] = left;
    this.#right[this.#count] = right;
    this.#red[this.#count++] = isRed ? 1 : 0;
  }

  /** Keeps the first of each set of equal edges. A pair with both colours keeps one of each. */
  finish(leftNames: string[], rightNames: string[]): { graph: Graph; notes: string[] } {
    const [left, right, red] = [this.#left, this.#right, this.#red];
    const { isRepeat, bothColors } = this.#findRepeats(leftNames.length, rightNames.length);
    let kept = 0;
    for (let edge = 0; edge < this.#count; edge++) {
      if (isRepeat[edge]) continue;
      left[kept] = left[edge];
      right[kept] = right[edge];
      red[kept++] = red[edge];
    }
    const notes: string[] = [];
    if (kept < this.#count) notes.push(`Merged ${counted(this.#count - kept, "repeated edge")}.`);
    if (bothColors > 0) {
      notes.push(`${counted(bothColors, "pair has", "pairs have")} both a red and a blue edge.`);
    }
    const graph = adoptGraph({
      leftCount: leftNames.length,
      rightCount: rightNames.length,
      left: left.slice(0, kept),
      right: right.slice(0, kept),
      red: red.slice(0, kept),
      leftNames,
      rightNames,
    });
    return { graph, notes };
  }

  /** Linear time, and no key of the form left * n + right, which could overflow. */
  #findRepeats(
    leftCount: number,
    rightCount: number,
  ): { isRepeat: Uint8Array; bothColors: number } {
    const [left, right, red, count] = [this.#left, this.#right, this.#red, this.#count];
    // A stable counting sort by left end, carrying along what the second pass reads.
    const next = new Int32Array(leftCount + 1);
    for (let edge = 0; edge < count; edge++) next[left[edge] + 1]++;
    for (let vertex = 0; vertex < leftCount; vertex++) next[vertex + 1] += next[vertex];
    const sorted = new Int32Array(2 * count);
    for (let edge = 0; edge < count; edge++) {
      const at = 2 * next[left[edge]]++;
      sorted[at] = edge;
      sorted[at + 1] = 2 * right[edge] + red[edge];
    }

    const isRepeat = new Uint8Array(count);
    const lastPartner = new Int32Array(2 * rightCount).fill(-1);
    let bothColors = 0;
    for (let vertex = 0, at = 0; vertex < leftCount; vertex++) {
      for (; at < next[vertex]; at++) {
        const coloredEnd = sorted[2 * at + 1];
        if (lastPartner[coloredEnd] === vertex) isRepeat[sorted[2 * at]] = 1;
        else if (lastPartner[coloredEnd ^ 1] === vertex) bothColors++;
        lastPartner[coloredEnd] = vertex;
      }
    }
    return { isRepeat, bothColors };
  }

  #grow(): void {
    if (this.#count === limits.edges) {
      throw new LimitError(`the graph exceeds the limit of ${limits.edges} edges`);
    }
    const capacity = Math.min(2 * this.#count, limits.edges);
    const [left, right, red] = [this.#left, this.#right, this.#red];
    this.#left = new Int32Array(capacity);
    this.#right = new Int32Array(capacity);
    this.#red = new Uint8Array(capacity);
    this.#left.set(left);
    this.#right.set(right);
    this.#red.set(red);
  }
}
