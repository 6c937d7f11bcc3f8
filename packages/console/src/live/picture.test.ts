import { replay } from "@fireground/engine";
import { loadProfile } from "@fireground/model/profiles";
import { expect, test } from "vitest";
import { at, finding, incident, line, state } from "../../test/views.ts";
import { applyMessage, LINES_KEPT, type Picture } from "./picture.ts";

function given(fields: Partial<Picture>): Picture {
  const server = { run: "r", seq: 1, simulation: false, department: "Test", timezone: "UTC" };
  return { ...server, now: at(0), state: state(), lines: [], troubles: [], ...fields };
}

function dispatched(...ids: string[]) {
  const call = { type: "dispatch", at: at(0), callType: "HOUSE FIRE", units: [] };
  const calls = ids.map((incident) => ({ ...call, incident }));
  return replay(calls, loadProfile("generic")).incidents;
}

function changed(picture: Picture, fields: object) {
  const nothing = { incidents: [], patches: [], talkgroups: [], findings: [], lines: [] };
  return applyMessage(picture, { type: "change", seq: 2, now: at(1), ...nothing, ...fields });
}

test("a late call takes its place by radio time, and a correction replaces its line", () => {
  const picture = given({ lines: [line("a", 1), line("c", 3)] });
  const next = changed(picture, { lines: [line("b", 2), line("a", 1, "corrected")] });
  expect(next?.lines.map(({ text }) => text)).toEqual(["corrected", "b", "c"]);
});

test("a closed incident leaves with its findings", () => {
  const findings = [finding("gone"), finding("stays", { incident: null })];
  const picture = given({ state: state({ incidents: [incident("F1")], findings }) });
  const next = changed(picture, { incidents: [incident("F1", { status: "closed" })] });
  expect(next?.state.incidents).toEqual([]);
  expect(next?.state.findings.map(({ id }) => id)).toEqual(["stays"]);
});

test("a patch changes its incident, and leaves the last picture as it was", () => {
  const picture = given({ state: state({ incidents: dispatched("F1", "F2") }) });
  const before = structuredClone(picture);
  const operations = [{ op: "add", path: "/benchmarks/0", value: "water_on_fire" }];
  const next = changed(picture, { patches: [{ id: "F2", operations }] });
  expect(next?.state.incidents.map(({ benchmarks }) => benchmarks)).toEqual([
    [],
    ["water_on_fire"],
  ]);
  expect(picture).toEqual(before);
});

test.each([
  ["an unknown incident", "F9", "/personnelInside", 3],
  ["a crew that is not there", "F1", "/units/4/inside", 3],
  ["a value of the wrong kind", "F1", "/personnelInside", "three"],
])("a patch for %s is refused", (_, id, path, value) => {
  const picture = given({ state: state({ incidents: dispatched("F1") }) });
  const patches = [{ id, operations: [{ op: "replace", path, value }] }];
  expect(() => changed(picture, { patches })).toThrow();
});

test("a cleared finding is forgotten after ten minutes", () => {
  const picture = given({ state: state({ findings: [finding("done", { clearedAt: at(0) })] }) });
  expect(changed(picture, { now: at(599) })?.state.findings).toHaveLength(1);
  expect(changed(picture, { now: at(600) })?.state.findings).toHaveLength(0);
});

test("old lines are dropped, except those that a finding rests on", () => {
  const picture = given({
    state: state({ findings: [finding("mayday", { evidence: ["call"] })] }),
    lines: [line("call", 0), line("chatter", 1)],
  });
  const flood = Array.from({ length: LINES_KEPT }, (_, n) => line(`n${n}`, n + 2));
  const ids = changed(picture, { lines: flood })?.lines.map(({ id }) => id);
  expect(ids).toEqual(["call", ...flood.map(({ id }) => id)]);
});

test("a heartbeat moves the clock but not the place to resume from", () => {
  const next = applyMessage(given({}), { type: "heartbeat", seq: 9, now: at(5) });
  expect(next).toMatchObject({ seq: 1, now: at(5) });
});
