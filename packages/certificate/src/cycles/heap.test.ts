import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { Heap } from "./heap.ts";

test("a heap hands back the least of its keys, as a sorted list does", () => {
  const random = seededRandom(1);
  const heap = new Heap();
  const sorted = [];
  for (let step = 0; step < 1000; step++) {
    // It grows at first, and then runs empty.
    if (random(4) < (step < 400 ? 3 : 1)) {
      const key = random(100);
      heap.push(key, key);
      sorted.push(key);
      sorted.sort((one, other) => one - other);
    } else expect(heap.pop()).toBe(sorted.shift());
  }
});
