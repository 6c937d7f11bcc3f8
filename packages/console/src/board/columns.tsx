import type { IncidentView, LogLine, StateView } from "@fireground/model";
import type { ReactNode } from "react";
import { Boundary } from "../ui/boundary.tsx";
import { Empty } from "../ui/panel.tsx";
import { DueQueue } from "./due-queue.tsx";
import type { Emergency } from "./emergency/emergencies.ts";
import { EmergencyStack } from "./emergency/emergency-stack.tsx";
import { IncidentDetail } from "./incident/incident-detail.tsx";
import { IncidentList } from "./incident/incident-list.tsx";
import { queueOf } from "./queue.ts";
import { RadioLog } from "./radio-log.tsx";

interface ColumnsProps {
  state: StateView;
  lines: LogLine[];
  nowMs: number;
  incidents: IncidentView[];
  emergencies: Emergency[];
  selected?: IncidentView;
  onSelect(id: string): void;
}

export function Columns(props: ColumnsProps): ReactNode {
  const { state, lines, nowMs, incidents, emergencies, selected } = props;
  const queue = queueOf(state, nowMs);
  const notes = state.findings.filter(
    ({ severity, incident, withdrawn }) =>
      severity === "note" && incident === selected?.id && !withdrawn,
  );
  return (
    <div className="board-columns">
      <div className="board-main">
        <Boundary name="The incident list">
          <IncidentList {...props} due={queue.due} />
        </Boundary>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <div className="board-stage" tabIndex={0}>
          <EmergencyStack {...props} />
          {selected && (
            <Boundary key={selected.id} name="This incident">
              <IncidentDetail incident={selected} notes={notes} nowMs={nowMs} />
            </Boundary>
          )}
          {!selected && emergencies.length === 0 && (
            <div className="board-quiet">
              <Empty title="No open incidents">
                One opens here when a dispatch or an arrival is heard. A MAYDAY or an emergency
                button is raised even without one.
              </Empty>
            </div>
          )}
        </div>
      </div>
      <div className="board-side">
        <Boundary name="What is due">
          <DueQueue queue={queue} incidents={incidents} nowMs={nowMs} />
        </Boundary>
        <Boundary name="The radio log">
          <RadioLog lines={lines} selected={selected} />
        </Boundary>
      </div>
    </div>
  );
}
