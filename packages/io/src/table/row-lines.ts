/** Collects the line of each row. While each row follows the last, the first one's line says it all. */
export class RowLines {
  count = 0;
  #first = 1;
  #lines: Int32Array | undefined;

  add(line: number): void {
    if (this.count === 0) this.#first = line;
    if (this.#lines ? this.count === this.#lines.length : line !== this.#first + this.count) {
      const lines = new Int32Array(2 * this.count);
      if (this.#lines) lines.set(this.#lines);
      else for (let row = 0; row < this.count; row++) lines[row] = this.#first + row;
      this.#lines = lines;
    }
    if (this.#lines) this.#lines[this.count] = line;
    this.count++;
  }

  finish(): number | Int32Array {
    return this.#lines?.slice(0, this.count) ?? this.#first;
  }
}
