// The house fire at which a labelled line is heard. Its traffic is given as reports and not as
// words, so that it stands under any profile and only the line itself tests the parser.
import { replay } from "@fireground/engine";
import {
  COMMAND,
  callSigns,
  companyOf,
  type EventOf,
  type FiregroundEvent,
  type IncidentView,
  type Profile,
  type Report,
} from "@fireground/model";
import type { LabelledLine, Want } from "./labelled-lines.ts";
import { timeOf } from "./script.ts";

const LINE_AT = timeOf("10:00");
const ALARMS: [Want, string[]][] = [
  ["mayday", ["mayday.declared"]],
  ["distress", ["mayday.declared", "mayday.possible"]],
  ["evacuation", ["evacuation.ordered", "evacuation.possible"]],
];

interface Cast {
  crew: string;
  command: string;
  talkgroup: string;
}

type Speech = Pick<EventOf<"voice">, "from" | "to" | "text" | "reports">;

function castOf(line: LabelledLine, profile: Profile): Cast {
  const { canonical } = callSigns(profile);
  return {
    crew: companyOf(canonical(line.crew ?? "E91")),
    command: companyOf(canonical(line.command ?? "BC101")),
    talkgroup: profile.firegrounds[0] ?? "Fireground",
  };
}

function houseFire(profile: Profile): string {
  const classes = Object.values(profile.callClasses).filter(({ structure }) => structure);
  const names = classes.flatMap(({ callTypes, keywords }) => [...callTypes, ...keywords]);
  return names.find((name) => /house/i.test(name)) ?? names[0] ?? "House Fire";
}

function eventsOf(line: LabelledLine, cast: Cast, profile: Profile): FiregroundEvent[] {
  const { crew, command, talkgroup } = cast;
  const voice = (at: string, speech: Speech): FiregroundEvent => ({
    type: "voice",
    at,
    talkgroup,
    durationMs: 4000,
    ...speech,
  });
  const said = (clock: string, from: string, to: string | undefined, ...reports: Report[]) =>
    voice(timeOf(clock), { from, to, reports });
  const trapped = { unit: crew, name: "Kowalski", what: "trapped", where: "basement", floor: -1 };
  const settings = {
    inside: [],
    roll: [said("9:52", command, crew, { kind: "par_request", units: [crew] })],
    mayday: [
      said("8:00", `${crew}-B`, COMMAND, {
        kind: "mayday",
        ...trapped,
        who: "Firefighter Kowalski",
      }),
      said("8:06", command, crew, { kind: "mayday_readback", ...trapped }),
    ],
  };
  const twoOut = crew === "E41" ? "E91" : "E41";
  const units = [...new Set([crew, twoOut, "E131", "TW3", command])];
  const inside = { side: "A", floor: 2, task: "fire_attack", personnel: 3 } as const;
  return [
    {
      type: "dispatch",
      at: timeOf("0:00"),
      incident: "F1",
      callType: houseFire(profile),
      units,
      talkgroup,
    },
    said("1:00", crew, undefined, { kind: "responding", personnel: 4 }),
    said(
      "5:00",
      command,
      undefined,
      { kind: "on_scene" },
      { kind: "bir", stories: 2, occupancy: "residential", showing: "fire" },
      { kind: "command_established", name: "bethel road" },
      { kind: "strategy", strategy: "offensive" },
    ),
    said("6:00", `${twoOut}-A`, undefined, { kind: "on_scene" }, { kind: "two_out" }),
    said("6:30", `${crew}-A`, undefined, { kind: "entry", unit: crew, ...inside }),
    ...settings[line.setting],
    voice(LINE_AT, { from: line.from === "?" ? undefined : line.from, text: line.text }),
    { type: "clock", at: timeOf("10:06") },
  ];
}

function showsSafe(fire: IncidentView, { setting }: LabelledLine, { crew }: Cast): boolean {
  switch (setting) {
    case "inside":
      return fire.personnelInside === 0;
    case "roll":
      return fire.pars.some(({ crews }) =>
        crews.some(({ unit, status }) => unit === crew && status === "accounted"),
      );
    case "mayday":
      return fire.maydays.every(({ clearedAt }) => clearedAt !== null);
  }
}

/** Every label that findings of these rules bear out, the most exact first. */
export function alarmsOf(rules: string[]): Want[] {
  const raised = ALARMS.filter(([, alarms]) => alarms.some((rule) => rules.includes(rule)));
  return raised.length > 0 ? raised.map(([want]) => want) : ["none"];
}

/** What the line led to, in the terms of its label. */
export function outcomeOf(line: LabelledLine, profile: Profile): Want {
  const cast = castOf(line, profile);
  const { incidents, findings } = replay(eventsOf(line, cast, profile), profile);
  if (line.want === "safe" || line.want === "unsafe")
    return incidents[0] && showsSafe(incidents[0], line, cast) ? "safe" : "unsafe";
  const alarms = alarmsOf(findings.filter(({ at }) => at >= LINE_AT).map(({ rule }) => rule));
  return alarms.includes(line.want) ? line.want : (alarms[0] ?? "none");
}
