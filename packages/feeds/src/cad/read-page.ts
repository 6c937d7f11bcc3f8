// Finds the layout that fits a message, and takes from it the few fields that a layout can name.
import { type Alarm, alarmSchema, LIMITS, type UnitStatus } from "@fireground/model";
import type { CadField } from "@fireground/model/cad";
import type { Layout } from "./layouts.ts";
import { CAD_LIMITS } from "./limits.ts";
import type { Message } from "./message.ts";
import { delimitedFields, labelledFields, type Written } from "./text-fields.ts";
import { DamagedPage, isDocument, nodesAt, type TreeNode, textsAt, treeOf } from "./tree.ts";
import { callTypeOf, INCIDENT_NUMBER, instantOf, placeOf, stampOf, unitsIn } from "./values.ts";

/** A unit's dispatch or a later status, with its time if the page gives one. */
export interface UnitStep {
  unit: string;
  status: UnitStatus;
  atMs?: number;
}

export interface CadPage {
  layout: string;
  /** What the page does to its call. `other_agency` and `do_not_respond` alert nobody. */
  kind: "dispatch" | "re_alert" | "do_not_respond" | "closing" | "other_agency";
  incident?: string;
  /** The CAD's own key, which holds while the incident number may change. */
  callId?: string;
  callType?: string;
  address?: string;
  box?: string;
  talkgroup?: string;
  alarm?: Alarm;
  /** The time printed on it, which is often the call's rather than this page's. */
  writtenMs?: number;
  mailedMs?: number;
  steps: UnitStep[];
  written: Written;
  /** Fields that held something else than they should, and are left out. */
  faults: CadField[];
}

/** `reason` never quotes the page. */
export type PageReading =
  { page: CadPage; reason?: undefined } | { page?: undefined; reason: string };

export interface PageContext {
  layouts: Layout[];
  timezone: string;
  /** A time near the page's, for one that has no date and is no mail. */
  nearMs?: number;
}

interface Body {
  subject: string;
  text: string;
  tree(): TreeNode;
}

type Instant = (written: string) => number | undefined;

/** The profile's own layouts come first; then the one that reads the most. */
export function readPage(message: Message, context: PageContext): PageReading {
  const { subject, mailedMs } = message;
  const instant: Instant = (written) => {
    const stamp = stampOf(written);
    return stamp && instantOf(stamp, context.timezone, mailedMs ?? context.nearMs);
  };
  let best: { page: CadPage; score: number } | undefined;
  let nearest = {
    reason: message.bodies.some(Boolean) ? "no layout fits it" : "it is empty",
    score: 1,
  };
  for (const text of message.bodies) {
    let tree: TreeNode | undefined;
    const body = { subject, text, tree: (): TreeNode => (tree ??= treeOf(text)) };
    try {
      for (const layout of context.layouts) {
        const page = pageBy(layout, body, instant);
        if (!page) continue;
        const found = Object.values(page.written).filter(Boolean).length - 2 * page.faults.length;
        const lack = lackOf(page);
        const score = found + (lack ? 0 : (layout.isOwn ? 200 : 0) + (layout.closing ? 100 : 0));
        if (!lack && score > (best?.score ?? 0)) best = { page: { ...page, mailedMs }, score };
        if (lack && score > nearest.score)
          nearest = { reason: `as ${layout.name}, ${lack}`, score };
      }
    } catch (error) {
      if (!(error instanceof DamagedPage)) throw error;
      nearest = { reason: error.message, score: Infinity };
    }
  }
  return best ? { page: best.page } : { reason: nearest.reason };
}

/** Why this cannot be taken for a page. In a wrong layout, a name could pass for the address. */
function lackOf(page: CadPage): string | undefined {
  const { kind, faults, written } = page;
  const sound = (["incident", "time"] as const).filter(
    (field) => written[field] && !faults.includes(field),
  );
  if (faults.length > sound.length) return `what stands for the ${faults.join(" and ")} is not one`;
  const isNamed = page.incident ?? page.callId ?? page.address;
  if (!isNamed) return "it has neither an incident number nor an address";
  if (kind === "closing" || kind === "other_agency" || page.callType) return undefined;
  return page.steps.length > 0 ? undefined : "it has no call type";
}

function pageBy(layout: Layout, body: Body, instant: Instant): CadPage | undefined {
  const holds = (text: string, words = ""): boolean =>
    text.toUpperCase().includes(words.toUpperCase());
  if (isDocument(body.text) !== (layout.paths !== undefined)) return undefined;
  if (!holds(body.subject, layout.subject)) return undefined;
  if (!layout.contains.every((words) => holds(body.text, words))) return undefined;
  const written = fieldsBy(layout, body);
  if (!written) return undefined;
  if (layout.incidentIn) written.incident ||= numberIn(body[layout.incidentIn]);

  const name = (field: CadField): string | undefined =>
    written[field]?.slice(0, LIMITS.nameChars) || undefined;
  const time = written.time && `${written.date ?? ""} ${written.time}`.trim();
  const incident = incidentOf(written.incident, layout);
  const faults: CadField[] = [];
  if (time && !stampOf(time)) faults.push("time");
  if (written.incident && !incident) faults.push("incident");
  const place = placeOf(written.address ?? "");
  const alerted = unitsIn(written.units ?? "", layout).map(
    (unit): UnitStep => ({ unit, status: "dispatched" }),
  );
  return {
    layout: layout.name,
    kind: kindOf(layout, body, written),
    incident,
    callId: name("call_id"),
    callType: written.call_type ? callTypeOf(written.call_type, layout) : undefined,
    address: place.address,
    box: place.box ?? name("box"),
    talkgroup: name("talkgroup"),
    alarm: alarmSchema.safeParse(Number.parseInt(written.alarm ?? "", 10)).data,
    writtenMs: time ? instant(time) : undefined,
    steps: [...alerted.slice(0, LIMITS.unitsPerEvent), ...unitSteps(layout, body, instant)],
    written,
    faults,
  };
}

function fieldsBy(layout: Layout, body: Body): Written | undefined {
  if (layout.paths) {
    const entries = Object.entries(layout.paths).map(([field, paths]) => {
      const texts = textsAt(body.tree(), paths);
      return [field, (field === "units" ? texts.join(",") : texts[0])?.replace(/\s+/g, " ")];
    });
    return Object.fromEntries(entries);
  }
  const marks = [...layout.reAlert, ...layout.doNotRespond];
  const text = linesOf(body)
    .filter((line) => !isAmong(line, marks))
    .join("\n");
  return layout.delimited ? delimitedFields(text, layout.delimited) : labelledFields(text, layout);
}

const linesOf = ({ text }: Body): string[] => text.slice(0, CAD_LIMITS.textChars).split("\n");

function isAmong(text: string | undefined, marks: string[]): boolean {
  return marks.some((mark) => mark.toUpperCase() === text?.trim().toUpperCase());
}

function kindOf(layout: Layout, body: Body, { status }: Written): CadPage["kind"] {
  const isMarked = (marks: string[]): boolean =>
    [body.subject, ...linesOf(body)].some((line) => isAmong(line, marks));
  if (layout.paths && layout.only && nodesAt(body.tree(), layout.only).length === 0)
    return "other_agency";
  if (layout.closing || isAmong(status, layout.closedWhen)) return "closing";
  if (isMarked(layout.doNotRespond)) return "do_not_respond";
  return isMarked(layout.reAlert) ? "re_alert" : "dispatch";
}

/** A date or a telephone number has enough digits to pass for an incident number. */
function numberIn(text: string): string | undefined {
  const numbers = text
    .slice(0, CAD_LIMITS.textChars)
    .match(new RegExp(`\\b${INCIDENT_NUMBER.source}\\b`, "gi"));
  return numbers?.find(
    (number) => !/^(?:\d{1,4}-\d{1,3}-\d{1,4}|\d{3}-\d{4}|\d{10})$/.test(number),
  );
}

function incidentOf(written = "", { incidentPrefix = "" }: Layout): string | undefined {
  const number = written.replace(/^# ?/, "").toUpperCase();
  if (!/^[\w.-]{1,60}$/.test(number) || !/\d/.test(number)) return undefined;
  return number.startsWith(incidentPrefix.toUpperCase())
    ? number.slice(incidentPrefix.length)
    : number;
}

function unitSteps(layout: Layout, body: Body, instant: Instant): UnitStep[] {
  const { unitTimes } = layout;
  if (!unitTimes || !layout.paths) return [];
  const records = nodesAt(body.tree(), unitTimes.each).slice(0, LIMITS.unitsPerEvent);
  return records.flatMap((record) => {
    const [unit] = unitsIn(textsAt(record, unitTimes.unit)[0] ?? "", layout);
    if (!unit) return [];
    const steps = new Map<UnitStatus, number | undefined>([["dispatched", undefined]]);
    const present = textsAt(record, unitTimes.status);
    for (const [word, status] of Object.entries(unitTimes.statuses)) {
      if (isAmong(word, present)) steps.set(status, undefined);
    }
    for (const [status, paths] of Object.entries(unitTimes.times)) {
      const atMs = instant(textsAt(record, paths)[0] ?? "");
      if (atMs !== undefined) steps.set(status as UnitStatus, atMs);
    }
    return [...steps].map(([status, atMs]) => ({ unit, status, atMs }));
  });
}
