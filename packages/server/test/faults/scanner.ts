// A recorder that streams live sound to every server. Nothing acknowledges it.
import { createSocket } from "node:dgram";
import { setTimeout as pause } from "node:timers/promises";
import { aired, channelWav } from "../../../../fixtures/support/spoken-traffic.ts";
import { until } from "../client.ts";
import type { Rig } from "./rig.ts";

const WAV_HEADER_BYTES = 44;
const PACKET_BYTES = 4_000;
const LOGGED_WITHIN_MS = 3_000;

export class Scanner {
  private readonly socket = createSocket("udp4").unref();
  private readSeq = 0;

  private constructor(
    private readonly rig: Rig,
    private readonly pcm: Buffer,
  ) {}

  static async start(rig: Rig): Promise<Scanner> {
    const wav = channelWav((await aired()).slice(-1));
    return new Scanner(rig, Buffer.from(wav).subarray(WAV_HEADER_BYTES));
  }

  /** One transmission, faster than it was spoken. */
  async transmit(radio: number): Promise<void> {
    const audio = { event: "audio", audio_sample_rate: 8000, src: radio };
    for (let at = 0; at < this.pcm.length; at += PACKET_BYTES) {
      await this.send(audio, this.pcm.subarray(at, at + PACKET_BYTES));
    }
    await this.send({ event: "call_end" }, Buffer.alloc(0));
  }

  /** Sound sent during a fault may be lost, but the leader must then listen again by itself. */
  async untilHeard(radio: number): Promise<void> {
    await until(async () => {
      await this.transmit(radio);
      return until(() => this.hasClipFrom(radio), LOGGED_WITHIN_MS);
    });
  }

  close(): void {
    this.socket.close();
  }

  private async hasClipFrom(radio: number): Promise<boolean> {
    const { url } = await this.rig.leader();
    const answer = await fetch(`${url}/api/events?after=${this.readSeq}`);
    const lines = (await answer.text()).split("\n").filter(Boolean);
    const call = lines
      .map((line) => JSON.parse(line))
      .find(({ radioId, audio }) => radioId === `${radio}` && audio);
    if (!call) return false;
    this.readSeq = call.logSeq - 1;
    return (await fetch(`${url}/api/audio/${call.audio}`, { method: "HEAD" })).ok;
  }

  private async send(header: object, pcm: Buffer): Promise<void> {
    const json = Buffer.from(JSON.stringify({ talkgroup: 11, ...header }));
    const packet = Buffer.concat([Buffer.from(new Uint32Array([json.length]).buffer), json, pcm]);
    for (const port of this.rig.soundPorts) this.socket.send(packet, port, "127.0.0.1", () => {});
    await pause(2);
  }
}
