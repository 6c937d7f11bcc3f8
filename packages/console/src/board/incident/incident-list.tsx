import "./incident-list.css";
import type { Finding, IncidentView } from "@fireground/model";
import { elapsed, joined, words } from "@fireground/model/format";
import { Check, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Empty, Panel } from "../../ui/panel.tsx";
import { SeverityTag } from "../../ui/severity.tsx";
import { UnconfirmedTag } from "../claims/claim-list.tsx";
import { unconfirmedOn } from "../claims/unconfirmed.ts";
import { useBoard } from "../context.ts";
import type { Emergency } from "../emergency/emergencies.ts";
import { callTypeName, incidentName, staffingText, statusName } from "../headings.ts";

interface IncidentListProps {
  incidents: IncidentView[];
  emergencies: Emergency[];
  due: Finding[];
  selected?: IncidentView;
  onSelect(id: string): void;
  nowMs: number;
}

export function IncidentList(props: IncidentListProps): ReactNode {
  const { incidents, emergencies, due, selected, onSelect, nowMs } = props;
  const { act, open } = useBoard();
  const tools = act && (
    <button type="button" className="button small quiet" onClick={() => open({ kind: "dispatch" })}>
      <Plus /> Dispatch <kbd aria-hidden>D</kbd>
    </button>
  );
  return (
    <Panel title="Incidents" count={incidents.length} tools={tools} className="incident-list">
      {incidents.length === 0 ? (
        <Empty title="None open" />
      ) : (
        <ul>
          {incidents.map((incident) => (
            <li key={incident.id}>
              <IncidentCard
                incident={incident}
                emergency={emergencies.find(({ lead }) => lead.incident === incident.id)}
                due={due.filter((finding) => finding.incident === incident.id)}
                selected={incident === selected}
                onSelect={onSelect}
                nowMs={nowMs}
              />
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}

const SHORT_NAMES: Partial<Record<IncidentView["benchmarks"][number], string>> = {
  working_incident: "Working",
  water_supply: "Supply",
  water_on_fire: "Water on",
  primary_negative: "Primary",
  secondary_negative: "Secondary",
  utilities_controlled: "Utilities",
};

interface IncidentCardProps extends Pick<IncidentListProps, "due" | "onSelect" | "nowMs"> {
  incident: IncidentView;
  emergency?: Emergency;
  selected: boolean;
}

function IncidentCard(props: IncidentCardProps): ReactNode {
  const { incident, emergency, due, selected, onSelect, nowMs } = props;
  const { benchmarks, commander, personnelInside, strategy } = incident;
  const unconfirmed = unconfirmedOn(incident).length;
  return (
    <button
      type="button"
      className={`incident-card ${emergency ? "in-emergency" : ""}`}
      aria-current={selected}
      onClick={() => onSelect(incident.id)}
    >
      <span className="incident-card-title">
        <b>{incidentName(incident)}</b>
        {emergency && <SeverityTag severity="emergency">{emergency.title}</SeverityTag>}
        {(["warning", "prompt"] as const).map((severity) => {
          const count = due.filter((finding) => finding.severity === severity).length;
          return (
            count > 0 &&
            !emergency && (
              <SeverityTag key={severity} severity={severity}>
                {count}
              </SeverityTag>
            )
          );
        })}
      </span>
      <span className="incident-card-clock">{elapsed(incident.openedAt, nowMs)}</span>
      <span className="incident-card-line">
        {joined([
          incident.talkgroup,
          callTypeName(incident),
          commander && `IC ${commander}`,
          strategy && words(strategy),
        ])}
      </span>
      <span className="incident-card-inside">
        {personnelInside > 0 && (
          <>
            <b>{personnelInside}</b> inside
          </>
        )}
      </span>
      <span className="incident-card-line">
        Staffing {staffingText(incident)} · {statusName(incident)}
      </span>
      {unconfirmed > 0 && (
        <span className="incident-card-line">
          <UnconfirmedTag count={unconfirmed} />
        </span>
      )}
      {benchmarks.length > 0 && (
        <span className="incident-card-benchmarks">
          {benchmarks.map((name) => (
            <span key={name} title={words(name)}>
              <Check /> {SHORT_NAMES[name] ?? words(name)}
            </span>
          ))}
        </span>
      )}
    </button>
  );
}
