import type { Severity } from "@fireground/model";
import { words } from "@fireground/model/format";
import { Diamond, type LucideIcon, OctagonAlert, StickyNote, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const SHAPES: Record<Severity, LucideIcon> = {
  emergency: OctagonAlert,
  warning: TriangleAlert,
  prompt: Diamond,
  note: StickyNote,
};

/** Each severity has its own shape, so that colour is never the only sign of it. */
export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Shape = SHAPES[severity];
  return <Shape role="img" aria-label={words(severity)} strokeWidth={2.5} />;
}

interface SeverityTagProps {
  severity: Severity;
  /** The severity's own name, when left out. */
  children?: ReactNode;
}

export function SeverityTag({ severity, children }: SeverityTagProps): ReactNode {
  return (
    <span className={`tag ${severity}`}>
      <SeverityIcon severity={severity} /> {children ?? <span aria-hidden>{words(severity)}</span>}
    </span>
  );
}
