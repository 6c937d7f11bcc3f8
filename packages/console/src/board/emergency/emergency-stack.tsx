import "./emergency.css";
import type { LogLine, StateView } from "@fireground/model";
import { clockTime, joined } from "@fireground/model/format";
import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Boundary } from "../../ui/boundary.tsx";
import { useBoard } from "../context.ts";
import { endingOf, whereabouts } from "../headings.ts";
import { type Emergency, emergencyTitle, headline, justCleared, memberOf } from "./emergencies.ts";
import { EmergencyCard } from "./emergency-card.tsx";

interface EmergencyStackProps {
  emergencies: Emergency[];
  state: StateView;
  lines: LogLine[];
  nowMs: number;
}

export function EmergencyStack(props: EmergencyStackProps): ReactNode {
  const { emergencies, state, lines, nowMs } = props;
  const { timeZone, open } = useBoard();
  return (
    <div className={`emergency-stack ${emergencies.length > 1 ? "several" : ""}`}>
      {emergencies.map((emergency, index) => (
        <Boundary key={emergency.lead.id} name={headline(emergency)}>
          <EmergencyCard
            emergency={emergency}
            incidents={state.incidents}
            lines={lines}
            nowMs={nowMs}
            first={index === 0}
          />
        </Boundary>
      ))}
      {justCleared(state, nowMs).map((finding) => (
        <button
          key={finding.id}
          type="button"
          className="emergency-cleared"
          onClick={() => open({ kind: "finding", finding })}
        >
          <CircleCheck />
          <b>
            {joined([emergencyTitle(finding), finding.unit, memberOf(finding, state)], " ")}{" "}
            {endingOf(finding)} at {clockTime(finding.clearedAt, timeZone)}
          </b>
          <span className="soft">{whereabouts(finding, state.incidents)}</span>
        </button>
      ))}
    </div>
  );
}
