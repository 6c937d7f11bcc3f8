// Megabytes of JSON, stored without a pause in live traffic: it is written out a little at a time,
// and compressed on another thread so that the database has little to write.
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { brotliDecompress, constants, createBrotliCompress } from "node:zlib";
import { stringifyChunked } from "@discoveryjs/json-ext";
import type { Pace } from "./pace.ts";

const PIECE_CHARACTERS = 2_048;
const QUICKLY = { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } };

/** Base64 text. The value must not change until this resolves. */
export async function packJson(value: unknown, pace: Pace): Promise<string> {
  const packed = await pipeline(slicesOf(value, pace), createBrotliCompress(QUICKLY), buffer);
  return packed.toString("base64");
}

export async function unpackJson(packed: string): Promise<unknown> {
  const json = await promisify(brotliDecompress)(Buffer.from(packed, "base64"));
  return JSON.parse(json.toString());
}

async function* slicesOf(value: unknown, pace: Pace): AsyncGenerator<string> {
  let text = "";
  for (const piece of stringifyChunked(value, { highWaterMark: PIECE_CHARACTERS })) {
    text += piece;
    if (!pace.sliceIsOver) continue;
    yield text;
    text = "";
    await pace.nextSlice();
  }
  yield text;
}
