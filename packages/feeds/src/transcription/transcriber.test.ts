import { describe, expect, test } from "vitest";
import { wav } from "../../../../fixtures/support/recordings.ts";
import { startTranscriber } from "../../../../fixtures/support/transcriber-server.ts";
import { isInventedSpeech } from "./invented-speech.ts";
import { joinWords, segmentsByTurn } from "./segments.ts";
import { createTranscriber } from "./transcriber.ts";
import { readWhisperReply } from "./whisper-reply.ts";

const clip = { bytes: wav([[1, 2]]), extension: ".wav" };
const WORDS = { 1: "Engine 91 on scene" };

describe("the client", () => {
  test.each(["", "/", "/v1", "/v1/audio/transcriptions"])(
    "finds OpenAI's endpoint from %j",
    async (path) => {
      const server = await startTranscriber("openai", WORDS);

      const speech = await createTranscriber({ url: server.url + path, key: "k" }).transcribe(clip);

      expect(joinWords(speech)).toBe(WORDS[1]);
      expect(server.asked).toMatchObject([{ authorization: "Bearer k" }]);
    },
  );

  test("stops asking for timings from a model that has none", async () => {
    const server = await startTranscriber("openai", WORDS);
    const transcriber = createTranscriber({ url: server.url, model: "gpt-4o-transcribe" });

    await transcriber.transcribe(clip);

    expect(joinWords(await transcriber.transcribe(clip))).toBe(WORDS[1]);
    expect(server.asked.map(({ form }) => form.get("response_format"))).toEqual([
      "verbose_json",
      "json",
      "json",
    ]);
  });

  test("asks whisper.cpp not to break words, and says what M4A needs", async () => {
    const server = await startTranscriber("whisper-cpp", WORDS);
    const transcriber = createTranscriber({ url: `${server.url}/inference` });

    expect(joinWords(await transcriber.transcribe(clip))).toBe(WORDS[1]);
    expect(server.asked[0].form.get("split_on_word")).toBe("true");
    await expect(transcriber.transcribe({ ...clip, extension: ".m4a" })).rejects.toMatchObject({
      fault: "refused",
      message: expect.stringContaining("--convert"),
    });
  });

  test.each([
    [{ status: 401, body: "bad key secret" }, "unavailable", "401: bad key …"],
    [{ status: 429, body: "" }, "unavailable", "429"],
    [{ status: 307, body: "", headers: { location: "/elsewhere" } }, "unavailable", "307"],
    [{ status: 500, body: "" }, "failed", "500"],
    [{ body: { error: "failed to read audio" } }, "failed", "not a transcript"],
    [{ body: "x".repeat(2_000_001) }, "failed", "over 2000000 bytes"],
  ])("classes answer %#", async (answer, fault, words) => {
    const server = await startTranscriber("openai");
    server.intercept = () => answer;

    await expect(
      createTranscriber({ url: server.url, key: "secret" }).transcribe(clip),
    ).rejects.toMatchObject({
      fault,
      message: expect.stringContaining(words),
    });
  });

  test("gives up on a server that never answers", async () => {
    const server = await startTranscriber("openai");
    server.intercept = () => "hang";

    await expect(
      createTranscriber({ url: server.url, timeoutMs: 50 }).transcribe(clip),
    ).rejects.toThrow("took over 0.05 s");
  });

  test("refuses a bad address, and a prompt that silence would turn into a MAYDAY", () => {
    expect(() => createTranscriber({ url: "whisper:8080" })).toThrow("http://");
    expect(() => createTranscriber({ url: "http://a:b@whisper.invalid" })).toThrow("password");
    expect(() =>
      createTranscriber({ url: "http://whisper.invalid", prompt: "PAR, May-day" }),
    ).toThrow("MAYDAY");
  });
});

describe("a reply", () => {
  const timed = (...words: string[]) =>
    words.map((word, start) => ({ word, start, end: start + 1 }));
  const byTurn = (reply) =>
    segmentsByTurn(readWhisperReply(reply), [0, 2000], 4000)?.map(joinWords);

  test("from whisper.cpp has its broken words mended", () => {
    const segments = [
      { text: " May", start: 0, end: 1, words: timed(" May") },
      {
        text: "day, go ahead",
        start: 1,
        end: 4,
        words: timed("", "day,", " go", " ahead").slice(1),
      },
    ];

    expect(byTurn({ text: " May\nday, go ahead\n", segments })).toEqual(["Mayday,", "go ahead"]);
  });

  test("from OpenAI is cut between radios by its top-level words, unless some are missing", () => {
    const reply = { text: "", segments: [{ text: " Engine 91. Go ahead.", start: 0, end: 4 }] };

    expect(byTurn({ ...reply, words: timed("Engine", "91", "Go", "ahead") })).toEqual([
      "Engine 91",
      "Go ahead",
    ]);
    expect(byTurn({ ...reply, words: timed("Engine", "91", "Go") })).toBeUndefined();
  });

  const at = (word: string, start: number, end: number) => ({ word, start, end });
  const oneSegment = (end: number, ...words) => {
    const text = words.map(({ word }) => word).join(" ");
    return { text, words, segments: [{ text, start: 0, end }] };
  };

  test("is cut by words of which the last has no length", () => {
    const reply = oneSegment(4, at("Mayday", 0, 1.8), at("Go", 2.2, 4), at("ahead", 4, 4));

    expect(byTurn(reply)).toEqual(["Mayday", "Go ahead"]);
  });

  test.each([
    ["were never timed", oneSegment(0, at("Copy", 0, 0), at("Mayday", 0, 0), at("help", 0, 0))],
    ["run backwards", oneSegment(4, at("Copy", 3, 4), at("Mayday", 0, 4))],
    [
      "leave out a pause that their segment has",
      oneSegment(4, at("Copy", 0, 0.5), at("Mayday", 0.5, 1.9)),
    ],
    [
      "end long before the audio, with no pause",
      oneSegment(1.9, at("Copy", 0, 0.5), at("Mayday", 0.5, 1.9)),
    ],
  ])("names no radio when its words %s", (_, reply) => {
    expect(byTurn(reply)).toBeUndefined();
  });

  test("drops silence and doubts a failed decode, but never a repeated MAYDAY", () => {
    const segments = [
      { text: " Okay then.", no_speech_prob: 0.9, avg_logprob: -1.5 },
      { text: " Medic [BLANK_AUDIO]", avg_logprob: -2 },
      { text: " Mayday".repeat(12), compression_ratio: 6 },
    ];

    expect(readWhisperReply({ text: "", segments })).toMatchObject([
      { text: "Medic", confidence: Math.exp(-2) },
      { text: " Mayday".repeat(12).trim(), confidence: undefined },
    ]);
  });
});

test.each([
  ["Thanks for watching, and please subscribe!", true],
  ["[BLANK_AUDIO]", true],
  ["Thank you. Bye. Bye.", true],
  ["the ".repeat(20), true],
  ["BEEP BEEP BEEP", true],
  ["BEEEEEEEP", true],
  ["Electronic beeping.", true],
  ["dit dit dah", true],
  ["[Morse code]", true],
  ["(air horn blaring) *engine revving*", true],
  ["(emergency siren)", true],
  ["Subscribe, and tell me in the comments down below.", true],
  ["(man shouting for help)", false],
  ["[Mayday]", false],
  ["Firefighter down, thanks for watching", false],
  ["Alarm sounding", false],
  ["You are all static", false],
  ["Thank you, Engine 91.", false],
  ["Engine 91 has a PAR of 3. Thanks for watching.", false],
  ["Switch to my channel", false],
  ["mayday ".repeat(20), false],
])("%j is invented: %s", (text, invented) => {
  expect(isInventedSpeech(text)).toBe(invented);
});
