import { execFileSync, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { createLocalTranscriber, findModel } from "@fireground/feeds/recogniser";
import { describe, expect, it, onTestFinished } from "vitest";
import { speechModel } from "../../../../fixtures/support/speech-model.ts";
import { aired, channelWav, MAYDAY_CALLS } from "../../../../fixtures/support/spoken-traffic.ts";
import { systemProgram } from "../../../../fixtures/support/system-package.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { clipOf } from "../../../feeds/src/sound/samples.ts";
import { joined, mdcBlock, mdcBurst, pitches, silence } from "../../../feeds/test/signals.ts";
import { until } from "../../test/client.ts";
import { startRecorderServer } from "../../test/recorders.ts";
import { profile } from "../../test/server.ts";
import { recorders } from "../index.ts";

const ffmpeg = systemProgram("ffmpeg", "ffmpeg");
const model = speechModel();
const calls = await aired();
const [routine, , reply] = calls.map((call) => Buffer.from(channelWav([call])));
const pcmOf = (wav) => wav.subarray(44);
const voiceCount = (server, count) => until(async () => (await server.voices()).length >= count);

async function recogniser() {
  const transcriber = createLocalTranscriber(await findModel(model), 1);
  onTestFinished(transcriber.stop);
  return transcriber;
}

/** An even port, as RTP wants. */
async function freeUdpPort() {
  const socket = createSocket("udp4");
  await once(socket.bind(0, "127.0.0.1"), "listening");
  const { port } = socket.address();
  socket.close();
  return port % 2 ? freeUdpPort() : port;
}

/** Sends as the plugin does, in short datagrams, but faster than the sound lasts. */
async function simplestreamServer(talkgroup, options = {}) {
  const A7 = { ...profile.talkgroups.A7, aliases: ["1207"] };
  const numbered = { ...profile, talkgroups: { ...profile.talkgroups, A7 } };
  const port = await freeUdpPort();
  const listen = [`${talkgroup}=simplestream://127.0.0.1:${port}`];
  const listenLimits = { gapMs: { keyed: 60_000 }, openingMs: 0 };
  const server = await startRecorderServer(
    { listen, listenLimits, ...options },
    { profile: numbered },
  );
  await server.untilFeed(`listen:${talkgroup === "auto" ? "simplestream" : talkgroup}`, "up");
  const socket = createSocket("udp4");
  onTestFinished(() => void socket.close());
  async function raw(bytes) {
    await new Promise((sent) => socket.send(bytes, port, "127.0.0.1", sent));
    await pause(1);
  }
  async function send(header, pcm = Buffer.alloc(0)) {
    const json = Buffer.from(JSON.stringify({ short_name: "cofire", ...header }));
    const length = Buffer.from(new Uint32Array([json.length]).buffer);
    for (let at = 0; at === 0 || at < pcm.length; at += 4_000)
      await raw(Buffer.concat([length, json, pcm.subarray(at, at + 4_000)]));
  }
  return { server, send, raw };
}

describe("simplestream", () => {
  it("logs each talker on each talkgroup, a patched call once, and passes over rubbish", async () => {
    const { server, send, raw } = await simplestreamServer("auto");
    const audio = { event: "audio", audio_sample_rate: 8000 };
    await raw(Buffer.from('\x05\0\0\0{"a":'));
    await send({ ...audio, talkgroup: 11, src: 1, audio_sample_rate: 1 }, pcmOf(reply));
    await send({ ...audio, talkgroup: 11, src: 101 }, pcmOf(reply));
    await send({ ...audio, talkgroup: 22, src: 201, patched_talkgroups: [22, 33] }, pcmOf(reply));
    await send({ ...audio, talkgroup: 33, src: 201, patched_talkgroups: [22, 33] }, pcmOf(reply));
    await send({ ...audio, talkgroup: 11, src: 102 }, pcmOf(routine));
    for (const talkgroup of [33, 22, 11]) await send({ event: "call_end", talkgroup });

    await voiceCount(server, 3);
    const heard = (await server.voices()).map((each) => `${each.talkgroup} ${each.radioId}`);
    expect(heard.sort()).toEqual(["cofire:11 101", "cofire:11 102", "cofire:22 201"]);
    const [{ audio: name, untranscribed }] = await server.voices();
    expect(untranscribed).toBe("no_transcriber");
    expect((await fetch(`${server.url}/api/audio/${name}`)).status).toBe(200);
  });

  it("with --known-only, ignores another agency's talkgroup and its buttons", async () => {
    const { server, send } = await simplestreamServer("auto", { knownOnly: true });
    const press = pcmOf(clipOf(mdcBurst(mdcBlock("00801828"))).bytes);
    for (const talkgroup of [9_999, 1207]) {
      await send({ talkgroup, audio_sample_rate: 16_000 }, press);
      await send({ event: "call_end", talkgroup });
    }
    const buttons = async () =>
      (await server.events()).filter(({ type }) => type === "emergency_button");
    await until(async () => (await buttons()).length > 0);
    expect(await buttons()).toMatchObject([{ talkgroup: "A7", radioId: "1828" }]);
  });

  it.skipIf(!model)("raises a MAYDAY while its microphone is still stuck open", async () => {
    const { server, send } = await simplestreamServer("A7", { transcriber: await recogniser() });
    const [stuck] = await aired([`${MAYDAY_CALLS[1]} ${"I cannot find the door. ".repeat(6)}`]);
    await send(
      { talkgroup: 5, src: 101 },
      pcmOf(Buffer.from(channelWav([stuck]))).subarray(0, 9 * 16_000),
    );

    await until(async () => (await server.rules()).includes("mayday.declared"));
    expect(await server.voices()).toMatchObject([
      { talkgroup: "A7", radioId: "101", confidence: 0.5 },
    ]);
    await send({ event: "call_end", talkgroup: 5 });
    await voiceCount(server, 3);
    expect((await server.rules()).filter((rule) => rule === "mayday.declared")).toHaveLength(1);
  });
});

describe.skipIf(!ffmpeg)("a source that ffmpeg opens", () => {
  it.skipIf(!model)("raises the MAYDAY of a drill that is played into a pipe", async () => {
    const pipe = join(tempFolder(), "scanner");
    execFileSync("mkfifo", [pipe]);
    const server = await startRecorderServer({
      listen: [`A7=${pipe}`],
      transcriber: await recogniser(),
    });
    createWriteStream(pipe).end(channelWav(calls));
    await until(async () => (await server.rules()).includes("mayday.declared"));
  });

  it("gives a radio's button and a tone, and does not play a file twice", async () => {
    const sound = joined(mdcBurst(mdcBlock("00801828")), silence(200), pitches([1000], 600));
    const path = join(tempFolder({ "a.wav": clipOf(sound).bytes }), "a.wav");
    const tones = { alert: { hertz: [1000], shortestMs: 500 } };
    const server = await startRecorderServer(
      { listen: [`Alpha 7=${path}`] },
      { profile: { ...profile, tones } },
    );
    expect((await server.untilFeed("listen:Alpha 7", "down")).detail).toBe(
      "The recording has played to its end.",
    );
    expect((await server.events()).filter(({ talkgroup }) => talkgroup)).toMatchObject([
      { type: "emergency_button", radioId: "1828" },
      { type: "tone", tone: "alert" },
    ]);
  });

  it("is down when its stream is refused, stops or goes dead, and is reconnected each time", async () => {
    const encoding = ["-v", "error", "-i", "-", "-ar", "22050", "-b:a", "16k", "-f", "mp3", "-"];
    const mp3 = execFileSync(ffmpeg, encoding, { input: routine });
    const answers = [
      (response) => response.writeHead(404).end(),
      (response) => response.end(mp3),
      (response) => response.write(mp3),
      (response) => response.write(mp3),
    ];
    const icecast = createServer((_, response) => answers.shift()?.(response));
    await once(icecast.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void icecast.close().closeAllConnections());
    const server = await startRecorderServer({
      listen: [`A7=http://user:secret@127.0.0.1:${icecast.address().port}/fire`],
      listenLimits: { deadMs: 6_000, firstRetryMs: 10 },
    });

    await voiceCount(server, 3);
    const events = await server.events();
    const faults = events.filter(
      ({ source, status }) => source === "listen:A7" && status === "down",
    );
    expect(faults.slice(0, 3).map(({ detail }) => detail)).toEqual([
      expect.stringContaining("404"),
      "The source stopped. Reconnecting.",
      "No sound has come for 6 s. Reconnecting.",
    ]);
    expect(JSON.stringify(events)).not.toContain("secret");
  });

  it("ends a gateway's transmission when its RTP packets stop, and hears the next however it is numbered", async () => {
    const address = `rtp://127.0.0.1:${await freeUdpPort()}`;
    const server = await startRecorderServer({ listen: [`A7=${address}`] });
    await server.untilFeed("listen:A7", "up");
    async function keyUp(sequence) {
      const args = `-v error -re -i - -c:a pcm_alaw -seq ${sequence} -f rtp ${address}`.split(" ");
      const before = (await server.voices()).length;
      const gateway = spawn(ffmpeg, args, { stdio: ["pipe", "ignore", "inherit"] });
      gateway.stdin.end(routine.subarray(0, 44 + 16 * Math.round(calls[0].endMs - 200)));
      await once(gateway, "close");
      await pause(1_000);
      return (await server.voices()).length > before;
    }
    // The first may be sent before the server's ffmpeg has its port.
    await until(() => keyUp(9_000));
    await until(() => keyUp(100));
    await server.untilFeed("listen:A7", "up");
  });
});

it.each([
  ["http://user:secret@127.0.0.1/a?b=c", "expected TALKGROUP=SOURCE"],
  ["A7=no-such-file", "no file, pipe, address or sound card"],
  ["A7=simplestream://127.0.0.1", "HOST:PORT"],
  ["auto=alsa:default", "only simplestream"],
])("refuses --listen %s", (source, message) => {
  expect(() => recorders({ listen: [source] })).toThrow(message);
});
