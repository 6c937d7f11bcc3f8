import { clockTime } from "@fireground/model/format";
import { Square, SquareCheckBig } from "lucide-react";
import type { ReactNode } from "react";
import { useBoard } from "../context.ts";

/** A labelled value. One that is missing says so, since a blank could be read as "none". */
export function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div className="fact">
      <dt className="label">{name}</dt>
      {children ? <dd>{children}</dd> : <dd className="unheard">Not heard</dd>}
    </div>
  );
}

interface StepProps {
  name: string;
  at: string | null | undefined;
  /** Shown in place of the time until the step is done. */
  progress?: string;
  /** Lets the dispatcher enter the step when the feed did not catch it. */
  onEnter?: () => void;
}

/** One box of a worksheet, ticked when it is heard. */
export function Step({ name, at, progress = "Not heard", onEnter }: StepProps): ReactNode {
  const { timeZone } = useBoard();
  const content = (
    <>
      {at ? <SquareCheckBig /> : <Square />}
      <b>{name}</b>
      <small>{at ? clockTime(at, timeZone) : progress}</small>
    </>
  );
  return (
    <li>
      {onEnter && !at ? (
        <button type="button" className="step" title="Enter this by hand" onClick={onEnter}>
          {content}
        </button>
      ) : (
        <div className={`step ${at ? "done" : ""}`}>{content}</div>
      )}
    </li>
  );
}
