import { setTimeout as pause } from "node:timers/promises";
import { TestDesk } from "../client.ts";
import type { Service } from "../services.ts";
import { secondsFromNow, voice } from "../traffic.ts";
import type { Feed, Route } from "./parties.ts";
import type { Rig } from "./rig.ts";

const FLOOD = { requests: 20, eventsEach: 25 };
const YEAR_SECONDS = 365 * 86_400;

export interface Scene {
  rig: Rig;
  feed: Feed;
  route: Route;
  round: number;
  /** A seeded whole number from 0 up to, but not including, the limit. */
  draw(limit: number): number;
  /** How long each takeover took, from the fault to a new leader. */
  takeoversMs: number[];
}

async function restart(service: Service, { draw }: Scene): Promise<void> {
  await service.stop();
  await pause(draw(1_500));
  await service.start();
}

async function replaceLeader(scene: Scene, strike: "kill" | "freeze"): Promise<void> {
  const { rig } = scene;
  const leader = await rig.leader();
  const standby = rig.servers.find((server) => server !== leader);
  const startMs = performance.now();
  if (strike === "kill") await leader.kill();
  else leader.freeze(true);
  if (standby) {
    while (!(await standby.isLeading())) await pause(25);
    scene.takeoversMs.push(performance.now() - startMs);
  } else await pause(scene.draw(1_000));
  if (strike === "kill") await leader.start();
  else leader.freeze(false);
}

/** Each strikes while a round's traffic is in flight, and heals before it ends. */
export const FAULTS: Record<string, (scene: Scene) => Promise<void>> = {
  kill: (scene) => replaceLeader(scene, "kill"),
  freeze: (scene) => replaceLeader(scene, "freeze"),
  "broker loss": (scene) => restart(scene.rig.broker, scene),

  async "storage loss"(scene) {
    if (scene.rig.postgres) return restart(scene.rig.postgres, scene);
    const leader = await scene.rig.leader();
    leader.fillDisk(true);
    await pause(scene.draw(1_000));
    // Half the time it dies holding events that it showed but never stored.
    if (scene.draw(2)) return leader.fillDisk(false);
    await leader.kill();
    await leader.start();
  },

  async flood({ rig, feed, route, round }) {
    const stalled = await TestDesk.open((await rig.leader()).url);
    stalled.socket.pause();
    const routine = (count: number): ReturnType<typeof voice> =>
      voice("Medic 38 is available.", {
        id: `${round}-flood-${count}`,
        talkgroup: "A3",
        from: "M38",
      });
    const requests = Array.from({ length: FLOOD.requests }, (_, request) =>
      Array.from({ length: FLOOD.eventsEach }, (_, index) =>
        routine(request * FLOOD.eventsEach + index),
      ),
    );
    await Promise.all(requests.map((events) => feed.send(events, route)));
    stalled.socket.terminate();
  },

  "wrong clock": ({ feed, route, round }) =>
    feed.send(
      [
        voice("Radio check.", {
          id: `${round}-ahead`,
          at: secondsFromNow(YEAR_SECONDS),
          from: "U8",
        }),
      ],
      route,
    ),
};
