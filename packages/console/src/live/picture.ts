// What a desk knows, folded from the stream's messages.
import {
  type Finding,
  type IncidentPatch,
  type IncidentView,
  incidentViewSchema,
  type LogLine,
  type StreamMessage,
} from "@fireground/model";
import { applyPatch } from "fast-json-patch";

type MessageOf<Type> = Extract<StreamMessage, { type: Type }>;

export type Picture = Omit<MessageOf<"snapshot">, "type">;

export const LINES_KEPT = 1000;
/** Long enough for the board to say that an emergency has just ended. */
const CLEARED_KEPT_MS = 600_000;

/** Throws if a change does not fit the picture. */
export function applyMessage(
  picture: Picture | undefined,
  message: StreamMessage,
): Picture | undefined {
  if (message.type === "snapshot") return { ...message, lines: inRadioOrder(message.lines) };
  if (!picture) return undefined;
  if (message.type === "change") return applyChange(picture, message);
  return { ...picture, now: message.now, servers: message.servers ?? picture.servers };
}

function applyChange(picture: Picture, change: MessageOf<"change">): Picture {
  const { state } = picture;
  const incidents = merged(state.incidents, [
    ...change.incidents,
    ...change.patches.map((patch) => patched(state.incidents, patch)),
  ]);
  const closed = new Set<string | null>(
    incidents.filter(({ status }) => status === "closed").map(({ id }) => id),
  );
  const isKept = ({ clearedAt, incident }: Finding): boolean =>
    clearedAt
      ? Date.parse(change.now) - Date.parse(clearedAt) < CLEARED_KEPT_MS
      : !closed.has(incident);
  const findings = merged(state.findings, change.findings).filter(isKept);
  return {
    ...picture,
    seq: change.seq,
    now: change.now,
    troubles: change.troubles ?? picture.troubles,
    lines:
      change.lines.length === 0
        ? picture.lines
        : trimmed(inRadioOrder(merged(picture.lines, change.lines)), findings),
    state: {
      ...state,
      incidents: incidents.filter(({ id }) => !closed.has(id)),
      talkgroups: merged(state.talkgroups, change.talkgroups),
      feeds: change.feeds ?? state.feeds,
      findings,
    },
  };
}

function patched(incidents: IncidentView[], { id, operations }: IncidentPatch): IncidentView {
  const copy = structuredClone(incidents.find((incident) => incident.id === id));
  return incidentViewSchema.parse(applyPatch(copy, operations, true).newDocument);
}

function merged<Item extends { id: string }>(known: Item[], changed: Item[]): Item[] {
  return [...new Map([...known, ...changed].map((item) => [item.id, item])).values()];
}

/** A recorder's calls can arrive out of order. Times from the engine are all UTC, so text order serves. */
function inRadioOrder(lines: LogLine[]): LogLine[] {
  return lines.toSorted((a, b) => Number(a.at > b.at) - Number(a.at < b.at));
}

/** The latest lines, and any older one that a finding rests on. */
function trimmed(lines: LogLine[], findings: Finding[]): LogLine[] {
  const evidence = new Set(findings.flatMap((finding) => finding.evidence));
  return lines.filter(({ id }, index) => index >= lines.length - LINES_KEPT || evidence.has(id));
}
