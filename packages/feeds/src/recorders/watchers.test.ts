import { appendFileSync, mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  callJson,
  LOG_HEADER,
  logRow,
  mp3,
  T0,
  wav,
} from "../../../../fixtures/support/recordings.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { watchCaptureFolder } from "./capture-folder.ts";
import { tailCallEventLogs } from "./event-log-tail.ts";

/** A feed on an empty or given folder, with a clock that moves only when it is polled. */
function given(open, files = {}, sinceMs = Date.now() - 60_000) {
  const path = tempFolder(files);
  let nowMs = Date.now();
  const state = { delivered: [], rejected: [], refusing: false };
  const feed = open({
    path,
    timezone: "UTC",
    sinceMs,
    async deliver(activity, clip) {
      if (state.refusing) throw new Error("disk full");
      state.delivered.push({ ...activity, clip });
    },
    reject: (message) => state.rejected.push(message),
  });
  return Object.assign(state, {
    path,
    write(name: string, content: string | Buffer, write = writeFileSync) {
      mkdirSync(dirname(join(path, name)), { recursive: true });
      write(join(path, name), content);
    },
    async poll(times = 1, stepMs = 250) {
      for (let count = 0; count < times; count++) {
        nowMs += stepMs;
        await feed.poll(nowMs);
      }
    },
  });
}

describe("a capture folder", () => {
  const STEM = "cofire/2025/10/4/1207-1759586400_851012500-call_1";
  const json = JSON.stringify(callJson([[7001, 0, 1]]));
  const sound = wav([[1, 1]]);

  test("delivers a call once when its audio came first, and skips the files around it", async () => {
    const folder = given(watchCaptureFolder);
    await folder.poll();

    folder.write(`${STEM}.raw.wav`, wav([[2, 1]]));
    folder.write(`${STEM}.wav`, sound);
    folder.write(`${STEM}.json`, json);
    folder.write("config.json", "{}");
    await folder.poll(2);
    folder.write(`${STEM}.m4a`, "later");
    await folder.poll(20);

    expect(folder.delivered).toMatchObject([{ talkgroup: "1207", clip: { bytes: sound } }]);
    expect(folder.rejected).toEqual([]);
  });

  test("does not take audio that is named by its date for SDRTrunk's as well", async () => {
    const folder = given(watchCaptureFolder, { "20251004_140000_1207.wav": sound });
    await folder.poll(4);

    folder.write("20251004_140000_1207.json", json);
    await folder.poll(12);

    expect(folder.delivered).toMatchObject([{ talkgroup: "1207" }]);
  });

  test("waits out half-written JSON, announces the call, then waits out half-written audio", async () => {
    const folder = given(watchCaptureFolder, { [`${STEM}.json`]: json.slice(0, 90) });
    await folder.poll(4);
    expect(folder.delivered).toEqual([]);

    folder.write(`${STEM}.json`, json);
    folder.write(`${STEM}.wav`, sound.subarray(0, 4000));
    await folder.poll(4);
    expect(folder.delivered).toMatchObject([{ clip: undefined }]);

    folder.write(`${STEM}.wav`, sound);
    await folder.poll(2);
    expect(folder.delivered).toMatchObject([{}, { clip: { bytes: sound } }]);
  });

  test("names a file that never becomes whole, and goes on", async () => {
    const folder = given(watchCaptureFolder, { "a.json": "{", "b.json": json, "b.wav": sound });

    await folder.poll(5, 10_000);

    expect(folder.rejected).toEqual([expect.stringContaining("a.json")]);
    expect(folder.delivered.at(-1).clip).toBeDefined();
  });

  test("leaves the archive alone, but takes an old call that is moved in", async () => {
    const folder = given(
      watchCaptureFolder,
      { [`${STEM}.json`]: json, "old.json": json },
      Date.now() + 60_000,
    );
    await folder.poll(4);
    expect(folder.delivered).toEqual([]);

    folder.write("moved.json", json);
    utimesSync(join(folder.path, "moved.json"), T0, T0);
    await folder.poll(4);
    expect(folder.delivered).toHaveLength(1);
  });

  test("offers a call again when it could not be stored", async () => {
    const folder = given(watchCaptureFolder, { "b.json": json, "b.wav": sound });
    folder.refusing = true;
    await expect(folder.poll(2)).rejects.toThrow("disk full");

    folder.refusing = false;
    await folder.poll(3);

    expect(folder.delivered.filter(({ clip }) => clip)).toHaveLength(1);
  });

  test("takes SDRTrunk's recordings too", async () => {
    const folder = given(watchCaptureFolder, {
      "20251004_140004_County__TO_1207_FROM_7001.mp3": mp3(100),
    });

    await folder.poll(3);

    expect(folder.delivered).toMatchObject([{ talkgroup: "1207", clip: { extension: ".mp3" } }]);
  });

  test("fails its poll while it is missing", async () => {
    const folder = given(watchCaptureFolder);
    rmSync(folder.path, { recursive: true });

    await expect(folder.poll()).rejects.toThrow("ENOENT");
  });
});

describe("a folder of call event logs", () => {
  const LOG = "20251004_135900.000_851012500_Hz_Control_call_events.log";
  const press = (from: string, time?: string) => logRow({ event: "EMERGENCY", from, time });
  const radios = (folder) => folder.delivered.map(({ radioId }) => radioId);

  test("skips history, then takes each row when its line is finished, whatever its time", async () => {
    const backlog = LOG_HEADER + press("1", "2025:10:04:13:00:00") + press("2");
    const folder = given(tailCallEventLogs, { [LOG]: backlog }, T0 * 1000);
    const row = press("3", "2025:10:04:09:00:00");

    folder.write(LOG, row.slice(0, 60), appendFileSync);
    await folder.poll();
    expect(radios(folder)).toEqual(["2"]);

    folder.write(LOG, row.slice(60), appendFileSync);
    await folder.poll(2);
    expect(radios(folder)).toEqual(["2", "3"]);
    expect(folder.rejected).toEqual([]);
  });

  test("follows a new log and one that starts again, past a bad row", async () => {
    const folder = given(tailCallEventLogs, { "app.log": "other" });
    await folder.poll();

    folder.write(LOG, `${LOG_HEADER}nonsense\n${press("1")}`);
    await folder.poll();
    folder.write(LOG, LOG_HEADER + press("2"));
    await folder.poll();

    expect(radios(folder)).toEqual(["1", "2"]);
    expect(folder.rejected).toEqual([expect.stringContaining("line 2: the row has 1 of 11 cells")]);
  });

  test("offers a press again when it could not be stored", async () => {
    const folder = given(tailCallEventLogs, { [LOG]: LOG_HEADER + press("1") }, 0);
    folder.refusing = true;
    await expect(folder.poll()).rejects.toThrow("disk full");

    folder.refusing = false;
    await folder.poll();

    expect(radios(folder)).toEqual(["1"]);
  });
});
