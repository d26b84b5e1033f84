// AssemblyScript settles an expression's type only as it compiles it, and has no hook there. So its
// compiler's methods are wrapped for the time of one build.
import { Compiler, Type, TypeRef } from "assemblyscript";

export const isPortable = (node) => node.range.source.normalizedPath.endsWith(".portable.ts");

let previous = Promise.resolve();

/**
 * Runs a build, after any that is under way, and adds to `seen` each portable expression as
 * `{ node, type, within }`, or as `{ node, type, becomes }` where it is converted.
 * If `checked`, arithmetic on `int` becomes calls of checked.ts.
 */
export function observing(seen, checked, run) {
  const wrappers = { ...recording(seen, checked), ...(checked && checkedArithmetic()) };
  const turn = previous.then(async () => {
    const originals = {};
    for (const [name, wrapper] of Object.entries(wrappers)) {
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

function recording(seen, checked) {
  return {
    compileExpression(compiler, compile, node, ...rest) {
      const code = compile(node, ...rest);
      if (isPortable(node))
        seen.push({
          node,
          type: compiler.currentType,
          within: compiler.currentFlow.sourceFunction,
        });
      return code;
    },
    convertExpression(compiler, convert, code, type, becomes, isExplicit, node) {
      const converted = () => convert(code, type, becomes, isExplicit, node);
      if (!isPortable(node)) return converted();
      seen.push({ node, type, becomes });
      if (!checked || !isExplicit || type !== Type.f64 || becomes !== Type.i32) return converted();
      compiler.currentType = becomes;
      return compiler.module.call("checked/whole", [code], TypeRef.I32);
    },
  };
}

function checkedArithmetic() {
  const wrapperOf = (operation) => (compiler, make, one, other, type) =>
    type === Type.i32 && isPortable(compiler.currentFlow.sourceFunction.declaration)
      ? compiler.module.call(`checked/${operation}`, [one, other], TypeRef.I32)
      : make(one, other, type);
  return Object.fromEntries(["Add", "Sub", "Mul"].map((name) => [`make${name}`, wrapperOf(name)]));
}
