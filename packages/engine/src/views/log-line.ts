import type { FiregroundEvent, LogLine } from "@fireground/model";
import type { Call } from "../signals.ts";
import { iso } from "../time.ts";

const ACTIONS = {
  acknowledge: "Acknowledged",
  tick_off: "Ticked off",
  shelve: "Shelved",
  unshelve: "Unshelved",
  false_alarm: "False alarm",
};

const CHANGES = { update: "Update", re_alert: "Re-alert" };

function describe(event: FiregroundEvent, subject: string | undefined): string {
  switch (event.type) {
    case "voice":
      return event.text ?? "";
    case "dispatch": {
      const alarm =
        event.alarm === "rid" ? "RID" : event.alarm && event.alarm > 1 && `alarm ${event.alarm}`;
      const what = [event.callType, alarm, event.box && `box ${event.box}`, event.address];
      const parts = [
        event.change && CHANGES[event.change],
        what.filter(Boolean).join(", "),
        event.units.join(" "),
      ];
      return parts.filter(Boolean).join(": ");
    }
    case "incident_closed":
      return subject ? `Closed in CAD, but kept open here: ${subject}` : "Closed in CAD";
    case "emergency_button":
      return "Emergency button";
    case "emergency_reset":
      return "Emergency button reset";
    case "mdt":
      if (event.fromCad) return `CAD shows ${subject ?? event.status}`;
      return `MDT ${event.status} (${subject ?? "unknown code"})${event.staffing === undefined ? "" : ` with ${event.staffing}`}`;
    case "tone":
      return `${event.tone[0]?.toUpperCase()}${event.tone.slice(1)} tone`;
    case "patch":
      return `Patch ${event.active === false ? "dropped" : "made"}: ${event.talkgroups.join(", ")}`;
    case "feed_status":
      return `Feed ${event.source} is ${event.status}${event.detail ? `: ${event.detail}` : ""}`;
    case "finding_action":
      return `${ACTIONS[event.action]}: ${subject}`;
    case "claim_action":
      if (subject === undefined) return "A claim was ruled on after it had been settled";
      return `${event.action === "confirm" ? "Confirmed" : "Dismissed"}: ${subject}`;
    case "move_unit":
      return `${event.unit} moved to ${event.incident}`;
    case "merge":
      return `${event.incident} ${subject ?? "merged"} into ${event.into}`;
    case "split":
      return `${event.units.join(", ")} split from ${event.incident}`;
    case "correction":
      return `Correction of ${event.target} logged; that call is too old to change the live state`;
    case "on_air":
    case "clock":
      return "";
  }
}

/** `subject` names what an event refers to only by code or id. */
export function logLine(
  event: FiregroundEvent,
  call: Call,
  incident: string | null,
  subject?: string,
): LogLine {
  const line: LogLine = {
    id: call.id ?? "",
    at: iso(call.atMs),
    type: event.type,
    incident,
    talkgroup: call.talkgroup ?? null,
    from: call.from ?? null,
    to: call.to ?? null,
    text: describe(event, subject),
    reports: [],
  };
  if (call.radioId !== undefined) line.radioId = call.radioId;
  if (event.user !== undefined) line.user = event.user;
  if (event.type !== "voice") return line;
  if (event.durationMs !== undefined) line.durationMs = event.durationMs;
  if (event.audio !== undefined) line.audio = event.audio;
  if (event.audioOffsetMs !== undefined) line.audioOffsetMs = event.audioOffsetMs;
  if (event.emergency) line.emergency = true;
  if (event.untranscribed !== undefined) line.untranscribed = event.untranscribed;
  if (event.cutOff !== undefined) line.cutOff = event.cutOff;
  return line;
}
