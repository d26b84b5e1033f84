// How the values of an entry's functions are laid out, so that `Heap` can copy them in and out.

const SCALARS = { i32: "int", f64: "number", bool: "boolean", void: "void" };
const ARRAYS = /^(Int8|Uint8|Int32|Float64)Array$/;

/** The functions that an entry exports, by name. */
export function exportsOf(program, entry) {
  const { exports } = program.filesByName.get(entry.replace(/\.ts$/, ""));
  return [...exports].map(([name, prototype]) => [
    name,
    program.resolver.resolveFunction(prototype),
  ]);
}

/** For each exported function, the shapes of its result and of its parameters. */
export function signaturesOf(program, entry, records) {
  const signatureOf = (name, { returnType, parameterTypes, requiredParameters }) => {
    const refuse = (reason) => {
      throw new SyntaxError(`${name} cannot be called from JavaScript: ${reason}`);
    };
    if (requiredParameters < parameterTypes.length) refuse("a parameter has a default");
    return [returnType, ...parameterTypes].map((type) => shapeOf(type, records, refuse));
  };
  return Object.fromEntries(
    exportsOf(program, entry).map(([name, { signature }]) => [name, signatureOf(name, signature)]),
  );
}

function shapeOf(type, records, refuse) {
  const declared = type.getClass();
  if (!declared) return SCALARS[type] ?? refuse(`it takes or gives a ${type}`);
  const inner = (part) => {
    const shape = shapeOf(part, records, refuse);
    return shape === "object"
      ? refuse("an instance of a class is inside a list or a record")
      : shape;
  };
  const { name } = declared.prototype;
  if (ARRAYS.test(name)) return name;
  if (name === "Array") {
    const list = inner(declared.typeArguments[0]);
    // `Heap` copies a list as words of 32 bits.
    return list === "number" || list === "boolean"
      ? refuse(`a ${list}[] must be a typed array`)
      : { list };
  }
  if (declared.prototype.isDeclaredInLibrary) refuse(`it takes or gives a ${name}`);
  if (!records.has(name)) return "object";
  const fields = [...declared.members.values()]
    .flatMap(({ instance }) => (instance?.isField ? [instance] : []))
    .map((field) => [field.name, field.memoryOffset, inner(field.type)]);
  if (fields.some(([, offset]) => offset % 4 > 0)) refuse(`${name} has adjacent booleans`);
  return { bytes: declared.nextMemoryOffset, fields };
}
