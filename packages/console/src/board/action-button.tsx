import type { Finding } from "@fireground/model";
import { AlarmClock, Check } from "lucide-react";
import type { ReactNode } from "react";
import { actOn, type FindingAction, SHELVE_MINUTES } from "./actions.ts";
import { useBoard } from "./context.ts";

const LOOKS: Record<FindingAction, { key: string; label: ReactNode; hint: string }> = {
  acknowledge: { key: "a", label: "Acknowledge", hint: "I have seen this" },
  tick_off: {
    key: "t",
    label: (
      <>
        <Check /> Tick off
      </>
    ),
    hint: "This is dealt with",
  },
  shelve: {
    key: "s",
    label: (
      <>
        <AlarmClock /> Shelve
      </>
    ),
    hint: `Put aside for ${SHELVE_MINUTES} minutes`,
  },
  unshelve: { key: "s", label: "Bring back", hint: "Return this to the queue" },
};

interface ActionButtonProps {
  action: FindingAction;
  findings: Finding[];
  className?: string;
  /** Follows the label. */
  children?: ReactNode;
}

export function ActionButton({
  action,
  findings,
  className = "small",
  children,
}: ActionButtonProps): ReactNode {
  const { act } = useBoard();
  const { key, label, hint } = LOOKS[action];
  if (!act) return null;
  return (
    <button
      type="button"
      className={`button ${className}`}
      aria-keyshortcuts={key}
      title={hint}
      onClick={({ detail: clicks }) => {
        // The next finding slides under the pointer; a double click must not answer it too.
        if (clicks < 2) act(findings.map((finding) => actOn(finding, action)));
      }}
    >
      {label} {children}
    </button>
  );
}
