import type { Branch, ProofNode, ProofStep, Refutation } from "@exact-matching/core";

/** Writes a refutation from its root, in the order in which it is read. */
export class ProofWriter {
  /** How many numbers its steps hold. */
  size: number = 0;
  private nodes: ProofNode[] = [];
  private steps: ProofStep[] = [];

  get nodeCount(): number {
    return this.nodes.length;
  }

  step(step: ProofStep): void {
    this.steps.push(step);
    this.size += 2 * step.rows.length + (step.rule === "cut" ? step.complemented.length : 0);
    if (step.rule === "bound" && step.oddSets)
      this.size += step.oddSets.order.length + 3 * step.oddSets.from.length;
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
