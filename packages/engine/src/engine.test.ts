import { stateViewSchema } from "@fireground/model";
import { from, lastValueFrom, toArray } from "rxjs";
import { describe, expect, it } from "vitest";
import {
  ATTACK,
  alerted,
  arrived,
  ENGINE_OUT,
  fullPar,
  MAYDAY,
  mayday,
  SEARCH,
  sizedUp,
  TRUCK_OUT,
  working,
} from "../test/house-fire.ts";
import { carroll, dispatch, eventsOf, generic, mdt, play, said } from "../test/script.ts";
import { createEngine, watch } from "./index.ts";

const TERMINATE = "BC102: Command to Carroll, command is terminated.";
const allHome = ["E21", "E22", "E53", "E74", "E82", "T5", "M28", "BC102"].map((unit) =>
  mdt(unit, "AOR"),
);

describe("a fire run by the book", () => {
  const after = play(
    working,
    "E21-A: Engine 21, water on the fire.",
    fullPar,
    ENGINE_OUT,
    TRUCK_OUT,
  );

  it("raises no warning", () => {
    expect(after.alarms).toEqual([]);
  });

  it("gives views that fit their schema", () => {
    const state = after.engine.state();
    expect(stateViewSchema.parse(state)).toEqual(state);
  });

  it("gives running assignments by arrival, not by dispatch", () => {
    const { unit } = play(alerted, mdt("E74", "A"), mdt("T5", "A"), mdt("E21", "A"));
    expect(["E74", "E21", "T5", "E22"].map((id) => unit(id).assignment?.title)).toEqual([
      "1st engine",
      "2nd engine",
      "1st truck",
      undefined,
    ]);
  });

  it("gives the non-hydrant assignments where there are no hydrants", () => {
    const { unit } = play(dispatch("Barn Fire", "TK6", { hydrant: false }), mdt("TK6", "A"));
    expect(unit("TK6").assignment.title).toBe("Attack tanker");
  });

  it("follows every data terminal code", () => {
    for (const [code, status] of Object.entries(carroll.mdtCodes)) {
      expect(play(alerted, mdt("M28", code.toLowerCase())).unit("M28").status).toBe(status);
    }
  });

  it("expands a request to its make-up", () => {
    const { incident } = play(
      working,
      "BC102: Command to Carroll, send me an EMS task force for 14 patients.",
    );
    expect(incident.requests.at(-1).makeUp).toContain("10 ambulances");
  });

  it("logs each member at the point of entry", () => {
    const door = (direction, airPsi) =>
      said("?: ", {
        reports: [{ kind: "entry_control", name: "Okoro", unit: "T5", direction, airPsi }],
      });
    const { incident } = play(working, door("in", 4400), door("out", 1900));
    expect(incident).toMatchObject({
      accountabilityLevel: 2,
      entryControl: [{ name: "Okoro", unit: "T5", airInPsi: 4400, airOutPsi: 1900 }],
    });
  });
});

describe("an incident", () => {
  it("closes, and leaves memory, when command ends and units clear", () => {
    const after = play(working, ENGINE_OUT, TRUCK_OUT, TERMINATE, allHome);
    expect(after.incident.status).toBe("closed");
    expect(after.engine.state()).toMatchObject({ incidents: [], findings: [] });
    expect(after.engine.nextDeadlineMs()).toBeUndefined();
  });

  it("frees its fireground for the next box", () => {
    const after = play(
      working,
      ENGINE_OUT,
      TRUCK_OUT,
      TERMINATE,
      dispatch("House Fire", "E91", { incident: "F2" }),
    );
    expect(after.talkgroup("A7").incident).toBe("F2");
  });

  it("closes after two idle hours", () => {
    expect(play(sizedUp, 7100).incident.status).toBe("working");
    expect(play(sizedUp, 7200).incident.status).toBe("closed");
  });

  it("never closes with a crew inside or a MAYDAY open", () => {
    expect(play(working, 86_400).incident.closedAt).toBeNull();
    expect(play(mayday, TERMINATE, allHome, 86_400).open("mayday.declared")).toHaveLength(1);
  });
});

describe("late and wordless calls", () => {
  const ASK = "BC102: Command to Engine 21, give me a CAN report.";
  const wordless = (untranscribed) => ({
    type: "voice",
    talkgroup: "A7",
    id: "clip",
    untranscribed,
  });

  it("waits for a slow feed, and dates the finding at its deadline", () => {
    const slow = [
      { type: "feed_status", source: "recorder", status: "up", latenessMs: 20_000 },
      working,
      ASK,
    ];
    expect(play(slow, 40).found("can.no-answer")).toEqual([]);
    const after = play(slow, 45);
    const askedMs = Date.parse(after.steps.at(-2).event.at);
    expect(Date.parse(after.found("can.no-answer")[0].at)).toBe(askedMs + 30_000);
  });

  it("holds a deadline while a call is being transcribed, then judges its words", () => {
    const waiting = [working, ASK, wordless("pending"), 60];
    expect(play(waiting).found("can.no-answer")).toEqual([]);
    const words = (line) => said(line, { transcribes: "clip", earlySeconds: 66 });
    expect(
      play(waiting, words("E21-A: Engine 21, second floor, no needs."), 10).found("can.no-answer"),
    ).toEqual([]);
    expect(
      play(waiting, words("E53-A: Engine 53 on side Charlie."), 10).found("can.no-answer"),
    ).toHaveLength(1);
  });

  it("does not say that a report went unheard when a call has no words", () => {
    expect(play(arrived, wordless("failed"), ATTACK).alarms).toEqual([]);
  });

  it("holds back while the only feed is down", () => {
    expect(
      play(working, ASK, { type: "feed_status", source: "recorder", status: "down" }, 60).found(
        "can.no-answer",
      ),
    ).toEqual([]);
  });

  it("never holds back an emergency", () => {
    expect(
      play(working, MAYDAY, wordless("pending"), 10).open("mayday.unacknowledged"),
    ).toHaveLength(1);
  });

  it("does not put a crew back inside for an entry that arrives after its exit", () => {
    expect(play(working, TRUCK_OUT, said(SEARCH, { earlySeconds: 20 })).unit("T5").inside).toBe(0);
  });
});

describe("a dispatcher", () => {
  const act = (lines, rule, ...actions) => {
    const [{ id: finding }] = play(lines).found(rule);
    return play(
      lines,
      actions.map((action) => ({ type: "finding_action", finding, action, user: "kim" })),
    ).found(rule)[0];
  };

  it("ticks off a prompt", () => {
    expect(act(mayday, "mayday.dispatcher-due", "tick_off")).toMatchObject({
      clearedAt: expect.any(String),
      clearedBy: "kim",
    });
  });

  it("acknowledges a MAYDAY, but can neither shelve nor end it", () => {
    const finding = act(mayday, "mayday.declared", "acknowledge", "shelve", "tick_off");
    expect(finding).toMatchObject({ acknowledged: { user: "kim" }, clearedAt: null });
    expect(finding.shelvedUntil).toBeUndefined();
  });

  it("shelves a prompt and brings it back", () => {
    expect(act(mayday, "par.due", "shelve").shelvedUntil).toEqual(expect.any(String));
    expect(act(mayday, "par.due", "shelve", "unshelve").shelvedUntil).toBeUndefined();
  });
});

describe("a correction", () => {
  const fix = (change) => ({ type: "correction", target: "call", user: "kim", ...change });

  it("undoes what the misheard words did", () => {
    const misheard = said("T5-A: Truck 5 is out of the building with 1.", { id: "call" });
    const after = play(working, misheard, fix({ text: "Truck 5 is out of the building with 2." }));
    expect(after.unit("T5").inside).toBe(0);
    expect(after.found("par.mismatch")).toMatchObject([{ withdrawn: true, clearedBy: "kim" }]);
    expect(after.steps.at(-1).line).toMatchObject({
      id: "call",
      corrected: { originalText: misheard.text },
    });
  });

  it("gives a MAYDAY its sender", () => {
    const after = play(
      working,
      said("?: Mayday, mayday, mayday.", { id: "call" }),
      fix({ from: "E21-B" }),
    );
    expect(after.open("mayday.declared")).toMatchObject([{ unit: "E21" }]);
  });

  it("never takes a MAYDAY away", () => {
    expect(
      play(working, said(MAYDAY, { id: "call" }), fix({ text: "Hey day." })).open(
        "mayday.declared",
      ),
    ).toHaveLength(1);
  });

  it("reaches back two thousand events, and says so when it cannot", () => {
    const misheard = said("T5-A: Truck 5 is out of the building with 1.", { id: "call" });
    const later = (count) =>
      play(working, misheard, Array(count).fill(0), fix({ text: "Truck 5 is out with 2." }));
    expect(later(2500).unit("T5").inside).toBe(0);
    expect(later(4500).unit("T5").inside).toBe(1);
    expect(later(4500).steps.at(-1).line.text).toContain("too old");
  });
});

describe("the stored form of a call", () => {
  const stored = { ...eventsOf(MAYDAY)[0], reading: { reports: [] } };

  it("keeps its first reading, unless asked to parse again", () => {
    expect(createEngine(carroll).apply(stored).findings).toEqual([]);
    expect(createEngine(carroll, { reparse: true }).apply(stored).findings[0].rule).toBe(
      "mayday.declared",
    );
  });
});

it("refuses a snapshot made by another build, such as 0.1.0", () => {
  const snapshot = { ...createEngine(carroll).snapshot(), version: 1 };
  expect(() => createEngine(carroll, { snapshot })).toThrow(/fold the log again/);
});

it("refuses a snapshot made under another profile", () => {
  expect(() => createEngine(generic, { snapshot: createEngine(carroll).snapshot() })).toThrow(
    /another version or profile/,
  );
});

it("streams findings and views", async () => {
  const { findings$, talkgroups$ } = watch(from(eventsOf(mayday)), carroll);
  expect(await lastValueFrom(findings$.pipe(toArray()))).toContainEqual(
    expect.objectContaining({ rule: "mayday.declared" }),
  );
  expect(await lastValueFrom(talkgroups$)).toMatchObject({ id: "A7", restricted: true });
});
