/** Reads untrusted JSON. Each value knows its place, so a rejection can name it. */
import { quote } from "@exact-matching/core/internal/text";
import { Rejection } from "./verdict.ts";

export class Field {
  readonly value: unknown;
  private readonly parent: Field | undefined;
  private readonly key: string | number;

  constructor(value: unknown, key: string | number, parent?: Field) {
    this.value = value;
    this.key = key;
    this.parent = parent;
  }

  get present(): boolean {
    return this.value !== undefined;
  }

  /** The rejection that states `fact` of this place. */
  fault(fact: string): Rejection {
    const steps: string[] = [];
    for (let field: Field = this; field.parent; field = field.parent) {
      steps.push(typeof field.key === "number" ? `[${field.key}]` : `.${field.key}`);
    }
    if (steps.length > 24) steps.splice(12, steps.length - 24, ".…");
    return new Rejection(`${steps.reverse().join("").slice(1) || this.key}: ${fact}`);
  }

  expected(what: string): Rejection {
    const found = this.present ? `not ${quote(this.value)}` : "but it is missing";
    return this.fault(`must be ${what}, ${found}`);
  }

  get(key: string): Field {
    const { value } = this;
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      throw this.expected("an object");
    }
    return new Field((value as Record<string, unknown>)[key], key, this);
  }

  at(index: number): Field {
    return new Field(this.list()[index], index, this);
  }

  *items(): Generator<Field> {
    for (let index = 0; index < this.list().length; index++) yield this.at(index);
  }

  list(length?: number): readonly unknown[] {
    if (!Array.isArray(this.value)) throw this.expected("a list");
    if (length !== undefined && this.value.length !== length) {
      throw this.fault(`must have length ${length}, not ${this.value.length}`);
    }
    return this.value;
  }

  text(): string {
    if (typeof this.value !== "string") throw this.expected("a string");
    return this.value;
  }

  oneOf<const T>(choices: readonly T[]): T {
    if (choices.includes(this.value as T)) return this.value as T;
    throw this.expected(`${choices.length > 1 ? "one of " : ""}${choices.map(quote).join(", ")}`);
  }

  integer(least: number = 0, most: number = Number.MAX_SAFE_INTEGER): number {
    if (isWithin(this.value, least, most)) return this.value;
    const range =
      most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to ${most}`;
    throw this.expected(`a whole number${range}`);
  }

  integers(length: number | undefined, least: number, most: number): readonly number[] {
    const list = this.list(length);
    for (let index = 0; index < list.length; index++) {
      if (!isWithin(list[index], least, most)) this.at(index).integer(least, most);
    }
    return list as readonly number[];
  }
}

function isWithin(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}
