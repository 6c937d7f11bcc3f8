import type { Finding, IncidentView } from "@fireground/model";
import { AlarmClock, Check } from "lucide-react";
import type { ReactNode } from "react";
import { countdown, elapsed } from "../ui/format.ts";
import { SeverityIcon } from "../ui/severity.tsx";
import { actOn, SHELVE_MINUTES } from "./actions.ts";
import { useBoard } from "./context.ts";
import { whereabouts } from "./headings.ts";
import { isOpen, isShelved } from "./queue.ts";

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

/** Acknowledge, tick off and shelve, as far as each applies. An emergency is never put aside. */
export function FindingActions({ finding, nowMs }: FindingProps): ReactNode {
  const { act } = useBoard();
  if (!act || !isOpen(finding) || finding.severity === "note") return null;
  const button = (
    action: Parameters<typeof actOn>[1],
    key: string,
    label: ReactNode,
  ): ReactNode => (
    <button
      type="button"
      className={`button small ${key === "s" ? "quiet" : ""}`}
      aria-keyshortcuts={key}
      title={`Key: ${key.toUpperCase()}`}
      onClick={() => act([actOn(finding, action)])}
    >
      {label}
    </button>
  );
  if (isShelved(finding, nowMs)) return button("unshelve", "s", "Bring back");
  const unseen = finding.severity !== "prompt" && !finding.acknowledged;
  if (finding.severity === "emergency") return unseen && button("acknowledge", "a", "Acknowledge");
  return (
    <>
      {button(
        "shelve",
        "s",
        <>
          <AlarmClock /> Shelve {SHELVE_MINUTES} min
        </>,
      )}
      {unseen
        ? button("acknowledge", "a", "Acknowledge")
        : button(
            "tick_off",
            "t",
            <>
              <Check /> Tick off
            </>,
          )}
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
