// A missed MAYDAY is judged from what went over the air, so being on the wrong talkgroup is no excuse.
import { companyOf, ECC } from "@fireground/model";
import { duration } from "@fireground/model/format";
import type { Transmission } from "../../happenings.ts";
import { type History, reportOf } from "../history.ts";
import { isOwnTrouble } from "../own-mayday.ts";
import { PATIENCE_MS } from "../playing.ts";
import type { Sheet } from "./sheet.ts";

interface Miss {
  atMs: number;
  reason: string;
}

/** Marks each MAYDAY that the seat failed to call or to act on, and gives a sentence for each. */
export function markMissedMaydays(sheet: Sheet): string[] {
  const misses = [...uncalled(sheet), ...unanswered(sheet)].filter(
    ({ atMs }) => atMs + PATIENCE_MS <= sheet.run.nowMs,
  );
  misses.sort((a, b) => a.atMs - b.atMs);
  return misses.map(({ atMs, reason }) => {
    const mark = { name: "Acted on within a minute", result: "missed", detail: reason } as const;
    const point = sheet.point("mayday", "mayday.unacknowledged", mark, 10);
    sheet.open("Missed MAYDAY", atMs).points.push(point);
    return `Missed MAYDAY at ${duration(atMs)}. ${reason}`;
  });
}

/** A trainee who was kept off the air by the system has not missed anything. */
function sentAfter({ seat }: Sheet, atMs: number): Transmission[] {
  const refusals = seat.signals.filter(
    ({ atMs: signalMs, indication }) =>
      signalMs >= atMs &&
      signalMs <= atMs + PATIENCE_MS &&
      indication.tone === "deny" &&
      indication.reason === "out_of_range",
  );
  const untilMs = atMs + PATIENCE_MS * (refusals.length > 0 ? 3 : 1);
  const sent = seat.sent.map(({ transmission }) => transmission);
  return sent.filter(({ startMs, endMs }) => endMs >= atMs && startMs <= untilMs);
}

function uncalled(sheet: Sheet): Miss[] {
  const { seat, run } = sheet;
  return seat.duties.flatMap((duty): Miss[] => {
    const { cue, truth } = duty;
    const atMs = cue.openedAtMs;
    if (isOwnTrouble(seat, duty)) {
      const calls = sentAfter(sheet, atMs).filter(({ reports }) => reportOf(reports, "mayday"));
      const isHeard = calls.some(({ heardBy }) => heardBy.length > 0);
      const reason = "You were in trouble and called no MAYDAY within a minute.";
      return cue.action === "button" && !isHeard ? [{ atMs, reason }] : [];
    }
    const unit = cue.action === "say" && reportOf(cue.message.reports, "mayday")?.unit;
    const isDown = truth.distress.some((each) => each.unit === unit && each.stage === "down");
    if (!unit || !isDown || cue.status !== "missed") return [];
    const reason = `A member of ${run.signs.spoken(unit)} was missing and you declared no MAYDAY.`;
    return [{ atMs, reason }];
  });
}

function unanswered(sheet: Sheet): Miss[] {
  const { seat, run } = sheet;
  const isMine = ({ call, truth }: History["maydays"][number]): boolean =>
    seat.radio === ECC
      ? call.heardBy.includes(ECC)
      : truth.commander === companyOf(seat.radio) && call.reach.includes(truth.talkgroup);
  const calls = run.playing.history.maydays.filter(
    (mayday) => mayday.call.radio !== seat.radio && isMine(mayday),
  );
  const firsts = calls.filter(
    ({ unit }, index) => calls.findIndex((c) => c.unit === unit) === index,
  );
  return firsts.flatMap(({ call, unit }): Miss[] => {
    const sent = sentAfter(sheet, call.endMs);
    const who = run.signs.spoken(unit);
    if (seat.radio === ECC) {
      const reason = `You sent no alarm, tone or word for the MAYDAY from ${who}.`;
      return hasActed(sheet, sent, call.endMs) ? [] : [{ atMs: call.endMs, reason }];
    }
    const isAnswered = sent.some((answer) => answers(answer, unit, call));
    const where = call.heardBy.includes(seat.radio)
      ? ""
      : ` Your radio was not receiving ${call.talkgroups[0]}.`;
    return isAnswered ? [] : [{ atMs: call.endMs, reason: `You did not answer ${who}.${where}` }];
  });
}

function answers(
  { reports, to, heardBy }: Transmission,
  unit: string,
  call: Transmission,
): boolean {
  if (!heardBy.includes(ECC) && !heardBy.includes(call.radio)) return false;
  if (to !== undefined && companyOf(to) === unit) return reports.length > 0;
  const readback = reportOf(reports, "mayday_readback");
  return readback !== undefined && (readback.unit ?? unit) === unit;
}

function hasActed({ run }: Sheet, sent: Transmission[], atMs: number): boolean {
  const sentAlarm = run.playing.history.events.some(
    ({ atMs: eventMs, event }) =>
      event.type === "dispatch" &&
      typeof event.alarm === "number" &&
      eventMs >= atMs &&
      eventMs <= atMs + PATIENCE_MS,
  );
  return (
    sentAlarm ||
    sent.some(
      ({ tone, reports }) =>
        tone === "alert" || reports.some(({ kind }) => kind.startsWith("mayday")),
    )
  );
}
