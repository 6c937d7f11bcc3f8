import { pino } from "pino";
import { expect, it, onTestFinished, vi } from "vitest";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { profile } from "../../test/server.ts";
import { dispatch, mayday, voice } from "../../test/traffic.ts";
import { openStore } from "../store/store.ts";
import { Live } from "./live.ts";
import { Troubles } from "./troubles.ts";

async function leading() {
  const store = await openStore({ dataDir: tempFolder() });
  const log = pino({ level: "silent" });
  const troubles = new Troubles(log);
  const live = new Live({ store, profile, troubles, log });
  await live.lead((await store.log.head()).term);
  onTestFinished(async () => {
    await live.stepDown();
    await store.close();
  });
  await live.submit([dispatch()]);
  const told = [];
  return { store, troubles, live, told };
}

function fail() {
  throw new Error("broken");
}

it("tells the alarm, then writes, then tells the rest, then gives the receipt", async () => {
  const { store, live, told } = await leading();
  const append = store.log.append.bind(store.log);
  vi.spyOn(store.log, "append").mockImplementation(async (...records) => {
    told.push("writing");
    await append(...records);
    told.push("written");
  });
  live.updates$.subscribe(({ incidents }) => told.push(incidents.length > 0 ? "rest" : "alarm"));

  await live.submit([mayday()]);

  expect(told).toEqual(["alarm", "writing", "written", "rest"]);
});

it("stores and tells every event though other listeners throw, and shows which did", async () => {
  const { store, troubles, live, told } = await leading();
  const broken = vi.fn(fail);
  vi.spyOn(live.fold.indexer, "add").mockImplementation(fail);
  troubles.listen("MQTT", live.updates$, broken);
  troubles.listen("the desks", live.updates$, ({ lines }) => told.push(...lines));

  await live.submit([mayday({ id: "call" })]);
  await live.submit([voice("radio check", { id: "next" })]);

  expect(told.map(({ id }) => id)).toEqual(["call", "next"]);
  expect(broken).toHaveBeenCalledTimes(3);
  expect((await store.log.head()).seq).toBe(live.fold.seq);
  expect(troubles.list().map(({ id }) => id)).toEqual(["missed-the-index", "missed-MQTT"]);
});

it("goes on after a view that cannot be built", async () => {
  const { troubles, live, told } = await leading();
  live.updates$.subscribe(({ lines }) => told.push(...lines.map(({ id }) => id)));
  vi.spyOn(live.fold.engine, "talkgroup").mockImplementationOnce(fail);

  await live.submit([mayday({ id: "call" })]);
  await live.submit([voice("radio check", { id: "next" })]);

  expect(told).toEqual(["call", "next"]);
  expect(troubles.list()).toMatchObject([{ message: expect.stringMatching(/miss a change/) }]);
});
