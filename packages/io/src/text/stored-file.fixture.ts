/** Bytes as a stored file, which notes the most that was read from it at once. */
export function stored(bytes: Uint8Array) {
  const file = {
    size: bytes.length,
    mostRead: 0,
    read(target: Uint8Array, position: number) {
      if (position + target.length > bytes.length) throw new Error("read past the end");
      file.mostRead = Math.max(file.mostRead, target.length);
      target.set(bytes.subarray(position, position + target.length));
    },
  };
  return file;
}
