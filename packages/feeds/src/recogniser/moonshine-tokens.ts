import type { Buffer } from "node:buffer";

const LONG = 128;

/**
 * Moonshine's own `tokenizer.bin` as the `tokens.txt` that sherpa-onnx reads. In the first, each
 * token's bytes follow their count, which takes a second byte from 128 up.
 */
export function tokensText(tokenizer: Buffer): string {
  const lines: string[] = [];
  for (let at = 0; at < tokenizer.length; ) {
    const first = tokenizer[at++] ?? 0;
    const length = first < LONG ? first : first - LONG + (tokenizer[at++] ?? 0) * LONG;
    lines.push(`${tokenizer.toString("base64", at, at + length)} ${lines.length}\n`);
    at += length;
  }
  return lines.join("");
}
