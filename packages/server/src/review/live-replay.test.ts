import { createPlayback, focusOn, runOf } from "@fireground/review";
import { readBundle } from "@fireground/review/bundle";
import { simulate } from "@fireground/simulator";
import fc from "fast-check";
import { expect, it } from "vitest";
import { TestDesk, until } from "../../test/client.ts";
import { startReviewServer } from "../../test/review.ts";
import { profile } from "../../test/server.ts";

const DRILLS = ["four-boxes", "double-mayday", "silent-button", "evacuation-missing-member"];
const byId = (findings) => findings.toSorted((a, b) => a.id.localeCompare(b.id));

/** Feeds the drill in batches, some calls late, while a dispatcher works the board. */
async function playLive(server, { drill, seed, late, actions }) {
  const events = [...simulate({ profile, drill, seed })];
  for (const place of late) {
    const index = 1 + (place % (events.length - 1));
    events.splice(index + 2, 0, ...events.splice(index, 1));
  }
  const size = Math.ceil(events.length / actions.length);
  for (const [batch, { action, pick }] of actions.entries()) {
    expect((await server.post(events.slice(batch * size, (batch + 1) * size))).status).toBe(200);
    const open = (await server.state()).findings.filter(({ clearedAt }) => !clearedAt);
    const finding = open[pick % open.length]?.id;
    if (finding) await server.act({ type: "finding_action", finding, action });
  }
  // Late enough for every deadline to have passed, so that nothing changes while it is compared.
  const end = new Date(Date.parse(events.at(-1).at) + 3 * 3_600_000).toISOString();
  await server.post({ type: "feed_status", at: end, source: "end", status: "down" });
}

it("replays a live log to the findings that a desk was shown, whole or one incident at a time", async () => {
  const action = fc.record({ action: fc.constantFrom("acknowledge", "tick_off"), pick: fc.nat() });
  const shift = fc.record({
    drill: fc.constantFrom(...DRILLS),
    seed: fc.nat(1000),
    late: fc.array(fc.nat(), { maxLength: 8 }),
    actions: fc.array(action, { minLength: 5, maxLength: 5 }),
  });
  await fc.assert(
    fc.asyncProperty(shift, async (given) => {
      const server = await startReviewServer();
      const desk = await TestDesk.open(server.url);
      await playLive(server, given);
      await until(() => JSON.stringify(desk.messages.slice(-3)).includes('"source":"end"'));
      const shown = byId([...desk.findings.values()]);
      expect(shown.length).toBeGreaterThan(0);

      const whole = (await createPlayback(await server.events(), profile)).at(
        Number.MAX_SAFE_INTEGER,
      );
      expect(byId(whole.state.findings)).toEqual(shown);

      for (const { key, incident } of (await server.get("search")).listings.filter(
        (each) => each.incident,
      )) {
        const { file } = await server.get("case", { case: key });
        const bundle = await readBundle(
          Buffer.from(await (await server.call("bundle", { case: key })).arrayBuffer()),
        );
        for (const { events } of [file, bundle]) {
          const [{ findings }] = focusOn(await runOf(events, profile), incident).incidents;
          expect(byId(findings)).toEqual(shown.filter((each) => each.incident === incident));
        }
      }
      await server.close();
    }),
    { seed: 8, numRuns: 4, endOnFailure: true },
  );
});
