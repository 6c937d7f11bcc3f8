import { CAUTION_CAVEAT, type IncidentView } from "@fireground/model";
import { elapsed, joined, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { Fact } from "../emergency/worksheet.tsx";
import { Part } from "./part.tsx";

interface CrewCautionsProps {
  incident: IncidentView;
  nowMs: number;
}

/** What each crew has said of its conditions. It has no colour and no sound: it is no alarm. */
export function CrewCautions({ incident, nowMs }: CrewCautionsProps): ReactNode {
  const crews = incident.units.filter(({ cautions }) => cautions?.length);
  if (crews.length === 0) return null;
  return (
    <Part title="Cautions">
      <dl className="scene-facts">
        {crews.map(({ id, cautions = [] }) => (
          <Fact key={id} name={id}>
            {joined(
              cautions.map(({ caution, at }) => `${words(caution)} ${elapsed(at, nowMs)} ago`),
            )}
          </Fact>
        ))}
      </dl>
      <p className="faint">{CAUTION_CAVEAT}.</p>
    </Part>
  );
}
