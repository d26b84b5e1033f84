/** The checker's own tests, arranged so that a mutant costs as little as it can. */
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** A mutant's run ends at its first failure, so the quick files go first. */
class QuickestFirst extends BaseSequencer {
  readonly #longest = new Map<string, number>();

  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const cost = ({ moduleId }: TestSpecification): number => this.#longest.get(moduleId) ?? 0;
    for (const file of files) {
      const key = `:${file.moduleId.slice(this.ctx.config.root.length + 1)}`;
      const last = this.ctx.cache.getFileTestResults(key)?.duration ?? 0;
      this.#longest.set(file.moduleId, Math.max(cost(file), last));
    }
    return files.toSorted((one, other) => cost(one) - cost(other));
  }
}

export default defineConfig({
  test: {
    include: ["packages/certificate/src/**/*.test.ts"],
    exclude: ["packages/certificate/src/audit/**"],
    isolate: false,
    sequence: { sequencer: QuickestFirst },
    // On a busy machine a time-out would pass for a kill. Stryker ends loops by counting their turns.
    testTimeout: 0,
  },
});
