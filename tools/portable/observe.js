// AssemblyScript settles an expression's type only as it compiles it, and has no hook there. So its
// compiler's methods are wrapped for the time of one build.
import { Compiler, NodeKind, operatorTokenToString, Type, TypeRef } from "assemblyscript";

export const operatorOf = (node) =>
  "operator" in node ? operatorTokenToString(node.operator) : "";
const isPortable = (node) => node.range.source.normalizedPath.endsWith(".portable.ts");

let previous = Promise.resolve();

/**
 * Runs a build, after any that is under way, and adds to `seen` each portable expression as
 * `{ node, type, within }`, or as `{ node, type, becomes }` where it is converted.
 * If `checked`, arithmetic on `int` becomes calls of checked.ts.
 */
export function observing(seen, checked, run) {
  const turn = previous.then(() => {
    const originals = {};
    for (const [name, wrapper] of Object.entries(wrappersFor(seen, checked))) {
      const original = Compiler.prototype[name];
      if (!original) throw new Error(`AssemblyScript's compiler no longer has ${name}`);
      originals[name] = original;
      Compiler.prototype[name] = function (...values) {
        return wrapper(this, original.bind(this), ...values);
      };
    }
    return run().finally(() => Object.assign(Compiler.prototype, originals));
  });
  previous = turn.catch(() => {});
  return turn;
}

function wrappersFor(seen, checked) {
  /** The expressions that are being compiled, the innermost last. */
  const open = [];

  const arithmetic = (operation) => (compiler, make, one, other, type) => {
    const node = open.at(-1);
    const outer = open.findLast((each) => each !== node && each.kind !== NodeKind.Parenthesized);
    // JavaScript wraps an operand of these too, as in `bits & (bits - 1)`.
    const wraps = operation !== "Mul" && outer && /^([&|^]|<<|>>>?)=?$/.test(operatorOf(outer));
    return checked && type === Type.i32 && node && isPortable(node) && !wraps
      ? check(compiler, operation, [one, other], node)
      : make(one, other, type);
  };

  return {
    compileExpression(compiler, compile, node, ...rest) {
      open.push(node);
      const code = compile(node, ...rest);
      open.pop();
      const { currentType: type, currentFlow } = compiler;
      if (isPortable(node)) seen.push({ node, type, within: currentFlow.sourceFunction });
      return code;
    },
    convertExpression(compiler, convert, code, type, becomes, isExplicit, node) {
      if (isPortable(node)) seen.push({ node, type, becomes });
      return checked && isPortable(node) && type === Type.f64 && becomes === Type.i32 && isExplicit
        ? check(compiler, "whole", [code], node)
        : convert(code, type, becomes, isExplicit, node);
    },
    makeAdd: arithmetic("Add"),
    makeSub: arithmetic("Sub"),
    makeMul: arithmetic("Mul"),
  };
}

/** A call of a function of checked.ts, which is told the place of `node`. */
function check(compiler, name, operands, { range: { source, start } }) {
  const { module } = compiler;
  const place = [
    compiler.ensureStaticString(source.normalizedPath),
    module.i32(source.lineAt(start)),
  ];
  compiler.currentType = Type.i32;
  return module.call(`checked/${name}`, [...operands, ...place], TypeRef.I32);
}
