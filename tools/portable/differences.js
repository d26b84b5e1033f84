// Refuses what AssemblyScript compiles, but to another meaning than JavaScript's. What depends on
// the values (an overflow, a fraction `as int`, an index out of range) is left to the checked build.
import { NodeKind } from "assemblyscript";
import { operatorOf } from "./observe.js";
import { exportsOf } from "./signatures.js";

/** ECMAScript leaves the digits of the others to each engine. */
const EXACT_MATH = /^(abs|ceil|floor|max|min|round|sign|sqrt|trunc)$/;
const ARRAY_METHODS =
  /^(concat|copyWithin|fill|includes|indexOf|pop|push|reverse|set|slice|subarray)$/;
const WRITING_METHODS = /^(copyWithin|fill|pop|push|reverse|set|sort)$/;

const TEXT_RULES = [
  [/\bnull\b/, "`null` and `undefined` would be one value: use `undefined`"],
  [
    /\b(throw|typeof|instanceof|var)\b/,
    "`throw`, `typeof`, `instanceof` and `var` are not portable",
  ],
  [/^(export )?let\b/, "a variable outside a function would be one for each instance"],
];

const isStep = (node) => /^(\+\+|--)$/.test(operatorOf(node));
const isAssignment = (node) => /^([-+*/%&|^]|\*\*|<<|>>>?)?=$/.test(operatorOf(node));
const bare = (node) => (node.kind === NodeKind.Parenthesized ? bare(node.expression) : node);
const targetOf = (node) =>
  isStep(node) ? node.operand : isAssignment(node) ? node.left : undefined;
const textOf = (node) => node.range.toString();
const isLiteral = (node) => bare(node).kind === NodeKind.Literal;

/** For a call of a method: its name, and what it is called on. */
function methodOf(node) {
  if (node.kind !== NodeKind.Call || node.expression.kind !== NodeKind.PropertyAccess) return {};
  return { method: node.expression.property.text, receiver: node.expression.expression };
}

/** Each rule gets an expression as `observing` saw it, and gives a reason if it is refused. */
const RULES = [
  function arithmetic({ node, type }) {
    const operator = node.kind === NodeKind.Binary ? operatorOf(node).replace(/=$/, "") : "";
    if (operator === "**")
      return "a power must be 2 ** N with N in digits; write 1e12 for 10 ** 12";
    if (operator === "/" && type.isIntegerValue)
      return "a division of integers would be truncated: use `as number`, or `>>`";
    if (operator === ">>>" && !/^([1-9]|[12]\d|3[01])$/.test(textOf(node.right)))
      return "`>>>` may stay negative, unless it shifts by 1 to 31 in digits";
  },

  function narrowIntegers({ node, type }) {
    if (!/^[iu](8|16)$/.test(type) || !/^([-+*]=?|<<=?|>>>=?|~|\+\+|--)$/.test(operatorOf(node)))
      return;
    // JavaScript wraps what is stored in an array, too.
    if (
      targetOf(node)?.kind === NodeKind.ElementAccess ||
      (node.operand && isLiteral(node.operand))
    )
      return;
    return `this would wrap at ${type.size} bits: take the element \`as int\` first`;
  },

  function otherTypes({ node, type, becomes }) {
    if (node.kind === NodeKind.Literal && type.isReference && /String$/.test(type))
      return "strings are not portable";
    // What is stored in a Uint8Array is a u32 on its way there.
    const isSmall = isLiteral(node) && Number(textOf(bare(node))) < 2 ** 31;
    if (`${type}` === "u32" && (isSmall || node.kind === NodeKind.Ternary)) return;
    // A constant of 32 bits without a sign is the same to `imul` and the bitwise operators.
    if (/^0x[\da-f_]+$/i.test(textOf(node)) && `${type} ${becomes}` === "u32 i32") return;
    if (/^([iu]64|u32|[iu]size|f32)$/.test(type))
      return `this would be a ${type}: only \`int\` and \`number\` are portable`;
  },

  function conversions({ node, type, becomes }) {
    const inner = bare(node.kind === NodeKind.Assertion ? node.expression : node);
    const operator = inner.kind === NodeKind.Binary ? operatorOf(inner) : "";
    if (operator === "/" && type.isFloatValue && becomes?.isIntegerValue)
      return "`as int` would truncate this quotient: round it first";
    if (operator === "*" && type.isIntegerValue && becomes?.isFloatValue)
      return "this product would wrap before it becomes a double: take a factor `as number`";
  },

  function library({ node }, { typeOf }) {
    const { method, receiver } = methodOf(node);
    if (!method) return;
    if (textOf(receiver) === "Math")
      return EXACT_MATH.test(method) ? undefined : `Math.${method} differs between engines`;
    const owner = typeOf(receiver)?.getClass()?.prototype;
    if (!owner?.isDeclaredInLibrary || ARRAY_METHODS.test(method)) return;
    // JavaScript sorts a plain array as text.
    if (method === "sort" && owner.name !== "Array" && node.args.length === 0) return;
    return `${owner.name}'s ${method} is not portable`;
  },

  function holes({ node, type }, { filled }) {
    if (node.kind !== NodeKind.New || node.args.length === 0 || filled.has(node)) return;
    const { prototype, typeArguments } = type.getClass();
    if (prototype.name === "Array" && !typeArguments[0].isReference)
      return "the items would be 0, not undefined: `fill` it, or use a typed array";
  },

  function evaluatedTwice({ node }) {
    const target = operatorOf(node) !== "=" && targetOf(node);
    if (target && /\+\+|--|[^=!<>]=[^=]|\w\(/.test(textOf(target)))
      return "the target would be evaluated twice: give its index a name";
  },

  function writtenArguments({ node, within }, { exported }) {
    if (!exported.has(within)) return;
    const { method, receiver } = methodOf(node);
    let written = WRITING_METHODS.test(method) ? receiver : targetOf(node)?.expression;
    while (written?.expression && !/^(slice|concat)$/.test(written.property?.text))
      written = written.expression;
    const at = within.declaration.signature.parameters.findIndex(
      ({ name }) => name.text === written?.text,
    );
    const declared = within.signature.parameterTypes[at]?.getClass()?.prototype;
    if (declared?.isDeclaredInLibrary) return "this would write to a copy of the caller's array";
  },

  function constants({ type, within }) {
    if (type.isReference && within?.declaration.name.text.startsWith("start:"))
      return "an object outside a function would be freed with the heap";
  },
];

/** A line for each place in `sources` that is refused. */
export function differences(seen, sources, program, entry) {
  // An expression that is converted is seen twice, and first with its own type.
  const own = new Map();
  for (const sight of seen) own.set(sight.node, { ...sight, ...own.get(sight.node) });
  // An assignment that is a statement has no type of its own.
  for (const sight of own.values()) sight.type = own.get(targetOf(sight.node))?.type ?? sight.type;
  const context = {
    typeOf: (node) => own.get(node)?.type,
    exported: new Set(exportsOf(program, entry).map(([, instance]) => instance)),
    filled: new Set(
      [...own.keys()]
        .map(methodOf)
        .flatMap(({ method, receiver }) => (method === "fill" ? receiver : [])),
    ),
  };
  const refused = new Map();
  for (const sight of own.values()) {
    const { source, start } = sight.node.range;
    const reason = RULES.map((rule) => rule(sight, context)).find(Boolean);
    const place = reason && `${source.normalizedPath}:${source.lineAt(start)}`;
    if (reason && !refused.has(place)) refused.set(place, `${textOf(sight.node)}: ${reason}`);
  }
  for (const [name, source] of sources) {
    const code = source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, (comment) => comment.replace(/./g, ""));
    for (const [at, line] of code.split("\n").entries()) {
      const rule = TEXT_RULES.find(([pattern]) => pattern.test(line));
      if (rule) refused.set(`${name}:${at + 1}`, rule[1]);
    }
  }
  return [...refused].map(([place, reason]) => `${place}: ${reason}`);
}
