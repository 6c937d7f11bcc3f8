// The MAYDAY call, and Command's answer to it.
import type { ReportOf } from "@fireground/model";
import type { Mayday } from "../machines/incident/facts.ts";
import { whereOf } from "../machines/incident/mayday.ts";
import { answeredBy } from "../machines/incident/mayday-match.ts";
import { inDistress, isRic } from "../machines/incident/queries.ts";
import { reportIn, type SignalOf } from "../signals.ts";
import { maydayDutyRules } from "./mayday-duties.ts";
import { caller, isFurtherMember, isNew, maydayOf, touched } from "./open-maydays.ts";
import { rescueRules } from "./rescue.ts";
import { either, lacking, type Rule, type Scene } from "./rule.ts";

function restate(scene: Scene, verb: "raise" | "amend", maydays: Mayday[]): void {
  for (const mayday of maydays) {
    const said = [mayday.what, mayday.where].filter(Boolean).join("; ");
    const message = `MAYDAY from ${caller(scene, mayday)}${said ? `: ${said}` : ""}`;
    scene[mayday.clearedMs === null ? verb : "amend"]({
      key: mayday.key,
      unit: mayday.unit,
      message,
      soundsAgain: isFurtherMember(scene, mayday),
    });
  }
}

const restateTouched = (scene: Scene): void => restate(scene, "amend", touched(scene));

const declared: Rule = {
  id: "mayday.declared",
  summary:
    "Anyone declares a MAYDAY, for themselves or another. One per company; only Command clears it.",
  on: {
    mayday: (scene) => restate(scene, "raise", touched(scene)),
    mayday_possible: restateTouched,
    mayday_readback: restateTouched,
    rescue_progress: restateTouched,
    mayday_cleared: restateTouched,
  },
  settled: (scene, { key }) => maydayOf(scene, key)?.clearedMs !== null,
};

const possible: Rule = {
  id: "mayday.possible",
  summary:
    "A garbled MAYDAY, distress without the word, or an answer to a MAYDAY that was not heard. It clears when a MAYDAY is declared, or the crew gives a full count or comes out.",
  on: {
    mayday_possible(scene, { report, unit, call }) {
      const anyOpen = scene.phase.mayday !== "none";
      const involved = inDistress(scene.incident, unit) || isRic(scene.incident, unit);
      if (anyOpen && (!unit || involved || (call.byCommand && !report.unit))) return;
      const who = unit ? scene.name(unit) : "an unknown caller";
      const said = [report.what, whereOf(report)].filter(Boolean).join("; ");
      const cause = report.cause === "garbled" ? "a garbled call" : said || "distress was heard";
      scene.raise({ unit, message: `Possible MAYDAY from ${who}: ${cause}` });
    },
    mayday_readback(scene, { report, call }) {
      if (scene.incident.maydays.length > 0) return;
      const message = "A MAYDAY was answered or announced, but its call was not heard";
      scene.raise({ unit: report.unit ?? call.toUnit, message });
    },
  },
  settled({ incident }, { unit, sinceMs }) {
    const since = ({ unit: about, lastCalledMs, clearedMs }: Mayday): boolean =>
      (clearedMs === null || lastCalledMs >= sinceMs) && (unit === null || about === unit);
    const company = incident.companies.find(({ id }) => id === unit);
    const counted = (company?.countedMs ?? 0) > sinceMs && company?.unaccounted === 0;
    return counted || incident.maydays.some(since);
  },
};

const unacknowledged: Rule = {
  id: "mayday.unacknowledged",
  summary: "Command has not answered the caller in time. Dispatch's answer does not count.",
  notHeard: true,
  awaits: "Command's answer to the MAYDAY",
  on: {
    mayday(scene, { call }) {
      for (const mayday of touched(scene)) {
        const message = `No answer from Command heard to the MAYDAY from ${caller(scene, mayday)}`;
        const draft = { key: mayday.key, unit: mayday.unit, message };
        scene.expect(call.endMs + call.doctrine.timerMs("maydayAnswer"), draft);
      }
    },
  },
  settled(scene, { key }) {
    const mayday = maydayOf(scene, key);
    return !mayday || mayday.acknowledgedMs !== null || mayday.clearedMs !== null;
  },
};

function missingFrom(scene: Scene, mayday: Mayday, named: boolean): string[] {
  const { who, what, where, name, task, needs } = mayday;
  const plain = lacking({ who: who ?? named, what, where });
  const lunar = lacking({
    location: where,
    unit: who ?? named,
    name,
    assignment: task,
    resources: needs,
  });
  const content = scene.doctrine.profile.conventions.maydayContent;
  if (content === "lunar") return lunar;
  return content === "either" && lunar.length === 0 ? [] : plain;
}

function checkContent(
  scene: Scene,
  { report, call }: SignalOf<"mayday" | "mayday_possible">,
): void {
  for (const mayday of touched(scene)) {
    const { key, unit } = mayday;
    const further = isFurtherMember(scene, mayday);
    const said = further
      ? { ...mayday, what: report.what ?? null, where: whereOf(report) ?? null }
      : mayday;
    const missing = missingFrom(scene, said, call.identified || report.unit !== undefined);
    const draft = { key, unit, missing, message: `The MAYDAY did not say ${either(missing)}` };
    if (missing.length === 0) scene.clear(key);
    else if (isNew(scene) || further) scene.raise(draft);
    else scene.amend(draft);
  }
}

const incomplete: Rule = {
  id: "mayday.incomplete",
  summary:
    "The call left out who, what or where (or part of LUNAR). It clears when the caller adds them.",
  on: { mayday: checkContent, mayday_possible: checkContent },
};

function repeatsPlace(mayday: Mayday, echo: ReportOf<"mayday" | "mayday_readback">): boolean {
  const agrees = (part: "floor" | "side"): boolean =>
    mayday[part] === null || echo[part] === undefined || echo[part] === mayday[part];
  return whereOf(echo) !== undefined && agrees("floor") && agrees("side");
}

const noReadback: Rule = {
  id: "mayday.no-readback",
  summary:
    "Command's answer does not repeat what and where, or has the wrong floor or side. A later readback clears it.",
  on: {
    call_ended(scene, { call }) {
      if (scene.phase.mayday === "none") return;
      const echo = reportIn(call, "mayday_readback") ?? reportIn(call, "mayday");
      for (const mayday of answeredBy(scene.incident, call)) {
        if (mayday.declaredMs === call.atMs) continue;
        const missing = lacking({
          what: mayday.what === null || echo?.what,
          where: mayday.where === null || (echo && repeatsPlace(mayday, echo)),
        });
        const message = `Command's answer to the MAYDAY did not repeat ${either(missing)}`;
        if (missing.length === 0) scene.clear(mayday.key);
        else if (mayday.acknowledgedMs === call.atMs)
          scene.raise({ key: mayday.key, unit: mayday.unit, missing, message });
      }
    },
  },
};

export const maydayRules = [
  declared,
  possible,
  unacknowledged,
  incomplete,
  noReadback,
  ...maydayDutyRules,
  ...rescueRules,
];
