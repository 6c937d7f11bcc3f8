import { profileSchema } from "@fireground/model";
import { speechWav, toneWav } from "@fireground/simulator/audio";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  hear,
  joined,
  mdcBlock,
  mdcBurst,
  morse,
  pitches,
  silence,
  withHiss,
} from "../../test/signals.ts";
import { Listener } from "./listener.ts";
import { resampler } from "./resampler.ts";
import { peakOf, samplesIn } from "./samples.ts";
import { mono16, pcmReader } from "./wav-stream.ts";

const samplesOf = (wav) => pcmReader(mono16(8000))(wav.subarray(44));
const fromSimulator = (wav) => resampler(8000)(samplesOf(wav)).map((sample) => sample / 2);
const outline = (heard) =>
  heard.map((each) => [each.kind, each.radioId ?? each.tone].join(" ").trim());
const keyUp = (id) => mdcBurst(mdcBlock(`0180${id}`));
const release = (id) => mdcBurst(mdcBlock(`0100${id}`));
const keyed = (...parts) => withHiss(joined(silence(250), ...parts, silence(100)), 0.01);
const tail = withHiss(silence(200), 0.3);

const call = fromSimulator(await speechWav("Engine 91 to Command, water on the fire.", "E91-A"));
const reply = fromSimulator(await speechWav("Copy.", "ECC"));

describe("cutting", () => {
  it("parts a quick reply from its call when the squelch closes between them", async () => {
    const sound = joined(silence(500), keyed(call), tail, silence(200), keyed(reply), tail);
    expect(outline(await hear(sound))).toEqual(["speech", "speech"]);
  });

  it("waits out a long pause while the talker is still keyed", async () => {
    const sound = joined(silence(500), keyed(call, silence(1_600), reply), tail);
    expect(outline(await hear(sound))).toEqual(["speech"]);
  });

  it("hears nobody in hiss, hum, clicks and squelch tails", async () => {
    const hum = withHiss(pitches([120], 2_000), 0.002);
    const click = withHiss(silence(5), 0.5);
    const sound = joined(keyed(silence(2_000)), tail, silence(900), click, silence(300), hum, tail);
    expect((await hear(sound)).filter(({ kind }) => kind === "speech")).toEqual([]);
  });

  it("hears a scanner that is turned far down, and gives a clip that is loud enough", async () => {
    const [speech] = await hear(joined(silence(500), call).map((sample) => sample / 100));
    expect(peakOf(samplesOf(speech.clip.bytes))).toBeGreaterThan(0.5);
  });

  it("gives a stuck microphone in pieces that a recogniser takes, and its latest words meanwhile", async () => {
    const listener = await Listener.create();
    const talk = keyed(...Array(14).fill(call));
    expect(listener.push(joined(silence(500), talk.subarray(0, samplesIn(9_000))))).toEqual([]);
    const early = listener.peek(5_000);
    expect(early.endMs - early.startMs).toBeLessThan(6_000);
    const pieces = [...listener.push(talk.subarray(samplesIn(9_000))), ...listener.end()];
    expect(pieces.length).toBe(2);
    expect(pieces[0].endMs - pieces[0].startMs).toBeLessThan(30_000);
    expect(pieces[1].startMs).toBeLessThanOrEqual(pieces[0].endMs);
  });

  it("hears the same however the sound is divided", async () => {
    const low = samplesOf(await speechWav("Copy.", "ECC"));
    const expected = await hear(resampler(8000)(low));
    expect(expected).toHaveLength(1);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 3_000 }), async (size) => {
        const [listener, resample] = [await Listener.create(), resampler(8000)];
        const heard = [];
        for (let at = 0; at < low.length; at += size)
          heard.push(...listener.push(resample(low.subarray(at, at + size))));
        expect([...heard, ...listener.end()]).toEqual(expected);
      }),
      { seed: 1, numRuns: 5 },
    );
  });
});

describe("MDC-1200", () => {
  it("reads the published vector", async () => {
    const sound = joined(silence(300), keyed(mdcBurst("8E942A2E06992204001C18A22C88"), reply));
    expect(outline(await hear(sound))).toEqual(["speech 1234"]);
  });

  it("names each talker, at key-up or at release, and silences the burst in the clip", async () => {
    const heard = await hear(
      keyed(keyUp("0A1F"), call, keyUp("0002"), reply, silence(1_000), call, release("1828")),
    );
    expect(outline(heard)).toEqual(["speech 0A1F", "speech 0002", "speech 1828"]);
    const { clip, startMs } = heard[0];
    const burst = samplesOf(clip.bytes).subarray(
      samplesIn(260 - startMs),
      samplesIn(420 - startMs),
    );
    expect([burst.length, peakOf(burst)]).toEqual([samplesIn(160), 0]);
  });

  it("gives no name to speech that two radios claim, or that follows a silent key-up", async () => {
    const disputed = keyed(keyUp("0001"), call, release("0002"));
    const sound = joined(
      disputed,
      silence(500),
      keyed(keyUp("0003"), silence(200)),
      silence(400),
      keyed(reply),
    );
    expect(outline(await hear(sound))).toEqual(["speech", "speech"]);
  });

  it("gives one emergency for a radio's repeats, and another for a second radio", async () => {
    const press = (id) => joined(mdcBurst(mdcBlock(`0080${id}`)), silence(700));
    const heard = await hear(keyed(press("1828"), press("1828"), press("BEEF")));
    expect(outline(heard)).toEqual(["emergency 1828", "emergency BEEF"]);
  });

  it("reads a packet through hiss, inverted, off speed, and with bits in error", async () => {
    const packets = fc.record({
      id: fc.stringMatching(/^[0-9A-F]{4}$/),
      delay: fc.integer({ min: 0, max: 320 }),
      sign: fc.constantFrom(1, -1),
      clock: fc.constantFrom(0.999, 1, 1.001),
      spoiled: fc.integer({ min: 0, max: 111 }),
    });
    await fc.assert(
      fc.asyncProperty(packets, async ({ id, delay, sign, clock, spoiled }) => {
        const block = mdcBlock(`0080${id}`);
        block[spoiled] ^= 1;
        const burst = mdcBurst(block, clock).map((sample) => sample * sign);
        const sound = withHiss(joined(new Float32Array(delay), burst, silence(100)), 0.1, delay);
        expect(outline(await hear(sound))).toEqual([`emergency ${id}`]);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it("keeps a damaged packet, or a radio check, from the recogniser and names nobody", async () => {
    const damaged = mdcBlock("00801828").map((bit, at) => (at % 3 ? bit : bit ^ 1));
    expect(
      await hear(keyed(mdcBurst(damaged), silence(500), mdcBurst(mdcBlock("63851828")))),
    ).toEqual([]);
  });
});

describe("tones", () => {
  const TONES = {
    announcement: { hertz: [1000], shortestMs: 1_500 },
    command: { hertz: [1000, 0], stepMs: 400, shortestMs: 1_500 },
    alert: { hertz: [1500, 800], stepMs: 250, shortestMs: 1_500 },
    evacuation: { hertz: [700, 1000, 1400, 1900], stepMs: 125, shortestMs: 3_000 },
  };

  it.each(Object.keys(TONES))("names the %s tone, between two transmissions", async (tone) => {
    const heard = await hear(keyed(call, fromSimulator(toneWav(tone)), reply), TONES);
    const inOrder = heard.sort((a, b) => a.endMs - b.endMs);
    expect(outline(inOrder)).toEqual(["speech", `signal ${tone}`, "speech"]);
  });

  it.each([
    [
      "a page whose first tone is the announcement's",
      joined(pitches([1000], 2_000), pitches([1180], 3_000)),
    ],
    ["a warble at another speed", pitches([1500, 800], 500, 3)],
    ["too short a warble", pitches([1500, 800], 250, 2)],
    ["Morse", morse(".-- -.- -..- ...-- ..--- .----", 1000)],
    ["slow Morse", morse("-.- -.. -.-. ....-", 750, 100)],
  ])("takes %s for neither a tone nor speech", async (_, sound) => {
    expect(outline(await hear(keyed(sound), TONES))).toEqual(["signal"]);
  });

  it.each([
    [{ hertz: [1500, 800] }, "stepMs with several"],
    [{ hertz: [0, 0], stepMs: 250 }, "a pitch"],
    [{ hertz: [60] }, "300 or more"],
  ])("refuses a profile whose tone is %j", (alert, message) => {
    expect(() => profileSchema.shape.tones.parse({ alert })).toThrow(message);
  });

  it("keeps words that are spoken over a tone", async () => {
    const tone = pitches([1000], 5_000);
    const mixed = tone.map((sample, at) => sample / 3 + (call[at - samplesIn(1_000)] ?? 0));
    const spoken = (await hear(keyed(mixed))).filter(({ kind }) => kind === "speech");
    expect(spoken.reduce((sum, each) => sum + each.endMs - each.startMs, 0)).toBeGreaterThan(2_000);
  });
});
