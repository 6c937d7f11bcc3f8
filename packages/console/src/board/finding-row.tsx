import { type Finding, type IncidentView, mayBeFalseAlarm } from "@fireground/model";
import { countdown, elapsed } from "@fireground/model/format";
import type { ReactNode } from "react";
import { SeverityIcon } from "../ui/severity.tsx";
import { ActionButton } from "./action-button.tsx";
import { actionsFor } from "./actions.ts";
import { useBoard } from "./context.ts";
import { whereabouts } from "./headings.ts";
import { isShelved } from "./queue.ts";

/** The words for the dispatcher to say, where the finding has some. */
export function Say({ finding }: { finding: Finding }): ReactNode {
  if (!finding.say) return null;
  return (
    <p className="say">
      <span className="label">Say</span> <q>{finding.say}</q>
    </p>
  );
}

interface FindingProps {
  finding: Finding;
  nowMs: number;
}

export function FindingActions({ finding, nowMs }: FindingProps): ReactNode {
  const { act, open } = useBoard();
  return (
    <>
      {act && mayBeFalseAlarm(finding) && (
        <button
          type="button"
          className="button small quiet"
          onClick={() => open({ kind: "false_alarm", finding })}
        >
          False alarm…
        </button>
      )}
      {actionsFor(finding, nowMs).map((action) => (
        <ActionButton
          key={action}
          action={action}
          findings={[finding]}
          className={action === "shelve" ? "small quiet" : "small"}
        />
      ))}
    </>
  );
}

export function FindingRow(props: FindingProps & { incidents: IncidentView[] }): ReactNode {
  const { finding, incidents, nowMs } = props;
  const { open } = useBoard();
  const { acknowledged, shelvedUntil } = finding;
  const shelved = shelvedUntil && isShelved(finding, nowMs);
  return (
    <li className={`finding ${finding.severity} ${acknowledged || shelved ? "seen" : ""}`} data-row>
      <SeverityIcon severity={finding.severity} />
      <button
        type="button"
        className="finding-message"
        title="Show the transmission and clause"
        onClick={() => open({ kind: "finding", finding })}
      >
        {finding.message}
      </button>
      <span className="finding-clock">
        {shelved ? `back in ${countdown(shelvedUntil, nowMs)}` : `+${elapsed(finding.at, nowMs)}`}
      </span>
      <Say finding={finding} />
      <div className="finding-foot">
        <span>
          {whereabouts(finding, incidents)}
          {acknowledged && ` · Acknowledged${acknowledged.user ? ` by ${acknowledged.user}` : ""}`}
        </span>
        <FindingActions finding={finding} nowMs={nowMs} />
      </div>
    </li>
  );
}
