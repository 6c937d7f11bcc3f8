import { readFileSync } from "node:fs";
import { profileSchema } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CadCalls, layoutsOf, messagesIn, readPage, redactor } from "./index.ts";

const carroll = loadProfile("carroll-2025");
const NOW_MS = Date.parse("2026-10-04T18:30:00Z");
const fixture = (name) =>
  readFileSync(new URL(`../../../../fixtures/cad/${name}`, import.meta.url), "utf8");
const XML = fixture("new-world.xml");
const mail = (subject, body, type = "text/plain") =>
  `From: alerts@cad.example\r\nSubject: ${subject}\r\nContent-Type: ${type}\r\n\r\n${body}\r\n`;
const bar = (
  units,
  { address = "418 LARKSPUR LN", number = "26010001", type = "HOUSE FIRE" } = {},
) => `10/04/26|14:00|${address}||${type}|${units}|${number}|0912||OKAFOR|SMOKE||A7`;

async function read(text, profile = carroll) {
  const [message] = await messagesIn(Buffer.from(text));
  return readPage(message, {
    layouts: layoutsOf(profile),
    timezone: profile.timezone,
    nearMs: NOW_MS,
  });
}

/** The events of each page, the pages coming two minutes apart. */
async function follow(...texts) {
  const calls = new CadCalls();
  const given = [];
  for (const [index, text] of texts.entries()) {
    const { call, events } = calls.follow((await read(text)).page, NOW_MS + index * 120_000);
    if (call) calls.remember(call);
    given.push(events);
  }
  return given;
}

const EIDO = JSON.stringify({
  $id: "urn:emergency:uid:incidentid:b2:ecc.example",
  incidentComponent: {
    incidentTypeInternalText: "House Fire",
    internalIncidentId: "26010001",
    locationReference: [{ $ref: "scene" }],
  },
  locationComponent: [
    { $id: "caller", locationDescriptionText: "2 Okafor Way" },
    { $id: "scene", locationDescriptionText: "418 LARKSPUR LN" },
  ],
  emergencyResourceComponent: [
    { emergencyResourceName: "E91", secondaryUnitStatusRegistryText: ["EnRoute"] },
    { emergencyResourceName: "TW3" },
  ],
});
const PREMIERONE = `<html><body><h1>PremierOne Notification</h1><table>
<tr><td>Status:</td><td>Open</td></tr><tr><td>Inc #:</td><td>26010001</td><td>Inc Type:</td><td>STRUCT</td></tr>
<tr><td>Inc Desc:</td><td>HOUSE&nbsp;FIRE</td></tr><tr><td>Location:</td><td>418 LARKSPUR LN</td><td>Caller:</td><td>Okafor</td></tr>
</table><p>UNITS DISPATCHED:<br>E91<br>TW3</p><p>COMMENTS:<br>Okafor in room 2B</p></body></html>`;
const BOTH = "E91 TW3";

describe("the shipped layouts", () => {
  test.each([
    ["carroll-bar", fixture("carroll-bar.eml"), BOTH],
    [
      "carroll-bar",
      mail("", `EXTERNAL MAIL\n\n${bar(BOTH).replace("SMOKE", "A|B\nC")}\n\nSent by Okafor`),
      BOTH,
    ],
    ["carroll-short", "14:00CT:HF 418 LARKSPUR LN WEST BOX:0912 DUE:E91 TW3 26010001 14:00", BOTH],
    ["carroll-short", "CT:HF 418 LARKSPUR LN SYKE BOX:0912 DUE:E91\nTW3 26010001", BOTH],
    [
      "carroll-fastalert",
      mail("Station 09 ALERT!! (F26010001)", "HF\n0912\nE91 TW3\n418 LARKSPUR LN"),
      BOTH,
    ],
    [
      "spillman",
      "INCIDENT # 26010001\nREPORTED: 14:00:00 10/04/26\nCaller Address: 2 Okafor Way\nNature: House Fire\nAddress: 418 LARKSPUR LN   Caller Name: Okafor\nResponding Units: Engine 91,TW3\nComments: Okafor",
      BOTH,
    ],
    ["premierone", mail("PremierOne Notification", PREMIERONE, "text/html"), BOTH],
    ["ossi", "CAD:10/04/2026 14:00:00;HOUSE FIRE;OPS3;418 LARKSPUR LN;FENN AVE", ""],
    ["new-world", `\ufeff${XML}`, BOTH],
    ["eido", EIDO, BOTH],
    [
      "active911",
      "CALL: House Fire\nADDR: 418 LARKSPUR LN\nID: 26010001\nDATE/TIME: 10/04/26 2:00 PM\nNARR: Okafor",
      "",
    ],
    ["resgrid", "26010001|HOUSE FIRE|1|418 LARKSPUR LN|0912|SMOKE|OKAFOR", ""],
    [
      "first-due",
      '[{"id":26010001,"type":"House Fire","address":"418 LARKSPUR LN","unit_codes":["E91","TW3"],"message":"Okafor"}]',
      BOTH,
    ],
  ])("%s gives the call, and nothing personal (%#)", async (layout, text, units) => {
    const { page } = await read(text);

    expect(page).toMatchObject({
      layout,
      kind: "dispatch",
      address: "418 LARKSPUR LN",
      faults: [],
    });
    expect(page.callType).toMatch(/^house fire$/i);
    expect(page.incident).toBe(layout === "ossi" ? undefined : "26010001");
    expect([...new Set(page.steps.map(({ unit }) => unit))].join(" ")).toBe(units);
    expect(JSON.stringify(await follow(text))).not.toMatch(/okafor|\bada\b|555|1961|3456/i);
  });

  test.each([
    ["BF RESC 9 PELLAM CT HAMP", "Building Fire with Rescue", "9 PELLAM CT", "0912"],
    ["SICK PERSON 9 PELLAM CT", "SICK PERSON", "9 PELLAM CT", "0912"],
    ["VC RT 97 / FENN AVE WEST", "VC", "RT 97 / FENN AVE", "0912"],
    ["MA FC, 17-3 9 PELLAM CT", "Mutual Aid", "9 PELLAM CT", "FC 17-3"],
  ])("tell the code from the address in %s", async (words, callType, address, box) => {
    const { page } = await read(`CT:${words} BOX:0912 DUE:E91`);

    expect(page).toMatchObject({ callType, address, box });
  });

  test("read units however they are spelt", async () => {
    const { page } = await read(
      bar("E-91,Battalion Chief 1 Engine-Tanker 24 L2 FC-E17 and others"),
    );

    expect(page.steps.map(({ unit }) => unit)).toEqual(["E91", "BC1", "ET24", "T2", "FC-E17"]);
  });

  test("give way to a profile's own layout, codes and spellings", async () => {
    const cad = {
      callTypes: { SF1: "House Fire" },
      units: { PMP: "E", HEAVY: "RS6" },
      ignoredUnits: ["STA"],
      layouts: {
        ours: { paths: { call_type: ["run/@code"], address: ["run/at"], units: ["run/sent/id"] } },
      },
    };
    const page =
      '<run code="sf1"><at>9 Pellam Ct</at><sent><id>PMP-4</id><id>STA9</id><id>HEAVY</id></sent></run>';

    expect((await read(page, profileSchema.parse({ ...carroll, cad }))).page).toMatchObject({
      layout: "ours",
      callType: "House Fire",
      steps: [{ unit: "E4" }, { unit: "RS6" }],
    });
  });
});

describe("later pages of a call", () => {
  test("add units, change details, re-alert and close it, and copies add nothing", async () => {
    const [first, copy, added, moved, again, closing] = await follow(
      bar(BOTH),
      bar(BOTH),
      bar("E91 TW3 M38"),
      bar("E91", { address: "420 LARKSPUR LN" }),
      "RE-ALERT!\nCT:HF 420 LARKSPUR LN WEST BOX:0912 DUE:TW3",
      mail("Event Print", "Printed 2026-10-04, call 410-555-0134\nEvent F26010001"),
    );

    expect(first).toMatchObject([
      { incident: "26010001", units: ["E91", "TW3"], talkgroup: "A7", box: "0912" },
    ]);
    expect(copy).toEqual([]);
    expect(added).toMatchObject([{ incident: "26010001", units: ["M38"] }]);
    expect(added[0].talkgroup).toBeUndefined();
    expect(moved).toMatchObject([{ change: "update", address: "420 LARKSPUR LN", units: [] }]);
    expect(again).toMatchObject([{ incident: "26010001", change: "re_alert", units: ["TW3"] }]);
    expect(closing).toMatchObject([{ type: "incident_closed", incident: "26010001" }]);
  });

  test("give each unit time once, and do not send back a unit that has cleared", async () => {
    const cleared = XML.replace(
      "<ClearDateTime/>",
      "<ClearDateTime>2026-10-04 18:20:00Z</ClearDateTime>",
    );
    const raised = cleared
      .replace("<AlarmLevel>1", "<AlarmLevel>2")
      .replace("26010001", "26010009");
    const [first, second, third, last] = await follow(
      XML,
      cleared,
      raised,
      raised.replace(">false<", ">true<"),
    );

    expect(first.map(({ at, status, units }) => `${at.slice(11, 19)} ${status ?? units}`)).toEqual([
      "18:00:00 E91,TW3",
      "18:01:10 responding",
      "18:05:00 on_scene",
    ]);
    expect(second).toMatchObject([{ from: "E91", status: "available", fromCad: true }]);
    expect(third).toMatchObject([{ incident: "26010001", alarm: 2, units: [] }]);
    expect(last).toMatchObject([{ type: "incident_closed" }]);
  });

  test("are another call under another number, even at the same address", async () => {
    const [, second] = await follow(bar(BOTH), bar(BOTH, { number: "26010002" }));

    expect(second).toMatchObject([{ incident: "26010002", units: ["E91", "TW3"] }]);
  });

  test("open nothing when they are another agency's, or say not to respond", async () => {
    const pages = [XML.replace(">Fire<", ">Police<"), `${bar(BOTH)}\nDO NOT RESPOND`];

    expect(await follow(...pages)).toEqual([[], []]);
  });
});

describe("a page that cannot be read", () => {
  test.each([
    ["Lunch is at noon", "no layout fits it"],
    ["Ada|Okafor|is|away|this|week|and|next", "is not one"],
    [XML.slice(0, 900), "cut short at line"],
    ["Nature: House Fire\nCity: Teasel", "neither an incident number nor an address"],
  ])("says why, without quoting it (%#)", async (text, reason) => {
    expect((await read(text)).reason).toContain(reason);
  });

  test("is kept with its shape, call and first address, and nothing personal", () => {
    const redact = redactor(carroll, layoutsOf(carroll));
    const page =
      "14:00 HOUSE FIRE ~ 418 Larkspur Ln ~ E91 ~ Caller: Zoë Okafor 410-555-0134, 2 Fenn Ave";

    expect(redact({ subject: "", bodies: [page] })).toBe(
      "14:00 HOUSE FIRE ~ 418 Larkspur Ln ~ E91 ~ Caller: xxx xxxxxx 999-999-9999, 9 xxxx xxx",
    );
    expect(redact({ subject: "", bodies: [XML] })).toContain(
      "<LastName>xxxxxx</LastName><DateOfBirth>9999-99-99</DateOfBirth><SSN>999-99-9999</SSN>",
    );
  });

  test("never throws, however it was cut or spliced", async () => {
    const pages = fc.constantFrom(XML, EIDO, PREMIERONE, fixture("carroll-bar.eml"));
    const spliced = fc.asyncProperty(
      pages,
      fc.nat(900),
      fc.nat(40),
      fc.string(),
      async (text, at, cut, more) => {
        const { page, reason } = await read(text.slice(0, at) + more + text.slice(at + cut));
        return page ? Array.isArray(new CadCalls().follow(page, NOW_MS).events) : reason.length > 0;
      },
    );

    await fc.assert(spliced, { seed: 18, numRuns: 60 });
  });
});
