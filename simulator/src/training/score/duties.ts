// Marks each thing that was due from a seat: was it said, was it true, was it in time.
import { companyOf, type Report, type ReportKind } from "@fireground/model";
import type { Cue } from "../../happenings.ts";
import { leadOf } from "../../speech/message.ts";
import type { Duty, SayCue } from "../history.ts";
import { isOwnTrouble, maydayWith } from "../own-mayday.ts";
import type { Moment, Point } from "../protocol/index.ts";
import { type Topic, topicOf, topicOfReport } from "../topics.ts";
import { type Fact, factsOf } from "./facts.ts";
import { markManner } from "./manner.ts";
import { resultOf, type Sheet, type Spoken } from "./sheet.ts";

/** A part of a report still counts this long before or after the rest of it. */
const GRACE_MS = 60_000;
const USUAL_SECONDS = 30;
/** A routine word is worth less than a fact that somebody's safety may rest on. */
const ROUTINE: ReportKind[] = ["acknowledgement", "on_scene", "resource_request", "strategy"];

/** What tells one report from another that is due at the same time. */
export function subjectOf(report: Report): string {
  if (report.kind === "benchmark") return `benchmark ${report.name}`;
  if (report.kind === "notification") return `notification ${report.about}`;
  return report.kind === "command_transferred" ? "command_established" : report.kind;
}

function subjectOfCue(cue: Cue): string | undefined {
  const lead = cue.action === "say" && leadOf(cue.message.reports);
  return lead ? subjectOf(lead) : undefined;
}

/** The duties that can be marked. Those still open are not yet late; withdrawn ones never fell due. */
function dutiesOf({ seat, run }: Sheet): Duty[] {
  const duties = seat.duties.flatMap((duty) => {
    const call = maydayWith(run.options.profile, seat, duty);
    if (call) return [duty, call];
    return isOwnTrouble(seat, duty) ? [] : [duty];
  });
  return duties.filter(({ cue }) => cue.status === "met" || cue.status === "missed");
}

export function markDuties(sheet: Sheet, isTimed: boolean): void {
  const duties = dutiesOf(sheet);
  // Any words meet an acknowledgement, so it is the last to claim a transmission as its own.
  const isAside = ({ cue }: Duty): number => Number(subjectOfCue(cue) === "acknowledgement");
  for (const duty of duties.toSorted((a, b) => isAside(a) - isAside(b))) {
    const { cue } = duty;
    if (cue.action !== "say") {
      markDeed(sheet, duty, isTimed);
      continue;
    }
    markMessage(sheet, duty, cue, answersTo(sheet, duty, cue, duties), isTimed);
  }
}

/** The transmission that met a duty, then any others that added to it or put it right. */
function answersTo(sheet: Sheet, duty: Duty, cue: SayCue, duties: Duty[]): Spoken[] {
  const met = sheet.spoken.filter(({ transmission }) => transmission.id === cue.metBy);
  const [lead, subjects] = [subjectOfCue(cue), cue.message.reports.map(subjectOf)];
  if (!lead || lead === "acknowledgement") return met;
  const next = duties.find((other) => other.cue.id > cue.id && subjectOfCue(other.cue) === lead);
  const nextMs = next?.cue.openedAtMs;
  const untilMs = Math.min((duty.closedAtMs ?? 0) + GRACE_MS, nextMs ?? Number.POSITIVE_INFINITY);
  const parts = sheet.spoken.filter(({ transmission: { id, endMs, reach, reports } }) => {
    const gives = (subject: string): boolean =>
      subjects.includes(subject) &&
      endMs > cue.openedAtMs - (subject === lead ? 0 : GRACE_MS) &&
      !sheet.marked.has(`${id} ${subject}`);
    return (
      endMs <= untilMs &&
      !duties.some((other) => other.cue.metBy === id) &&
      reach.some((talkgroup) => cue.talkgroups.includes(talkgroup)) &&
      reports.map(subjectOf).some(gives)
    );
  });
  const earnedBy = (answers: Spoken[]): number =>
    marksOf(sheet, duty, cue, answers).filter(({ fact }) => fact.result === "earned").length;
  const kept: Spoken[] = met;
  for (const part of parts) {
    if (kept.length === 0 || earnedBy([...kept, part]) > earnedBy(kept)) kept.push(part);
  }
  return kept;
}

/** Later words add to earlier ones, or put them right. */
function merged(due: Report, answers: Spoken[]): Partial<Report> {
  const inOrder = answers.toSorted((a, b) => a.transmission.startMs - b.transmission.startMs);
  const reports = inOrder.flatMap(({ transmission }) => transmission.reports);
  const said = reports.filter((report) => subjectOf(report) === subjectOf(due));
  // Repeating what was heard is an acknowledgement too.
  const isEcho = due.kind === "acknowledgement" && said.length === 0;
  return Object.assign({}, ...(isEcho ? reports : said));
}

function marksOf(
  { run, seat }: Sheet,
  duty: Duty,
  cue: SayCue,
  answers: Spoken[],
): { due: Report; fact: Fact }[] {
  const setting = {
    profile: run.options.profile,
    signs: run.signs,
    parser: run.parser,
    truth: duty.truth,
    message: cue.message,
    to: answers[0]?.attempt.call.to,
    identified: answers.some(({ attempt }) => attempt.call.from === companyOf(seat.radio)),
  };
  return cue.message.reports.flatMap((due) =>
    factsOf(due, merged(due, answers), setting).map((fact) => ({ due, fact })),
  );
}

export function markMessage(
  sheet: Sheet,
  duty: Duty,
  cue: SayCue,
  answers: Spoken[],
  isTimed: boolean,
): Moment | undefined {
  const topic = topicOf(cue);
  const [first] = answers;
  if (!first && (topic.optional || sheet.run.nowMs < cue.dueAtMs)) return undefined;
  const moment = sheet.open(topic.title, cue.openedAtMs, answers, cue.text);
  for (const { due, fact } of marksOf(sheet, duty, cue, answers)) {
    const { skill, rule } = topicOfReport(due);
    moment.points.push(sheet.point(skill, rule, fact, ROUTINE.includes(due.kind) ? 1 : 2));
    for (const { transmission } of answers) {
      sheet.marked.add(`${transmission.id} ${subjectOf(due)}`);
    }
  }
  if (moment.points.length === 0) {
    const answered = { name: "Answered", result: resultOf(first !== undefined) };
    moment.points.push(sheet.point(topic.skill, topic.rule, answered));
  }
  // Being quick with nothing, or with something false, earns nothing.
  const earned = moment.points.filter(({ result }) => result === "earned").length;
  const isUsable = earned * 2 >= moment.points.length;
  if (isTimed && !topic.optional) {
    const atMs = isUsable ? first?.transmission.startMs : undefined;
    moment.points.push(timeliness(sheet, cue, topic, atMs));
  }
  for (const answer of answers) markManner(sheet, moment, answer, cue);
  return moment;
}

function markDeed(sheet: Sheet, { cue, closedAtMs }: Duty, isTimed: boolean): void {
  const topic = topicOf(cue);
  const isMet = cue.status === "met";
  const tones = sheet.seat.sent.filter(({ transmission }) => transmission.id === cue.metBy);
  const moment = sheet.open(topic.title, cue.openedAtMs, tones);
  const where = cue.action === "tone" ? cue.talkgroups.join(" and ") : undefined;
  const name =
    cue.action === "select"
      ? `Selector on ${cue.talkgroup}`
      : where
        ? `Sounded on ${where}`
        : "Done";
  moment.points.push(sheet.point(topic.skill, topic.rule, { name, result: resultOf(isMet) }, 2));
  if (!isTimed || cue.action === "select") return;
  const atMs = isMet ? (tones[0]?.transmission.startMs ?? closedAtMs) : undefined;
  moment.points.push(timeliness(sheet, cue, topic, atMs));
}

/** Only time in which the trainee could have talked counts against them. */
function timeliness(sheet: Sheet, cue: Cue, topic: Topic, atMs: number | undefined): Point {
  const { run, seat } = sheet;
  const { timer } = topic;
  const allowed = timer ? run.options.profile.timers[timer] : USUAL_SECONDS;
  const name = `Within ${allowed} s`;
  const weight = topic.skill === "mayday" ? 3 : 1;
  if (atMs === undefined) {
    return sheet.point("timeliness", topic.rule, { name, result: "missed" }, weight);
  }
  const kept = seat.signals.find(
    ({ atMs: signalMs, indication }) =>
      signalMs >= cue.openedAtMs &&
      (indication.tone === "busy" ||
        (indication.tone === "deny" && indication.reason !== "talkgroup_busy")),
  );
  const triedMs = Math.min(atMs, kept?.atMs ?? atMs);
  const busyMs = seat.heard.reduce(
    (sum, { startMs, endMs }) =>
      sum + Math.max(0, Math.min(endMs, triedMs) - Math.max(startMs, cue.openedAtMs)),
    0,
  );
  const seconds = Math.max(0, Math.round((triedMs - cue.openedAtMs - busyMs) / 1000));
  const mark = { name, result: resultOf(seconds <= allowed), detail: `${seconds} s of clear air` };
  return sheet.point("timeliness", topic.rule, mark, weight);
}
