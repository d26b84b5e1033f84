import { expect, it } from "vitest";
import { fromFile, fromSheet, withPairs, withSources } from "./sources.ts";

const file = (name, text) => fromFile(new File([text], name));
const contents = ({ pairs, tables }) =>
  Promise.all([pairs, ...tables].map(({ bytes }) => bytes.text()));

const book = await file("book.xlsx", "old book");
const input = withSources(undefined, [await file("limits.csv", "few"), book]);
const withSheet = { ...input, tables: [...input.tables, fromSheet(book, "Places")] };

it("takes the largest of the first files for the pairs", async () => {
  expect(await contents(input)).toEqual(["old book", "few"]);
});

it("puts a mended file wherever its name stands, so that the command reads the same", async () => {
  for (const take of [withSources, withPairs]) {
    const mended = take(withSheet, [await file("book.xlsx", "new book")]);
    expect(await contents(mended)).toEqual(["new book", "few", "new book"]);
    expect(mended.tables[1].choices).toEqual({ sheet: "Places" });
    expect(mended.pairs.id).not.toBe(book.id);
  }
});

it("adds another file as a table, or takes it for the pairs on request", async () => {
  const other = [await file("other.csv", "other")];
  expect(await contents(withSources(input, other))).toEqual(["old book", "few", "other"]);
  expect(await contents(withPairs(input, other))).toEqual(["other", "few"]);
});
