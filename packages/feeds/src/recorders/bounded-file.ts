import { open } from "node:fs/promises";

/** Reads a whole file, or refuses it by its size without reading any of it. */
export async function readBoundedFile(path: string, limitBytes: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    if (size > limitBytes)
      throw new Error(`the file has ${size} bytes; the limit is ${limitBytes}`);
    return await file.readFile();
  } finally {
    await file.close();
  }
}
