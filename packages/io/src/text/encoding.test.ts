import { expect, it } from "vitest";
import { ENCODERS, readEdges, refusal } from "../graphs.fixture.ts";
import { readGraph } from "../read-graph.ts";

const latin1 = (text: string) => Buffer.from(text, "latin1");

it.each(Object.entries(ENCODERS))("reads %s, also across pieces", (_, encode) => {
  const names = Array.from({ length: 2000 }, (_, at) => `Zoë €${at}`);
  const text = `left,right,color\r\n${names.map((name) => `${name},Café,red\r\n`).join("")}`;
  expect(readEdges(encode(text))).toEqual(names.map((name) => `${name}|Café|red`));
  expect(refusal(encode(`${text}a,b,green\r\n`))).toContain("line 2002: ");
});

it("says when it assumed Windows-1252", () => {
  const { reading } = readGraph(latin1("Zo\xeb,x,red\n"));
  expect(reading.encoding).toBe("windows-1252");
  expect(reading.notes.join()).toContain("--encoding");
});

it("does not take another script for Windows-1252", () => {
  const bytes = latin1("a,x,red\n\xc8\xe2\xe0\xed,y,blue\n");
  expect(refusal(bytes)).toMatch(/^InputError: line 2: .*--encoding/);
  expect(readEdges(bytes, { encoding: "windows-1251" })).toEqual(["a|x|red", "Иван|y|blue"]);
});

it("does not take damaged UTF-8 for Windows-1252", () => {
  const bytes = Buffer.concat([Buffer.from("Zoë,x,red\n"), latin1("Zo\xeb,y,red\n")]);
  expect(refusal(bytes)).toMatch(/^InputError: line 2: this is not valid UTF-8/);
});

it.each([
  ["PK\x03\x04\x14\0", "workbook or a zip archive; save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0\xa1\xb1", "workbook; save the sheet as CSV"],
  ["\x1f\x8b\x08", "gzip"],
  ["\x89PNG\r\n\x1a\n\0\0\0\r", "not a text file"],
  ['<?xml version="1.0"?><graphml/>', "XML"],
  ["", "the file is empty"],
  ["\xef\xbb\xbf \r\n,,\r\n", "the file is empty"],
])("names what %j is", (bytes, words) => {
  expect(refusal(latin1(bytes))).toMatch(new RegExp(`^InputError: .*${words}`));
});

it.each([
  ["Gro\xdf\x96Gerau,M\xfcller", "Groß–Gerau|Müller"],
  ["CAF\xc9\x92S,\xe9", "CAFÉ’S|é"],
])("reads Windows-1252 whose bytes are partly UTF-8 by chance: %j", (names, edge) => {
  expect(readEdges(latin1(`${names},red\n`))).toEqual([`${edge}|red`]);
});

it("warns when a whole file of Windows-1252 is UTF-8 by chance", () => {
  const bytes = latin1("Gro\xdf\x96Gerau,x,red\n");
  expect(readGraph(bytes).reading.warnings?.join()).toContain("--encoding windows-1252");
  expect(readEdges(bytes, { encoding: "windows-1252" })).toEqual(["Groß–Gerau|x|red"]);
});

it("never passes off undecoded bytes as a name", () => {
  const read = () =>
    readGraph(latin1("a,x,red\n\x8cc\xb9\xe6,y,red\n"), { encoding: "windows-949" });
  // Browsers know the whole code page; Node knows only its older part.
  const { graph, reading } = read();
  expect(`${graph.leftNames[1]} ${reading.warnings}`).toMatch(
    /^똠방|Line 2 .*Save the file as UTF-8/,
  );
});
