// The XML parts of an xlsx or docx file, streamed so that no declared size is ever trusted.
import type { Buffer } from "node:buffer";
import { SaxesParser } from "saxes";
import yauzl from "yauzl";
import { FILE_LIMITS } from "../limits.ts";
import { UnreadableFile } from "../unreadable.ts";

export type Attributes = Record<string, string | undefined>;
export interface XmlHandlers {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stood directly before the closing tag. */
  close?(name: string, text: string): void;
}
export type ReadPart = (path: string, handlers: XmlHandlers) => Promise<void>;

const XML_DEPTH = 64;

export async function openParts(bytes: Buffer): Promise<{ names: string[]; readPart: ReadPart }> {
  const zip = await yauzl.fromBufferPromise(bytes);
  if (zip.entryCount > FILE_LIMITS.workbookParts) {
    throw new UnreadableFile(`the file has over ${FILE_LIMITS.workbookParts} parts`);
  }
  const parts = new Map<string, yauzl.Entry>();
  let unpackedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    parts.set(entry.fileName.toLowerCase(), entry);
    unpackedBytes += entry.uncompressedSize;
  }
  // The unpacker stops at any part that outgrows its declared size.
  if (unpackedBytes > FILE_LIMITS.workbookUnpackedBytes) throw tooLarge();
  const readPart: ReadPart = async (path, handlers) => {
    const entry = parts.get(path.toLowerCase());
    if (!entry) return;
    const stream = await zip.openReadStreamPromise(entry);
    await parseXml(stream, handlers);
  };
  return { names: [...parts.keys()], readPart };
}

export function tooLarge(): UnreadableFile {
  const limit = `${FILE_LIMITS.workbookUnpackedBytes / 1e6} MB`;
  return new UnreadableFile(`the file unpacks to over ${limit}: save it as CSV or text`);
}

async function parseXml(chunks: AsyncIterable<Uint8Array>, handlers: XmlHandlers): Promise<void> {
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [text, depth, charsSinceTag] = ["", 0, 0];
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > XML_DEPTH) throw new UnreadableFile("the file's XML is nested too deep");
    [text, charsSinceTag] = ["", 0];
    handlers.open?.(localName(name), attributes);
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", ({ name }) => {
    depth--;
    handlers.close?.(localName(name), text);
  });
  for await (const chunk of chunks) {
    parser.write(decoder.decode(chunk, { stream: true }));
    charsSinceTag += chunk.length;
    if (charsSinceTag > 10 * FILE_LIMITS.lineChars) throw new UnreadableFile("a cell is over 1 MB");
  }
  parser.close();
}
