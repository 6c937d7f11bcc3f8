import type { Finding, IncidentView } from "@fireground/model";
import { elapsed, joined, placeName, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { ClaimList } from "../claims/claim-list.tsx";
import { unconfirmedOn } from "../claims/unconfirmed.ts";
import { Fact } from "./worksheet.tsx";

interface ButtonSheetProps {
  finding: Finding;
  incident?: IncidentView;
  nowMs: number;
}

/** A button says nothing, so this shows what was last known of the radio's crew. */
export function ButtonSheet({ finding, incident, nowMs }: ButtonSheetProps): ReactNode {
  const unit = incident?.units.find(({ id }) => id === finding.unit);
  if (!incident || !unit) return null;
  return (
    <>
      <dl className="facts large">
        <Fact name="Crew">
          {joined([
            unit.inside > 0 ? `${unit.inside} inside` : words(unit.status),
            unit.task && words(unit.task),
          ])}
        </Fact>
        <Fact name="Last known">{placeName(unit)}</Fact>
        <Fact name="Last heard">
          {unit.lastHeardAt && `${elapsed(unit.lastHeardAt, nowMs)} ago`}
        </Fact>
      </dl>
      <ClaimList
        claims={unconfirmedOn(incident).filter(
          (claim) => claim.kind === "button" && claim.unit === unit.id,
        )}
      />
    </>
  );
}
