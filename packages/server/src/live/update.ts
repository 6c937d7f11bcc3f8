import {
  changedIncidents,
  changedTalkgroups,
  type Engine,
  linesOf,
  type Step,
} from "@fireground/engine";
import type { Finding, LogLine, StreamMessage } from "@fireground/model";
import {
  buffer,
  catchError,
  filter,
  map,
  type Observable,
  share,
  startWith,
  switchMap,
  take,
} from "rxjs";
import type { Troubles } from "./troubles.ts";

/** What some events changed: whole records that replace those with the same id. */
export type Update = Omit<
  Extract<StreamMessage, { type: "change" }>,
  "type" | "seq" | "now" | "patches"
>;

export const NO_UPDATE: Update = { incidents: [], talkgroups: [], findings: [], lines: [] };

function latest<Item extends { id: string }>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [item.id, item])).values()];
}

const findingsOf = (steps: Step[]): Finding[] => latest(steps.flatMap((step) => step.findings));
const linesIn = (steps: Step[]): LogLine[] => latest(steps.flatMap(linesOf));

export const isOpenEmergency = ({ severity, clearedAt }: Finding): boolean =>
  severity === "emergency" && clearedAt === null;

/** The open emergencies that the steps raised or changed, with the lines that they rest on. */
function alarmsOf(steps: Step[]): Update {
  const findings = findingsOf(steps).filter(isOpenEmergency);
  const cited = new Set(findings.flatMap(({ evidence }) => evidence));
  return { ...NO_UPDATE, findings, lines: linesIn(steps).filter(({ id }) => cited.has(id)) };
}

/** All but the alarms. The engine must still be as the steps left it. */
function restOf(steps: Step[], alarms: Update, engine: Engine): Update {
  return {
    incidents: latest(changedIncidents(steps, engine)),
    talkgroups: changedTalkgroups(steps, engine),
    findings: findingsOf(steps).filter((finding) => !alarms.findings.includes(finding)),
    lines: linesIn(steps).filter((line) => !alarms.lines.includes(line)),
    ...(steps.some((step) => step.event.type === "feed_status") && { feeds: engine.feeds() }),
  };
}

/**
 * The steps as the desks and the brokers are told them: each round's alarms, and after its flush the
 * rest. If the server dies in between, the feed has no receipt and sends the alarm again.
 */
export function updatesOf(
  { steps$, engine }: { steps$: Observable<Step>; engine: Engine },
  { applied$, flushed$ }: { applied$: Observable<void>; flushed$: Observable<void> },
  troubles: Troubles,
): Observable<Update> {
  return steps$.pipe(
    buffer(applied$),
    filter((steps) => steps.length > 0),
    switchMap((steps) => {
      const alarms = alarmsOf(steps);
      const rest$ = flushed$.pipe(
        take(1),
        map(() => restOf(steps, alarms, engine)),
      );
      return alarms.findings.length > 0 ? rest$.pipe(startWith(alarms)) : rest$;
    }),
    catchError((error, again$) => {
      troubles.missedChange("the desks and MQTT", error);
      return again$;
    }),
    share(),
  );
}
