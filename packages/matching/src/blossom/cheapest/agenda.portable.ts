import type { int } from "@exact-matching/core/internal/portable";
import type { GeneralGraph } from "../graph.portable.ts";
import { Turns } from "../turns.portable.ts";

/** When each vertex is to be scanned: in this round, or at a time that a binary heap holds. */
export class Agenda {
  round: int = 0;
  readonly turns: Turns;
  /** By place in the heap, from 1 on. */
  private readonly vertexAt: Int32Array;
  private readonly timeAt: Float64Array;
  /** By vertex: its place, or 0. */
  private readonly placeOf: Int32Array;
  private size: int = 0;

  constructor(graph: GeneralGraph) {
    this.turns = new Turns(graph);
    this.vertexAt = new Int32Array(graph.vertexCount + 1);
    this.timeAt = new Float64Array(graph.vertexCount + 1);
    this.placeOf = new Int32Array(graph.vertexCount);
  }

  /** Asks for a scan in this round, in place of any later one. */
  wake(vertex: int): void {
    if (this.placeOf[vertex] > 0) this.remove(this.placeOf[vertex]);
    this.turns.add(vertex);
  }

  /** Asks for a scan in a later round, at `time` or before. */
  schedule(vertex: int, time: number): void {
    const place = this.placeOf[vertex];
    if (place === 0) this.rise(++this.size, vertex, time);
    else if (time < this.timeAt[place]) this.rise(place, vertex, time);
  }

  /** Wakes the vertices that are due first, and returns their time: Infinity if there are none. */
  nextRound(): number {
    const time = this.size > 0 ? this.timeAt[1] : Infinity;
    while (this.size > 0 && this.timeAt[1] === time) this.wake(this.vertexAt[1]);
    this.round++;
    return time;
  }

  private remove(from: int): void {
    const { vertexAt, timeAt } = this;
    this.placeOf[vertexAt[from]] = 0;
    const last = this.size--;
    if (from === last) return;
    let place = from;
    for (let child = 2 * place; child < last; place = child, child *= 2) {
      if (child + 1 < last && timeAt[child + 1] < timeAt[child]) child++;
      if (timeAt[child] >= timeAt[last]) break;
      this.put(place, vertexAt[child], timeAt[child]);
    }
    this.rise(place, vertexAt[last], timeAt[last]);
  }

  private rise(from: int, vertex: int, time: number): void {
    const { vertexAt, timeAt } = this;
    let place = from;
    for (; place > 1 && timeAt[place >> 1] > time; place >>= 1) {
      this.put(place, vertexAt[place >> 1], timeAt[place >> 1]);
    }
    this.put(place, vertex, time);
  }

  private put(place: int, vertex: int, time: number): void {
    this.vertexAt[place] = vertex;
    this.timeAt[place] = time;
    this.placeOf[vertex] = place;
  }
}
