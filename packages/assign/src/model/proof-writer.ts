import type { Branch, ProofNode, ProofStep, Refutation } from "@exact-matching/core";
import { assignmentProofLimits } from "@exact-matching/core/internal/problem";

/** Writes a refutation from its root, in the order in which it is read. */
export class ProofWriter {
  /** How many cells the checker's tables for its kept rows have. */
  cells: number = 0;
  /** How many numbers its steps hold. */
  private size: number = 0;
  private nodes: ProofNode[] = [];
  private steps: ProofStep[] = [];

  /** Whether the checker would refuse it. */
  get isTooLarge(): boolean {
    const { nodes, numbers, cells } = assignmentProofLimits;
    return this.nodes.length > nodes || this.size > numbers || this.cells > cells;
  }

  step(step: ProofStep): void {
    this.steps.push(step);
    this.size += 2 * step.rows.length;
    if (step.rule === "cut") this.size += step.complemented.length;
    else {
      const { oddSets, kept = [] } = step;
      this.size += kept.length + (oddSets ? oddSets.order.length + 3 * oddSets.from.length : 0);
    }
  }

  /** What follows is about the case that `branch` states and, once that is closed, its opposite. */
  branch(branch: Branch): void {
    this.nodes.push({ steps: this.steps, branch });
    this.steps = [];
  }

  /** Ends a case with the step that contradicts it. */
  close(step: ProofStep): void {
    this.step(step);
    this.nodes.push({ steps: this.steps });
    this.steps = [];
  }

  /** A writer that goes on from here without changing this one. */
  copy(): ProofWriter {
    const copy = new ProofWriter();
    copy.cells = this.cells;
    copy.size = this.size;
    copy.nodes = [...this.nodes];
    copy.steps = [...this.steps];
    return copy;
  }

  /** Every case must be closed. */
  refutation(): Refutation {
    return this.nodes;
  }
}
