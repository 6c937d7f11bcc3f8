// Senders that put on the wire what trunk-recorder and SDRTrunk do.
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import type { EventOf, FeedView } from "@fireground/model";
import { type RecorderOptions, recorders, type ServerOptions } from "../src/index.ts";
import { until } from "./client.ts";
import { startTestServer, type TestServer } from "./server.ts";

export const FEED_KEY = "a-feed-key-for-the-tests";

export interface RecorderServer extends TestServer {
  voices(): Promise<EventOf<"voice">[]>;
  rules(): Promise<string[]>;
  untilFeed(source: string, status: FeedView["status"]): Promise<FeedView>;
}

export async function startRecorderServer(
  options: RecorderOptions = {},
  serverOptions: Partial<ServerOptions> = {},
): Promise<RecorderServer> {
  const extensions = [recorders(options)];
  const server = await startTestServer({ feedKey: FEED_KEY, extensions, ...serverOptions });
  return {
    ...server,
    voices: async () => (await server.events()).filter((event) => event.type === "voice"),
    rules: async () => (await server.state()).findings.map(({ rule }) => rule),
    untilFeed: (source, status) =>
      until(async () =>
        (await server.state()).feeds.find(
          (feed) => feed.source === source && feed.status === status,
        ),
      ),
  };
}

export const nowSeconds = (): number => Math.floor(Date.now() / 1000);

type Parts = Record<string, unknown>;

/** The audio goes first, before the key, and is not typed as audio. */
export async function trunkRecorderUpload(
  url: string,
  audio: Buffer,
  parts: Parts,
): Promise<{ status: number; body: string }> {
  const form = new FormData();
  form.append(
    "audio",
    new Blob([new Uint8Array(audio)], { type: "application/octet-stream" }),
    "call.wav",
  );
  for (const [name, value] of Object.entries<unknown>({ key: FEED_KEY, ...parts })) {
    if (value !== undefined)
      form.append(name, typeof value === "string" ? value : JSON.stringify(value));
  }
  const response = await fetch(url, { method: "POST", body: form });
  return { status: response.status, body: await response.text() };
}

/** Gives the whole HTTP response. With audio, it offers `Upgrade: h2c` as Java's client does. */
export async function sdrtrunkUpload(url: string, parts: Parts, audio?: Buffer): Promise<string> {
  const boundary = "--sdrtrunk-sdrtrunk-sdrtrunk";
  const head = (disposition: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`;
  const pieces = [
    ...Object.entries(parts).map(([name, value]) => `${head(`name="${name}"`)}${value}\r\n`),
    ...(audio ? [head('filename="20251004_140000.mp3"; name="audio"'), audio, "\r\n"] : []),
    `--${boundary}--\r\n`,
  ];
  const body = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  const { host, hostname, port } = new URL(url);
  const headers = [
    "POST /api/call-upload HTTP/1.1",
    `Host: ${host}`,
    "User-Agent: sdrtrunk",
    `Content-Type: multipart/form-data; boundary=${boundary}`,
    `Content-Length: ${body.length}`,
    ...(audio
      ? ["Connection: Upgrade, HTTP2-Settings, close", "Upgrade: h2c", "HTTP2-Settings: AAMAAABk"]
      : ["Connection: close"]),
  ];
  const socket = connect(Number(port), hostname);
  socket.write(`${headers.join("\r\n")}\r\n\r\n`);
  socket.write(body);
  return text(socket);
}
