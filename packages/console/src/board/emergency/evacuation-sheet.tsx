import type { EvacuationView, IncidentView } from "@fireground/model";
import { joined } from "@fireground/model/format";
import type { ReactNode } from "react";
import { ClaimList } from "../claims/claim-list.tsx";
import { claimsOfEvacuation } from "../claims/unconfirmed.ts";
import { parSince } from "../incident/par-board.tsx";
import { Fact, Step } from "./worksheet.tsx";

interface EvacuationSheetProps {
  evacuation: EvacuationView;
  incident: IncidentView;
}

/** The worksheet for an evacuation or a tactical withdrawal. */
export function EvacuationSheet({ evacuation, incident }: EvacuationSheetProps): ReactNode {
  const { crews, kind, orderedAt } = evacuation;
  const inside = crews.filter(({ outAt }) => !outAt).map(({ unit }) => unit);
  const out = crews.filter(({ outAt }) => outAt).map(({ unit }) => unit);
  const lastOutAt = [orderedAt, ...crews.map(({ outAt }) => outAt ?? "")].sort().at(-1);
  return (
    <>
      <dl className="facts large">
        <Fact name="Not yet reported out">{inside.join(", ") || "None"}</Fact>
        <Fact name="Reported out">{out.join(", ") || "None"}</Fact>
        <Fact name="People counted inside">{String(incident.personnelInside)}</Fact>
      </dl>
      {/* A withdrawal's sheet stands just over the crews, which show their own. */}
      {kind === "evacuation" && <ClaimList claims={claimsOfEvacuation(incident)} />}
      <ol className="steps" aria-label={`Worksheet for the ${kind}`}>
        <Step name={joined(["Ordered", evacuation.orderedBy], " by ")} at={orderedAt} />
        <Step name="Tone" at={evacuation.toneAt} />
        <Step
          name="Crews out"
          at={inside.length === 0 ? lastOutAt : null}
          progress={`${out.length} of ${crews.length}`}
        />
        <Step name="PAR complete" {...parSince(incident, orderedAt)} />
        <Step name={kind === "evacuation" ? "All-clear" : "New strategy"} at={evacuation.endedAt} />
      </ol>
    </>
  );
}
