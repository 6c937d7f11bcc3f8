// Marks what a trainee did unasked: false statements, breaches of the rules, keying over others.
import { createEngine } from "@fireground/engine";
import { companyOf, type Report, type RuleId } from "@fireground/model";
import { sizeUpOf } from "../../incidents/structure.ts";
import type { IncidentTruth } from "../../incidents/truth.ts";
import { leadOf } from "../../speech/message.ts";
import { crewOf } from "../history.ts";
import type { Moment, Skill } from "../protocol/index.ts";
import { topicOfReport } from "../topics.ts";
import { subjectOf } from "./duties.ts";
import { factsOf } from "./facts.ts";
import { markManner } from "./manner.ts";
import type { Sheet, Spoken } from "./sheet.ts";

/** The engine's findings that are the fault of whoever made the transmission that raised them. */
const BREACHES: Partial<Record<RuleId, [Skill, weight: number]>> = {
  "entry.before-360": ["accountability", 4],
  "entry.without-two-out": ["accountability", 4],
  "entry.above-fire": ["accountability", 4],
  "entry.defensive": ["accountability", 4],
  "entry.merged-with-360": ["accountability", 1],
  "evacuation.reentry": ["accountability", 4],
  "command.terminated-crews-inside": ["accountability", 4],
  "command.transfer-incomplete": ["accountability", 4],
  "command.en-route": ["content", 2],
  "mayday.caller-moved": ["mayday", 4],
  "mayday.self-deployed": ["mayday", 4],
  "mayday.cleared-without-par": ["mayday", 4],
  "talkgroup.restricted-traffic": ["airtime", 2],
  "talkgroup.lift-not-command": ["order_model", 1],
  "phrase.responding-on-tac": ["airtime", 1],
  "phrase.ten-code": ["order_model", 1],
  "request.not-command": ["order_model", 1],
  "request.named-unit": ["order_model", 1],
};

/** Two who key closer together than this could not have heard each other. */
const REACTION_MS = 1500;
const OPEN_MIC_MS = 5000;

export function markConduct(sheet: Sheet): void {
  for (const sent of sheet.spoken) markStatements(sheet, sent);
  markBreaches(sheet);
  markKeying(sheet);
}

/** What a true report of this kind would have said, where the truth is plain. */
function trueReport(kind: Report["kind"], truth: IncidentTruth, radio: string): Report | undefined {
  const { structure } = truth;
  const crew = crewOf(truth, radio);
  if (!crew || !structure) return undefined;
  const { personnel, staffing, inside } = crew;
  if (kind === "size_up_360") return sizeUpOf(structure);
  if (kind === "responding") return { kind, personnel: staffing };
  if (kind === "bir") {
    const { stories, constructionType, use } = structure;
    return { kind, stories, constructionType, use };
  }
  const isCounted = kind === "par" || kind === "can" || kind === "exit";
  return isCounted && inside ? { kind, personnel, floor: inside.floor } : undefined;
}

function markStatements(sheet: Sheet, sent: Spoken): void {
  const { run, seat } = sheet;
  const { id, reports, startMs } = sent.transmission;
  const { truth } = sent.attempt;
  const title = reports.length > 0 ? topicOfReport(leadOf(reports)).title : "Unclear words";
  const moment = sheet.homes.get(id) ?? sheet.open(`${title}, unprompted`, startMs, [sent]);
  markManner(sheet, moment, sent);
  const { signs, parser, options } = run;
  const setting = { profile: options.profile, signs, parser, truth, message: { reports } };
  for (const said of reports.filter((each) => !sheet.marked.has(`${id} ${subjectOf(each)}`))) {
    const { skill, rule } = topicOfReport(said);
    const isOwn = (said.unit ?? companyOf(seat.radio)) === companyOf(seat.radio);
    const due = isOwn ? trueReport(said.kind, truth, seat.radio) : undefined;
    const wrong = due ? factsOf(due, said, setting).filter(({ result }) => result === "wrong") : [];
    moment.points.push(...wrong.map((fact) => sheet.point(skill, rule, fact, 2)));
    if (said.kind === "mayday" && truth.distress.length === 0) {
      const detail = "Nobody was in trouble.";
      const mark = { name: "A true MAYDAY", result: "wrong", detail, checked: true } as const;
      moment.points.push(sheet.point("mayday", "mayday.declared", mark, 4));
    }
  }
}

function markBreaches(sheet: Sheet): void {
  const engine = createEngine(sheet.run.options.profile);
  const seen = new Set<string>();
  for (const event of sheet.run.events()) {
    const home = sheet.homes.get(event.id ?? "");
    for (const { id, rule, message, evidence } of engine.apply(event).findings) {
      const breach = !seen.has(id) && BREACHES[rule as RuleId];
      seen.add(id);
      if (!breach || !home || !evidence.includes(event.id ?? "") || wasAsked(home, rule)) continue;
      const mark = { name: "Kept to procedure", result: "missed", detail: message } as const;
      home.points.push(sheet.point(breach[0], rule as RuleId, mark, breach[1]));
    }
  }
}

/** What the drill asked for was not out of turn, and a missed briefing is already marked. */
function wasAsked({ model }: Moment, rule: string): boolean {
  return (
    model !== undefined &&
    ["talkgroup.restricted-traffic", "command.transfer-incomplete"].includes(rule)
  );
}

function markKeying(sheet: Sheet): void {
  const { seat, run } = sheet;
  const fault = (title: string, atMs: number, rule: RuleId, name: string, detail: string): void => {
    const skill = rule === "mayday.declared" ? "mayday" : "airtime";
    sheet
      .open(title, atMs)
      .points.push(sheet.point(skill, rule, { name, result: "missed", detail }));
  };
  const overridden = new Set<string>();
  for (const { atMs, indication } of seat.signals) {
    const other = seat.heard.find(
      ({ radio, startMs, endMs }) =>
        radio !== seat.radio && startMs + REACTION_MS < atMs && atMs <= endMs,
    );
    if (!other || overridden.has(other.id)) continue;
    const talker = run.signs.spoken(other.radio);
    if (indication.tone === "deny" && indication.reason === "talkgroup_busy") {
      overridden.add(other.id);
      const detail = `${talker} was talking.`;
      fault("Keyed over another", atMs, "phrase.stepped-on", "Listened first", detail);
    } else if (other.cutOff === "console" && other.emergency && other.endMs === atMs) {
      const detail = `Your console cut off ${talker}, who was in emergency.`;
      fault("Cut off an emergency", atMs, "mayday.declared", "Let the caller finish", detail);
    }
  }
  for (const { transmission, attempt } of seat.sent) {
    const { startMs, endMs, tone } = transmission;
    if (attempt || tone || endMs - startMs < OPEN_MIC_MS) continue;
    const detail = `The switch was held for ${Math.round((endMs - startMs) / 1000)} s in silence.`;
    fault("Open microphone", startMs, "phrase.too-long", "Left the air clear", detail);
  }
}
