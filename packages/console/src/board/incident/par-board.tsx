import type { IncidentView, ParView } from "@fireground/model";
import { clockTime, elapsed, joined, placeName } from "@fireground/model/format";
import { Check, Ellipsis, type LucideIcon, Radio, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { UnconfirmedTag } from "../claims/claim-list.tsx";
import { claimsOfCrew } from "../claims/unconfirmed.ts";
import { useBoard } from "../context.ts";
import { Part } from "./part.tsx";

type Crew = ParView["crews"][number];

const STATUSES: Record<Crew["status"], { Icon: LucideIcon; name: string }> = {
  waiting: { Icon: Ellipsis, name: "Waiting" },
  called: { Icon: Radio, name: "Called" },
  accounted: { Icon: Check, name: "PAR" },
  mismatch: { Icon: TriangleAlert, name: "Count differs" },
  no_answer: { Icon: TriangleAlert, name: "No answer" },
};

/** A complete PAR leaves the board after this long; one that is not complete stays. */
const COMPLETE_SHOWN_MS = 180_000;

function tally({ crews }: ParView): string {
  return `${crews.filter(({ status }) => status === "accounted").length} of ${crews.length} crews`;
}

/** How the latest PAR since a time stands, for a worksheet. */
export function parSince(
  incident: IncidentView,
  since: string,
): { at: string | null; progress?: string } {
  const par = incident.pars.findLast(({ startedAt }) => Date.parse(startedAt) >= Date.parse(since));
  return { at: par?.complete ? par.endedAt : null, progress: par && tally(par) };
}

export function ParBoard({
  incident,
  nowMs,
}: {
  incident: IncidentView;
  nowMs: number;
}): ReactNode {
  const { timeZone } = useBoard();
  const par = incident.pars.at(-1);
  if (!par) return null;
  const { complete, endedAt, startedAt } = par;
  if (complete && endedAt && nowMs - Date.parse(endedAt) > COMPLETE_SHOWN_MS) return null;
  const timing = endedAt
    ? `${complete ? "complete" : "ended incomplete"} at ${clockTime(endedAt, timeZone)}`
    : `running ${elapsed(startedAt, nowMs)}`;
  return (
    <Part title="PAR" summary={joined([`${tally(par)} accounted for`, timing])}>
      <ul className="par-board">
        {par.crews.map((crew) => {
          const { Icon, name } = STATUSES[crew.status];
          const claim = claimsOfCrew(incident, crew.unit).at(-1);
          return (
            <li key={crew.unit} className={crew.status}>
              <b>{crew.unit}</b>
              <b>
                {crew.reported ?? "–"} of {crew.expected}
              </b>
              <span>
                <Icon /> {joined([name, crew.answeredAt && placeName(crew)])}
              </span>
              {claim && crew.status !== "accounted" && (
                <span>
                  <UnconfirmedTag /> <q>{claim.text}</q>
                </span>
              )}
            </li>
          );
        })}
      </ul>
    </Part>
  );
}
