// Turns a portable file into AssemblyScript. Each rule only respells something that AssemblyScript
// has another notation for, and keeps the lines. docs/contributing.md says what portable code may use.

const RULES = [
  // Modules have no extension, and types are imported like values.
  [/\b(import|export) type \{/g, "$1 {"],
  [/(?<=[{,]\s+)type (?=\w+(,| \}))/g, ""],
  [/"@exact-matching\/core\/internal\/portable"/g, '"./primitives"'],
  [/\.ts";/g, '";'],
  // An interface is a class without methods, and what is absent is null.
  [
    /\binterface ([^{]+)\{([^}]*)\}/g,
    (_, head, fields) =>
      `class ${head}{${fields
        .replace(/readonly (\w+: (int|number|boolean);)/g, "$1")
        .replace(/readonly (\w+): /g, "$1!: ")
        .replace(/readonly (\w+)\?: ([^;]+);/g, "$1: $2 | null = null;")}}`,
  ],
  [/\b(let \w+: \w+ \| undefined);/g, "$1 = null;"],
  [/\bundefined\b/g, "null"],
  [/\breadonly (?=\w+\[\])/g, ""],
  [
    /\bconst \{([\w\s,]+)\} =\s+([\w.[\]]+);/g,
    (whole, names, record) =>
      `const ${names.match(/\w+/g).map((name) => `${name} = ${record}.${name}`)};` +
      whole.replace(/./g, ""),
  ],
  // This would be a power of 32-bit integers.
  [/(?<![\w.])2 \*\* (\d+)(?![\w.]| \*\*)/g, (_, exponent) => `${2n ** BigInt(exponent)}.0`],
];

export function inAssemblyScript(source) {
  return RULES.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), source);
}

export function interfacesIn(source) {
  return Array.from(source.matchAll(/\binterface (\w+)[^{;]*\{/g), ([, name]) => name);
}
