/** What we use of saxen, which ships no types. */
declare module "saxen" {
  export class Parser {
    on(
      event: "openTag",
      see: (name: string, attributes: () => Record<string, string>) => void,
    ): void;
    on(event: "closeTag" | "text" | "cdata", see: (text: string) => void): void;
    on(event: "error", see: (error: Error) => void): void;
    parse(xml: string): void;
  }
}
