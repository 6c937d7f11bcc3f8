import "./due-queue.css";
import type { Finding, IncidentView } from "@fireground/model";
import { countdown, joined } from "@fireground/model/format";
import type { ReactNode } from "react";
import { Empty, Panel } from "../ui/panel.tsx";
import { FindingRow } from "./finding-row.tsx";
import { incidentName } from "./headings.ts";
import type { Queue } from "./queue.ts";

const COMING_SHOWN = 4;

interface DueQueueProps {
  queue: Queue;
  incidents: IncidentView[];
  nowMs: number;
}

export function DueQueue({ queue, incidents, nowMs }: DueQueueProps): ReactNode {
  const { due, shelved, coming } = queue;
  const rows = (findings: Finding[]): ReactNode => (
    <ul>
      {findings.map((finding) => (
        <FindingRow key={finding.id} finding={finding} incidents={incidents} nowMs={nowMs} />
      ))}
    </ul>
  );
  return (
    <Panel
      title="Due now"
      count={due.length}
      className="due-queue"
      footer={<Coming coming={coming} nowMs={nowMs} />}
    >
      {due.length > 0 ? rows(due) : <Empty title="Nothing is due" />}
      {shelved.length > 0 && (
        <details>
          <summary className="due-section">Shelved ({shelved.length})</summary>
          {rows(shelved)}
        </details>
      )}
    </Panel>
  );
}

function Coming({ coming, nowMs }: { coming: Queue["coming"]; nowMs: number }): ReactNode {
  if (coming.length === 0) return null;
  return (
    <div className="due-section due-coming">
      <h3 className="label">Coming up</h3>
      <ul className="coming">
        {coming.slice(0, COMING_SHOWN).map(({ incident, rule, unit, at, label }) => (
          <li key={`${incident.id} ${rule} ${unit} ${at}`}>
            <span>{joined([label, unit])}</span>
            <span className="faint">{incidentName(incident)}</span>
            <b>in {countdown(at, nowMs)}</b>
          </li>
        ))}
      </ul>
    </div>
  );
}
