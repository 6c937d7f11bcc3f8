import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import tar from "tar-stream";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { addModel } from "./add-model.ts";
import { findModel, storedModelNames } from "./model-store.ts";

const MOONSHINE = { "encoder_model.ort": "e", "decoder_model_merged.ort": "d", "tokens.txt": "t" };
/** MOONSHINE under `m/`, by `tar cj`. Node has no bzip2 to make it with. */
const BZIP2 = Buffer.from(
  "QlpoOTFBWSZTWUKHS1sAANf/gMmAAIBAAf+AAQIEAe6PnkAECDAArSEkkaNNEzUyDJ6gGTQwaaNNMJiZMBA0wKpRBo9R5TQA0A00031VkTBog9IT5zoIJCRKUscVdeBwCVScFgSVEFZFVC8rJ+vvwzxYQoVAuuu7WgHLBFbs07IGZng+LUC5uaYdE9UhfCIUVFYQsVgM9g45DgzD7pu09go01Yp2cdra4Hq6LfIyrGCl7AzRJb+JsZ3m6WJrtIP4u5IpwoSCFDpa2A==",
  "base64",
);

let store: string;
beforeEach(() => {
  store = tempFolder();
  vi.stubEnv("FIREGROUND_MODELS", store);
});
afterEach(() => vi.unstubAllEnvs());

function tarOf(files, ...others) {
  const pack = tar.pack();
  for (const header of others) pack.entry(header);
  for (const [name, text] of Object.entries(files)) pack.entry({ name }, text);
  pack.finalize();
  return buffer(pack);
}

const zipOf = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
  );
const saved = (bytes, name = "small.tar") => join(tempFolder({ [name]: bytes }), name);
const add = (source, more = {}) =>
  addModel(source, { tryModel: async () => {}, onProgress: () => {}, ...more });

async function serve(answer) {
  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

describe("adding a model", () => {
  test.each([
    ["small.tar", () => tarOf(MOONSHINE)],
    ["small.tar.gz", async () => gzipSync(await tarOf(MOONSHINE))],
    ["sherpa-onnx-small.tar.bz2", () => BZIP2],
    ["small.zip", () => zipOf({ ...MOONSHINE, "test_wavs/0.wav": "sound" })],
  ])("takes %s", async (name, archive) => {
    await add(saved(await archive(), name));

    expect(await storedModelNames()).toEqual(["small"]);
    expect(await findModel("small")).toMatchObject({ kind: "Moonshine", bytes: 3 });
    expect(readdirSync(join(store, "small")).sort()).toEqual(Object.keys(MOONSHINE).sort());
  });

  test("follows a redirect, shows progress and checks the hash", async () => {
    const url = await serve((request, response) =>
      request.url === "/stored"
        ? response.end(BZIP2)
        : response.writeHead(302, { location: "/stored" }).end(),
    );
    const sha256 = createHash("sha256").update(BZIP2).digest("hex").toUpperCase();
    const steps = [];

    const added = await add(`${url}/small.tar.bz2?download=1`, {
      sha256,
      onProgress: (step, done) => steps.push(`${step.split(" ")[0]} ${done ?? ""}`.trim()),
    });

    expect(added.name).toBe("small");
    expect(steps).toEqual(["Downloading", "Downloading 100%", "Unpacking 100%", "Trying"]);
  });

  test("writes only plain files, and only in the model's own folder", async () => {
    const link = { name: "joiner.onnx", type: "symlink", linkname: "../beside" };
    const { "tokens.txt": tokens, ...weights } = MOONSHINE;

    await add(saved(await tarOf({ ...weights, "../../tokens.txt": tokens, "run.sh": "" }, link)));

    expect(readdirSync(store)).toEqual(["small"]);
    expect(readdirSync(join(store, "small")).sort()).toEqual(Object.keys(MOONSHINE).sort());
  });

  test("converts Moonshine's own tokenizer", async () => {
    const { "tokens.txt": _, ...weights } = MOONSHINE;
    const tokenizer = Buffer.from([2, 104, 105, 129, 1, ...Array(129).fill(97)]);

    await add(saved(zipOf({ ...weights, "tokenizer.bin": tokenizer })));

    const tokens = readFileSync(join(store, "small/tokens.txt"), "utf8");
    expect(tokens).toBe(`aGk= 0\n${"YWFh".repeat(43)} 1\n`);
  });

  const failing = () => Promise.reject(new Error("it heard nothing"));
  test.each([
    ["an empty file", () => "", {}, /not a \.tar\.bz2/],
    ["a login page", () => "<html>Sign in", {}, /a web page/],
    ["a cut .tar", async () => (await tarOf(MOONSHINE)).subarray(0, 1100), {}, /damaged/],
    ["a cut .tar.gz", async () => gzipSync(await tarOf(MOONSHINE)).subarray(0, 90), {}, /damaged/],
    ["a cut .tar.bz2", () => BZIP2.subarray(0, 90), {}, /damaged/],
    ["a cut .zip", () => zipOf(MOONSHINE).subarray(0, 90), {}, /damaged/],
    ["another hash", () => BZIP2, { sha256: "00" }, /SHA-256 is \w{64}, not/],
    ["no model", () => tarOf({ "notes.txt": "" }), {}, /holds no Moonshine/],
    ["half a model", () => tarOf({ "encoder_model.ort": "e" }), {}, /lacks decoder_model_merged/],
    ["two models", () => tarOf({ ...MOONSHINE, "b/tokens.txt": "t" }), {}, /more than one/],
    ["whisper.cpp's", () => tarOf({ "ggml-base.bin": "g" }), {}, /use --transcriber/],
    ["a path as its name", () => BZIP2, { name: "../up" }, /--name of letters/],
    ["a model that fails its trial", () => BZIP2, { tryModel: failing }, /heard nothing/],
    ["a cancel", () => BZIP2, { signal: AbortSignal.abort() }, /abort/],
  ])("refuses %s, and leaves nothing", async (_what, archive, options, message) => {
    await expect(add(saved(await archive()), options)).rejects.toThrow(message);

    expect(readdirSync(store)).toEqual([]);
  });

  test.each([
    [(response) => response.writeHead(404).end(), /answered 404/],
    [(response) => response.writeHead(200, { "content-length": 5e9 }).write("x"), /at most 4 GB/],
    [
      (response) =>
        response.writeHead(200, { "content-length": 9 }).write("x", () => response.destroy()),
      /download failed/,
    ],
  ])("a bad download leaves nothing: %#", async (answer, message) => {
    const url = await serve((_request, response) => answer(response));

    await expect(add(`${url}/small.zip`)).rejects.toThrow(message);

    expect(readdirSync(store)).toEqual([]);
  });

  test("never replaces a model that is there", async () => {
    await add(saved(BZIP2));

    await expect(add(saved(BZIP2))).rejects.toThrow(/exists: delete it/);
  });
});

describe("a model's folder", () => {
  const folderOf = (...names) => tempFolder(Object.fromEntries(names.map((name) => [name, "x"])));

  test("gives Whisper's smaller weights where it has both", async () => {
    const parts = ["encoder.onnx", "encoder.int8.onnx", "decoder.onnx", "decoder.int8.onnx"];
    const folder = folderOf(...[...parts, "tokens.txt"].map((part) => `base.en-${part}`));

    expect((await findModel(folder)).config).toEqual({
      tokens: join(folder, "base.en-tokens.txt"),
      whisper: {
        encoder: join(folder, "base.en-encoder.int8.onnx"),
        decoder: join(folder, "base.en-decoder.int8.onnx"),
      },
    });
  });

  test("gives Parakeet's three parts", async () => {
    const parts = ["encoder", "decoder", "joiner"];
    const folder = folderOf("tokens.txt", ...parts.map((part) => `${part}.int8.onnx`));

    expect(Object.keys((await findModel(folder)).config.transducer)).toEqual(parts);
  });

  test.each([
    [() => folderOf("model.bin", "config.json"), /faster-whisper's/],
    [() => join(folderOf("ggml-base.en.bin"), "ggml-base.en.bin"), /whisper\.cpp's/],
    [() => join(folderOf("m.tar.bz2"), "m.tar.bz2"), /fireground model add/],
    [() => tempFolder({ ...MOONSHINE, "tokens.txt": "" }), /tokens\.txt is empty/],
    [() => "parakeet", /fireground model add parakeet/],
    [() => "no-such-model", /no such folder/],
  ])("that is wrong says what to do: %#", async (path, message) => {
    await expect(findModel(path())).rejects.toThrow(message);
  });
});
