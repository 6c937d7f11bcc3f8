import { describe, expect, it } from "vitest";
import { annotation, at, caseOf, houseFire, reviewed, said } from "../test/cases.ts";
import { readBundle, writeBundle } from "./bundle.ts";
import { EXPORTS } from "./exports.ts";
import { rulingOn } from "./rulings.ts";

const events = [
  ...houseFire(),
  said(600, "T2", "Truck 2 to Command, out of the building with 4"),
  said(620, "E31", "Engine 31 to Command, I think we're all out of the building with 3", {
    id: "12-larkspur",
  }),
  said(700, "E11", "Command to Carroll, fire is under control"),
];
const COUNTED_OUT = "Every crew that went in was counted out";

async function ruled(...actions) {
  const [claim] = (await reviewed(events)).incidents[0].view.claims;
  const annotations = actions.map((action, index) =>
    annotation(rulingOn(claim, action), { id: `a${index}`, madeAt: at(9000 + index) }),
  );
  return { annotations };
}

describe("an unconfirmed claim in review", () => {
  it("leaves the crew inside, earns no praise, and is marked in the report and the log", async () => {
    const review = await reviewed(events);
    const page = EXPORTS.html.write(review);

    expect(review.incidents[0].view.personnelInside).toBe(3);
    expect(page).toMatch(/Never confirmed, 10:10:20:.*Engine 31 is out with 3/s);
    expect(page).not.toContain(COUNTED_OUT);
    expect(EXPORTS.ics309.write(review)).toContain("with 3 [not proven by these words]");
  });

  it("takes effect at its own time once a reviewer confirms it", async () => {
    const review = await reviewed(events, await ruled("confirm"));

    expect(review.incidents[0].headcount.at(-1)).toEqual({ at: at(620), inside: 0 });
    expect(EXPORTS.html.write(review)).toContain("Confirmed at 10:10:20 by Chief Imre");
  });

  it("stays confirmed in a bundle, whose log is untouched", async () => {
    const file = caseOf(events, { incident: "F1", ...(await ruled("confirm")) });
    const bundle = await readBundle(
      await writeBundle(file, { madeAt: at(9000), audioOf: async () => undefined }),
    );
    const [{ view }] = (await reviewed(bundle.events, { annotations: bundle.annotations }))
      .incidents;

    expect(bundle.events).toEqual(events);
    expect(view.personnelInside).toBe(0);
  });

  it("follows the latest ruling", async () => {
    const [{ view }] = (await reviewed(events, await ruled("confirm", "dismiss"))).incidents;

    expect(view).toMatchObject({ personnelInside: 3, claims: [{ outcome: "dismissed" }] });
  });

  it("gives away neither the reviewer nor a file's name when masked", async () => {
    const review = await reviewed(events, await ruled("dismiss"), { mask: true });

    expect(EXPORTS.json.write(review)).not.toMatch(/Imre|larkspur/i);
    expect(EXPORTS.ics309.write(review)).toContain("[not proven by these words]");
  });
});

it("marks in the log a plain claim from someone who cannot vouch for it", async () => {
  const driver = said(
    600,
    "E31-D",
    "Engine 31 to Command, Engine 31 is out of the building with 3",
  );
  const [{ lines }] = (await reviewed([...houseFire(), driver])).incidents;

  expect(lines.at(-1).reports).toMatchObject([{ kind: "exit", proven: false }]);
});

it("casts no doubt in the log on a routine status", async () => {
  const status = said(600, "E41", "Engine 41 is available, we'll swing by the pump on the way");
  const [{ lines }] = (await reviewed([...houseFire(), status])).incidents;

  expect(lines.at(-1).reports.find(({ kind }) => kind === "status")).not.toHaveProperty("proven");
});
