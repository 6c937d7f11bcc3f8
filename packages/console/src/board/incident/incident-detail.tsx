import "./incident-detail.css";
import type { Finding, IncidentView } from "@fireground/model";
import { clockTime, elapsed, joined, words } from "@fireground/model/format";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { ClaimList } from "../claims/claim-list.tsx";
import { unconfirmedOn } from "../claims/unconfirmed.ts";
import { useBoard } from "../context.ts";
import { EvacuationSheet } from "../emergency/evacuation-sheet.tsx";
import { Fact } from "../emergency/worksheet.tsx";
import { callTypeName, incidentName, staffingText, statusName } from "../headings.ts";
import { CrewCautions } from "./crew-cautions.tsx";
import { CrewMap } from "./crew-map.tsx";
import { ParBoard } from "./par-board.tsx";
import { Part } from "./part.tsx";
import { SceneFacts } from "./scene-facts.tsx";
import { EntryControl, UnitTable } from "./unit-table.tsx";

interface IncidentDetailProps {
  incident: IncidentView;
  notes: Finding[];
  nowMs: number;
}

export function IncidentDetail({ incident, notes, nowMs }: IncidentDetailProps): ReactNode {
  const { commander, commandName, strategy, untranscribed } = incident;
  const withdrawal = incident.evacuations.findLast(
    ({ kind, endedAt }) => kind === "withdrawal" && !endedAt,
  );
  const isInside = (unit: string | null): boolean =>
    incident.units.some(({ id, inside }) => id === unit && inside > 0);
  return (
    <section className="incident-detail" aria-label="Selected incident">
      <header>
        <h2>{incidentName(incident)}</h2>
        <p className="soft">
          {joined([
            callTypeName(incident),
            incident.box && `Box ${incident.box}`,
            incident.talkgroup,
            incident.alarm > 1 && `Alarm ${incident.alarm}`,
            !incident.hydrant && "Non-hydrant",
            statusName(incident),
            `No. ${incident.id}`,
          ])}
        </p>
      </header>
      <dl className="facts large">
        <Fact name="Elapsed">{elapsed(incident.openedAt, nowMs)}</Fact>
        <Fact name="Command">
          {commander && (
            <>
              {commander}{" "}
              {commandName && <span className="command-name">{words(commandName)}</span>}
            </>
          )}
        </Fact>
        <Fact name="Strategy">{strategy && words(strategy)}</Fact>
        <Fact name="Staffing">{staffingText(incident)}</Fact>
        <Fact name="Inside">{String(incident.personnelInside)}</Fact>
      </dl>
      {untranscribed > 0 && (
        <p className="problem">
          Calls with no transcript: {untranscribed}. What is shown here may be behind the radio.
        </p>
      )}
      {withdrawal && (
        <Part title="Tactical withdrawal">
          <EvacuationSheet evacuation={withdrawal} incident={incident} />
        </Part>
      )}
      {/* The claims of a crew inside stand with it on the map. */}
      <ClaimList claims={unconfirmedOn(incident).filter(({ unit }) => !isInside(unit))} />
      <ParBoard incident={incident} nowMs={nowMs} />
      <CrewMap incident={incident} nowMs={nowMs} />
      <CrewCautions incident={incident} nowMs={nowMs} />
      <Benchmarks incident={incident} />
      <SceneFacts incident={incident} />
      <UnitTable incident={incident} nowMs={nowMs} />
      <EntryControl incident={incident} />
      <Notes notes={notes} />
    </section>
  );
}

const MILESTONE_NAMES: Record<string, string> = { size_up_360: "360", two_out: "Two-out" };

function Benchmarks({ incident }: { incident: IncidentView }): ReactNode {
  const { timeZone } = useBoard();
  const reached = Object.entries(incident.milestones).sort(([, a], [, b]) => a.localeCompare(b));
  if (reached.length === 0) return null;
  return (
    <Part title="Benchmarks">
      <ul className="benchmarks">
        {reached.map(([name, at]) => (
          <li key={name}>
            <Check /> {MILESTONE_NAMES[name] ?? words(name)}{" "}
            <span className="faint">{clockTime(at, timeZone).slice(0, 5)}</span>
          </li>
        ))}
      </ul>
    </Part>
  );
}

/** Notes are for afterwards, so they stay folded away and uncoloured. */
function Notes({ notes }: { notes: Finding[] }): ReactNode {
  const { open, timeZone } = useBoard();
  if (notes.length === 0) return null;
  return (
    <details className="notes">
      <summary>Notes for review ({notes.length})</summary>
      <ul>
        {notes.map((finding) => (
          <li key={finding.id}>
            <button type="button" onClick={() => open({ kind: "finding", finding })}>
              <span className="faint">{clockTime(finding.at, timeZone)}</span> {finding.message}
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
