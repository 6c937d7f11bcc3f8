import type { IncidentView, UnitView } from "@fireground/model";
import { clockTime, elapsed, joined, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { useBoard } from "../context.ts";
import { Part } from "./part.tsx";

function Headings({ names }: { names: string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function statusOf({ inside, stagingLevel, status }: UnitView): string {
  if (inside > 0) return "Inside";
  return status === "staging" && stagingLevel ? `Staging, level ${stagingLevel}` : words(status);
}

export function UnitTable({
  incident,
  nowMs,
}: {
  incident: IncidentView;
  nowMs: number;
}): ReactNode {
  const { act, open } = useBoard();
  if (incident.units.length === 0) return null;
  return (
    <Part title="Units">
      <table className="table units">
        <Headings names={["Unit", "Status", "Crew", "Assignment", "Last heard"]} />
        <tbody>
          {incident.units.map((unit) => (
            <tr key={unit.id}>
              <th scope="row">{joined([unit.id, unit.agency])}</th>
              <td>{statusOf(unit)}</td>
              <td>
                {joined([unit.staffing?.toString() ?? "–", unit.staffingAssumed && "assumed"], " ")}
              </td>
              <td title={unit.assignment?.duties.join("; ")}>
                {joined([
                  unit.id === incident.commander && "Command",
                  unit.position ?? unit.assignment?.title,
                  unit.task && words(unit.task) !== unit.position && words(unit.task),
                  unit.attachedTo && `With ${unit.attachedTo}`,
                ])}
              </td>
              <td>
                {act && (
                  <button
                    type="button"
                    className="button small quiet"
                    aria-label={`Move ${unit.id}`}
                    onClick={() => open({ kind: "move", unit: unit.id })}
                  >
                    Move
                  </button>
                )}
                {unit.lastHeardAt ? `${elapsed(unit.lastHeardAt, nowMs)} ago` : "–"}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {act && (
        <p>
          <button
            type="button"
            className="button small quiet"
            onClick={() => open({ kind: "merge" })}
          >
            Merge with another incident
          </button>
          {incident.units.length > 1 && (
            <button
              type="button"
              className="button small quiet"
              onClick={() => open({ kind: "split" })}
            >
              Split off units
            </button>
          )}
        </p>
      )}
    </Part>
  );
}

/** Members logged one by one at the point of entry. */
export function EntryControl({ incident }: { incident: IncidentView }): ReactNode {
  const { timeZone } = useBoard();
  if (incident.entryControl.length === 0) return null;
  const passage = (at: string | null, airPsi: number | null): string =>
    joined([at && clockTime(at, timeZone), airPsi !== null && `${airPsi} psi`]);
  return (
    <Part title="Entry control">
      <table className="table">
        <Headings names={["Member", "Task", "In", "Out"]} />
        <tbody>
          {incident.entryControl.map(({ name, unit, task, inAt, outAt, airInPsi, airOutPsi }) => (
            <tr key={`${name} ${unit} ${inAt}`}>
              <th scope="row">{joined([name, unit])}</th>
              <td>{task && words(task)}</td>
              <td>{passage(inAt, airInPsi)}</td>
              <td>{passage(outAt, airOutPsi)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Part>
  );
}
