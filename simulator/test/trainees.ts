// Scripted trainees, good and bad. Each works the selector, button, tones and alarms correctly.
import type { Profile, Report } from "@fireground/model";
import { Random } from "../src/core/random.ts";
import type { SeatRole } from "../src/happenings.ts";
import { loadDrill } from "../src/load-drill.ts";
import { leadOf } from "../src/speech/message.ts";
import { Wording } from "../src/speech/wording.ts";
import type { SayCue } from "../src/training/history.ts";
import { type Debrief, DrillRun, debriefOf } from "../src/training/index.ts";
import { playSeat, type Script } from "../src/training/scripted-trainee.ts";

const KEYWORDS: Partial<Record<Report["kind"], string>> = {
  dispatch: "box, house fire, address, units, respond",
  responding: "responding, staffing",
  on_scene: "on scene",
  exit: "out of the structure, personnel",
  bir: "on scene, size-up, stories, construction, occupancy, showing, water supply, command, 360",
  size_up_360: "360 complete, stories, Alpha, Charlie, basement, occupants",
  entry: "making entry, side, floor, task, personnel",
  can: "CAN report, conditions, actions, needs",
  par: "PAR, personnel, location",
  mayday: "mayday, mayday, mayday, who, what, where",
  mayday_readback: "copy your mayday, who, what, where",
  transfer_briefing: "confirming crews, places, tasks, counts",
  progress_report: "progress report, address, conditions, actions, resources",
};

const other = (value: number | undefined): number | undefined =>
  value === undefined ? undefined : value === 2 ? 3 : 2;

const FALSEHOODS: Record<string, (value: never) => unknown> = {
  stories: other,
  storiesAlpha: other,
  storiesCharlie: other,
  floor: other,
  personnel: (count: number) => count + 1,
  minutes: (minutes: number) => minutes + 10,
  constructionType: () => 1,
  showing: () => "nothing",
  basement: (state) => (state === "fire" ? "clear" : "fire"),
  occupants: (state) => (state === "accounted" ? "trapped" : "accounted"),
  conditions: () => "no smoke, no heat",
  address: () => "9999 Nowhere Lane",
  talkgroup: () => "B11",
  where: () => "on the fifth floor, Alpha side",
  units: () => ["E241"],
};

function falsified<Facts extends object>(facts: Facts): Facts {
  const entries = Object.entries(facts).map(([name, value]) => [
    name,
    value !== undefined && FALSEHOODS[name] ? FALSEHOODS[name](value as never) : value,
  ]);
  return Object.fromEntries(entries);
}

function worder(run: DrillRun, role: SeatRole) {
  const wording = new Wording(run.options.profile);
  const random = new Random(`trainee ${run.options.seed}`);
  return (cue: SayCue, message = cue.message): string => {
    const asCommand = /^(?:Command to|[^,]* from Command,)/.test(cue.text);
    return wording.of(asCommand ? "Command" : run.seat(role).radio, message, random).text;
  };
}

export const TRAINEES = {
  "by the book": (run, role) => ({ wordsFor: worder(run, role) }),
  silent: () => ({ ignores: (cue) => cue.action !== "select" }),
  keywords: () => ({
    wordsFor(cue) {
      const kind = leadOf(cue.message.reports)?.kind ?? "acknowledgement";
      const bare = cue.text.replace(/^[^,]* (?:to|from) [^,]*, /, "");
      return KEYWORDS[kind] ?? bare;
    },
  }),
  "wrong facts"(run, role) {
    const word = worder(run, role);
    return {
      wordsFor({ message, ...cue }) {
        const crews = message.crews?.map((crew) => falsified({ ...crew, unit: "E241" }));
        return word(
          { ...cue, message },
          { ...message, crews, reports: message.reports.map(falsified) },
        );
      },
    };
  },
} satisfies Record<string, (run: DrillRun, role: SeatRole) => Script>;

export type TraineeName = keyof typeof TRAINEES;

export function debriefAfter(
  trainee: TraineeName,
  profile: Profile,
  drill: string,
  role: SeatRole,
  seed: number,
): Debrief {
  const run = new DrillRun({ profile, drill: loadDrill(drill), roles: [role], seed });
  playSeat(run, role, TRAINEES[trainee](run, role));
  return debriefOf(run, role, { isTimed: true });
}
