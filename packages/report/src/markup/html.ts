/** Markup that is safe by construction: only the literal parts of a template are ever markup. */
import { printable } from "@exact-matching/core/internal/text";

export class Html {
  readonly #markup: string;

  /** Attribute values in `literals` must be in double quotes. */
  constructor(literals: TemplateStringsArray, values: readonly Content[]) {
    this.#markup = literals
      .map((literal, at) => literal.replace(/\n\s*/g, "\n") + render(values[at]))
      .join("");
  }

  toString(): string {
    return this.#markup;
  }
}

/** `false` and `undefined` show nothing, so that `condition && html` reads naturally. */
export type Content = Html | string | number | false | undefined | readonly Content[];

export function html(literals: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(literals, values);
}

function render(content: Content): string {
  if (content instanceof Html) return content.toString();
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === undefined) return "";
  return printable(String(content)).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A coordinate, without digits that no screen can show. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** A coordinate that stretches with the page while the text beside it keeps its size. */
export function percent(fraction: number): string {
  return `${rounded(100 * fraction)}%`;
}
