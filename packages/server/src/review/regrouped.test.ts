import { focusOn, runOf } from "@fireground/review";
import { readBundle } from "@fireground/review/bundle";
import { expect, it } from "vitest";
import { startReviewServer } from "../../test/review.ts";
import { profile } from "../../test/server.ts";

it("reviews an incident with the traffic that a page or a split brought to it", async () => {
  const server = await startReviewServer();
  const at = (secondsAgo) => new Date(Date.now() - secondsAgo * 1000).toISOString();
  const said = (secondsAgo, text) => ({ type: "voice", at: at(secondsAgo), talkgroup: "A7", text });
  await server.post([
    said(90, "Engine 4, Engine 9, respond to 18 Quarry Lane for a house fire."),
    said(60, "Engine 4 entering side Alpha with 3."),
    said(50, "Engine 9 entering side Charlie with 2."),
    {
      type: "dispatch",
      at: at(40),
      incident: "F1",
      callType: "House Fire",
      units: ["E4", "E9"],
      address: "18 QUARRY LN",
    },
  ]);
  await server.act({ type: "split", incident: "F1", units: ["E9"] });

  const inside = {};
  for (const { key, incident } of (await server.get("search")).listings) {
    if (!incident) continue;
    const { file } = await server.get("case", { case: key });
    const bundle = await readBundle(
      Buffer.from(await (await server.call("bundle", { case: key })).arrayBuffer()),
    );
    inside[incident] = [];
    for (const { events } of [file, bundle])
      inside[incident].push(
        focusOn(await runOf(events, profile), incident).incidents[0].view.personnelInside,
      );
  }
  expect(inside).toEqual({ F1: [3, 3], "F1-E9": [2, 2] });
  await server.close();
});
