import { expect, it } from "vitest";
import { html } from "./html.ts";

it("escapes values, in lists and attributes too, and keeps nested markup", () => {
  const value = `<a href='x'>"&`;
  const escaped = "&#60;a href=&#39;x&#39;&#62;&#34;&#38;";
  expect(String(html`<p title="${value}">${[html`<b>${value}</b>`, [value]]}</p>`)).toBe(
    `<p title="${escaped}"><b>${escaped}</b>${escaped}</p>`,
  );
});

it("spells out controls and marks that reorder text", () => {
  expect(String(html`${"a\u202e\0\n"}`)).toBe("a\\u202e\\u0000\\u000a");
});

it("shows zero, but not false or undefined", () => {
  expect(String(html`${0}${false}${undefined}`)).toBe("0");
});

it("takes no other object for markup", () => {
  expect(String(html`${{ toString: () => "<b>" }}`)).toBe("&#60;b&#62;");
});
