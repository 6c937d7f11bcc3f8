import { deepStrictEqual, strictEqual } from "node:assert";
import { setTimeout as pause } from "node:timers/promises";
import { replay } from "@fireground/engine";
import type { FiregroundEvent } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import mqtt from "mqtt";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import { runCli } from "../../../../fixtures/support/run-cli.ts";
import { clientOf, TestDesk, until } from "../client.ts";
import { dispatch, mayday, secondsFromNow, stillOpen, voice } from "../traffic.ts";
import { FAULTS, type Scene } from "./faults.ts";
import { PAGE_WAYS, pagedIncident, sendPage } from "./pages.ts";
import { Feed, RoamingDesk } from "./parties.ts";
import { type Layout, type Rig, startRig } from "./rig.ts";
import { Scanner } from "./scanner.ts";

export interface FaultRunResult {
  acknowledged: number;
  maydays: number;
  faults: Record<string, number>;
  takeoversMs: number[];
}

/**
 * Each round plays an incident with a MAYDAY, a CAD page and live sound, under one fault. The seed
 * fixes the traffic and the faults, though not how the processes interleave. Throws at the first
 * broken promise.
 */
export async function faultRun(
  layout: Layout,
  rounds: number,
  seed: number,
  onRound?: (description: string) => void,
): Promise<FaultRunResult> {
  const random = mersenne(seed);
  const draw = (limit: number): number => uniformInt(random, 0, limit - 1);
  const rig = await startRig(layout);
  const urls = rig.servers.map(({ url }) => url);
  const client = mqtt.connect(rig.broker.url, { reconnectPeriod: 100 }).on("error", () => {});
  const [feed, desk] = [new Feed(urls, client), new RoamingDesk(urls)];
  const result: FaultRunResult = { acknowledged: 0, maydays: 0, faults: {}, takeoversMs: [] };
  const scanner = await Scanner.start(rig);
  let deck: string[] = [];
  let doing = "the start";
  try {
    await subscribed(rig);
    for (let round = 1; round <= rounds; round++) {
      // Drawn without replacement, so that even a short run meets every fault.
      if (deck.length === 0) deck = Object.keys(FAULTS);
      const [fault = ""] = deck.splice(draw(deck.length), 1);
      const route = fault === "broker loss" || draw(2) ? "mqtt" : "http";
      doing = `round ${round} (${fault}, ${route})`;
      onRound?.(doing);
      await playRound(
        { rig, feed, route, round, draw, takeoversMs: result.takeoversMs },
        fault,
        desk,
        scanner,
      );
      result.faults[fault] = (result.faults[fault] ?? 0) + 1;
    }
    doing = "the end";
    await checkRecord(rig, feed, desk, rounds);
    return { ...result, acknowledged: feed.acknowledged.size, maydays: desk.maydays.size };
  } catch (cause) {
    const logs = rig.servers.map(({ stderr }) => stderr.slice(-2_000)).join("\n");
    throw new Error(`seed ${seed} on ${layout} failed at ${doing}\n${logs}`, { cause });
  } finally {
    desk.close();
    scanner.close();
    await client.endAsync(true);
    await rig.remove();
  }
}

/** A broker holds events only for a server that has subscribed once. */
async function subscribed(rig: Rig): Promise<void> {
  const client = await mqtt.connectAsync(rig.broker.url);
  const online = new Promise((resolve) => client.once("message", resolve));
  await client.subscribeAsync("fireground/status");
  await online;
  await client.endAsync();
}

async function playRound(
  scene: Scene,
  fault: string,
  desk: RoamingDesk,
  scanner: Scanner,
): Promise<void> {
  const { rig, feed, route, round, draw } = scene;
  const [unit, spoken, incident] = [`E${100 + round}`, `Engine ${100 + round}`, `F${round}`];
  const from = { from: `${unit}-A`, incident };
  const late = secondsFromNow(-draw(40));
  const inOrder: FiregroundEvent[] = [
    dispatch({ incident, units: [unit], talkgroup: "A7", at: late }),
    voice(`${spoken} responding with 4.`, { ...from, at: late }),
    voice(`${spoken} on location.`, from),
    mayday(from),
    voice(`${spoken} to Command, I am low on air.`, from),
  ].map((event, index) => ({ ...event, id: `${round}-${index}` }));
  // Some come twice, and any may overtake the one before.
  const events = inOrder
    .flatMap((event) => (draw(4) ? [event] : [event, event]))
    .map((event, index) => ({ event, place: index + draw(3), gapMs: draw(30) }))
    .sort((one, other) => one.place - other.place);
  const [strikeMs, pageMs, pageWays] = [draw(100), draw(100), PAGE_WAYS[draw(3)]];
  const sending = async (): Promise<void> => {
    for (const { event, gapMs } of events) await pause(gapMs).then(() => feed.send([event], route));
  };

  await Promise.all([
    sending(),
    pause(pageMs).then(() => sendPage(scene, pageWays)),
    scanner.transmit(8_000_000 + round),
    pause(strikeMs).then(() => FAULTS[fault]?.(scene)),
  ]);
  await scanner.untilHeard(9_000_000 + round);
  await until(() => desk.maydays.has(unit));
  await until(async () => {
    const lines = await fetch(
      `${(await rig.leader()).url}/api/lines?${inOrder.map(({ id }) => `id=${id}`).join("&")}`,
    );
    return (await lines.json()).length === inOrder.length;
  });
  // A believed wrong clock would have run out the fifteen-minute reminder.
  strictEqual(desk.rules.has(`${incident} idr.due`), false, "a deadline fired early");
}

async function checkRecord(rig: Rig, feed: Feed, desk: RoamingDesk, rounds: number): Promise<void> {
  const { url } = await rig.leader();
  const server = clientOf(url);
  const lost = async (): Promise<string[]> => {
    const logged = new Set((await server.events()).map(({ id }) => id));
    return [...feed.acknowledged].filter((id) => !logged.has(id));
  };
  await until(async () => (await lost()).length === 0).catch(() => {});
  deepStrictEqual(await lost(), [], "acknowledged events were lost");
  const ids = (await server.events()).map(({ id }) => id);
  strictEqual(new Set(ids).size, ids.length, "an event was logged twice");

  const paged = Array.from({ length: rounds }, (_, index) => pagedIncident(index + 1));
  const opened = async (): Promise<string[]> =>
    (await server.state()).incidents
      .flatMap(({ id, address }) => (/larkspur/i.test(address ?? "") ? id : []))
      .sort();
  await until(async () => (await opened()).length >= rounds).catch(() => {});
  deepStrictEqual(await opened(), paged, "each page must open one incident");

  const shown = [...desk.maydays.values()].map((findings) => findings.size);
  deepStrictEqual(shown, Array(rounds).fill(1), "each MAYDAY must be shown once");
  strictEqual(desk.gaps, 0, "the stream skipped a change");
  const late = await TestDesk.open(url);
  late.socket.close();
  const open = [...late.findings.values()].filter(({ rule }) => rule === "mayday.declared");
  strictEqual(open.length, rounds, "every MAYDAY must still be open");

  // Deadlines go on firing, so the state is taken between two equal readings of the log.
  const { state, events } = await until(async () => {
    const [before, state, events] = [
      await server.events(),
      await server.state(),
      await server.events(),
    ];
    return before.length === events.length ? { state, events } : undefined;
  });
  deepStrictEqual(stillOpen(state), stillOpen(replay(events, loadProfile("carroll-2025"))));
  strictEqual(runCli(["verify", ...rig.storeFlags]).status, 0, "the log must verify");
}
