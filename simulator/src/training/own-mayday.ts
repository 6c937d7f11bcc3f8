// A trainee's own MAYDAY is due from the moment of trouble, whether or not the button comes first.
import type { Profile, ReportOf } from "@fireground/model";
import { callSigns } from "@fireground/model";
import type { DistressTruth, IncidentTruth } from "../incidents/truth.ts";
import { whereabouts } from "../speech/vocabulary.ts";
import { Wording } from "../speech/wording.ts";
import { crewOf, type Duty, type SeatHistory } from "./history.ts";

export function distressOf(truth: IncidentTruth, radio: string): DistressTruth | undefined {
  return truth.distress.find((each) => each.radio === radio && each.stage !== "rescued");
}

/** Whether the duty is the button or the call of the seat's own MAYDAY. */
export function isOwnTrouble({ radio }: SeatHistory, { cue, truth }: Duty): boolean {
  const calls = cue.action === "say" && cue.message.reports[0]?.kind === "mayday";
  return (calls || cue.action === "button") && distressOf(truth, radio) !== undefined;
}

/** The call that goes with a button that is due. Undefined for any other duty. */
export function maydayWith(profile: Profile, seat: SeatHistory, duty: Duty): Duty | undefined {
  const { cue, truth } = duty;
  const distress = cue.action === "button" && distressOf(truth, seat.radio);
  if (!distress) return undefined;
  const { unit, what, floor, side, airPsi } = distress;
  const lunar = profile.conventions.maydayContent === "lunar" && {
    task: crewOf(truth, unit)?.task,
    air: `I have ${Math.round(airPsi / 100) * 100} psi`,
    needs: "I need the RIC",
  };
  const who = `${callSigns(profile).spoken(unit)} officer`;
  const where = whereabouts(floor, side);
  const report: ReportOf<"mayday"> = { kind: "mayday", unit, who, what, where, floor, side };
  const message = { reports: [{ ...report, ...lunar }] };
  const { text } = new Wording(profile).of(seat.radio, message);
  const call = { action: "say", message, text, talkgroups: [truth.talkgroup] } as const;
  return { truth, cue: { ...cue, ...call, status: "missed" }, closedAtMs: cue.dueAtMs };
}
