/** A workbook's zip archive, and the elements of the XML parts in it. */
/// <reference path="./saxen.d.ts" />
import { InputError, LimitError } from "@exact-matching/core";
import { printable, quoteAll } from "@exact-matching/core/internal/text";
import { type Unzipped, unzipSync } from "fflate";
import { Parser } from "saxen";

/** Its name has no prefix. Its text and attributes are as written: see `unescaped`. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
}

const MOST_UNPACKED_BYTES = 200_000_000;
const PART = /\.(?:xml|rels)$/i;
const ESCAPE = /&#(\d{1,7});|&#x([\da-fA-F]{1,6});|&(lt|gt|amp|quot|apos);|_x([\da-fA-F]{4})_/g;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Gives the XML at a path, or "" if there is none. No part is unpacked beyond its stated size. */
export function openArchive(bytes: Uint8Array): (path: string) => string {
  const keyOf = (path: string): string => path.replaceAll("\\", "/").toLowerCase();
  const names: string[] = [];
  let size = 0;
  unzip(bytes, (name, unpacked) => {
    names.push(name);
    if (PART.test(name)) size += unpacked;
    return false;
  });
  if (!names.map(keyOf).includes("xl/workbook.xml")) throw new InputError(describeArchive(names));
  if (size > MOST_UNPACKED_BYTES) {
    throw new LimitError(
      `unpacked, the workbook exceeds the limit of ${MOST_UNPACKED_BYTES} bytes; save the sheet as CSV`,
    );
  }
  const parts = Object.entries(unzip(bytes, (name) => PART.test(name)));
  const byPath = new Map(parts.map(([name, part]) => [keyOf(name), part]));
  return (path) => {
    const part = byPath.get(keyOf(path)) ?? new Uint8Array();
    const encoding = part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8";
    return new TextDecoder(encoding).decode(part);
  };
}

/** Hands each element of these names to its visitor, and keeps none, so that a sheet may be vast. */
export function visit(xml: string, visitors: Record<string, (element: Element) => unknown>): void {
  const parser = new Parser();
  const open: Element[] = [];
  parser.on("openTag", (tag, attributes) => {
    const name = tag.slice(tag.indexOf(":") + 1);
    if (open.length === 0 && !Object.hasOwn(visitors, name)) return;
    const element = { name, attributes: attributes(), children: [], text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closeTag", () => {
    const element = open.pop();
    if (element && open.length === 0) visitors[element.name](element);
  });
  const append = (text: string): void => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  parser.on("text", append);
  parser.on("cdata", (text) => append(text.replaceAll("&", "&amp;")));
  parser.on("error", ({ message }) => {
    throw damaged(message);
  });
  if (xml !== "") parser.parse(xml);
}

/** Undoes XML's escapes and the workbook's own `_x000D_`. saxen would garble an escaped emoji. */
export function unescaped(text: string = ""): string {
  return text.replace(ESCAPE, (_, decimal, hex, entity, unit) => {
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? unit, 16);
    return entity ? ENTITIES[entity] : String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  });
}

/** XML Schema spells truth in two ways. */
export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

export function damaged(cause: string): InputError {
  return new InputError(
    `this workbook is damaged (${printable(cause)}); save the sheet again, as CSV or .xlsx`,
  );
}

function unzip(bytes: Uint8Array, wants: (name: string, size: number) => boolean): Unzipped {
  try {
    return unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => wants(name, Math.max(size, originalSize)),
    });
  } catch {
    throw damaged("its zip archive cannot be unpacked");
  }
}

function describeArchive(names: readonly string[]): string {
  const kinds = [
    ["content.xml", "an OpenDocument file (.ods)"],
    ["xl/workbook.bin", "a binary Excel workbook (.xlsb)"],
    ["Index/Document.iwa", "a Numbers file"],
    ["word/document.xml", "a Word document"],
  ];
  const kind = kinds.find(([name]) => names.includes(name))?.[1];
  if (kind) return `this is ${kind}; save the sheet as CSV or .xlsx`;
  if (names.some((name) => name.endsWith(".npy")))
    return "this is a NumPy archive (.npz); write the matrix with numpy.savetxt";
  return `this is a zip archive of ${quoteAll(names, 3)}; unpack it first`;
}
