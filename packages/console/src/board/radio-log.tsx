import type { IncidentView, LogLine } from "@fireground/model";
import { Pencil, Plus } from "lucide-react";
import { memo, type ReactNode, useState } from "react";
import { Empty, Panel } from "../ui/panel.tsx";
import { Transmission } from "../ui/transmission.tsx";
import { useBoard } from "./context.ts";

const LINES_SHOWN = 100;

/** A transmission, with its audio and the way to correct it. */
export const RadioLine = memo(function RadioLine({ line }: { line: LogLine }): ReactNode {
  const { act, audioUrl, open, timeZone } = useBoard();
  const correct = act && line.type === "voice" && (
    <button
      type="button"
      className="button small quiet"
      aria-label="Correct"
      aria-keyshortcuts="c"
      title="Correct the words, sender or incident (C)"
      onClick={() => open({ kind: "correction", line })}
    >
      <Pencil />
    </button>
  );
  return (
    <li className="radio-line" data-row tabIndex={-1}>
      <Transmission line={line} timeZone={timeZone} audioUrl={audioUrl(line)} tools={correct} />
    </li>
  );
});

interface RadioLogProps {
  /** Oldest first. */
  lines: LogLine[];
  selected?: IncidentView;
}

export function RadioLog({ lines, selected }: RadioLogProps): ReactNode {
  const { act, open } = useBoard();
  const [narrowed, setNarrowed] = useState(false);
  const shown = lines
    .filter(({ incident }) => !narrowed || !selected || incident === selected.id)
    .slice(-LINES_SHOWN)
    .reverse();
  const tools = (
    <>
      {selected && (
        <button
          type="button"
          className="button small quiet"
          aria-pressed={narrowed}
          onClick={() => setNarrowed(!narrowed)}
        >
          This incident only
        </button>
      )}
      {act && (
        <button
          type="button"
          className="button small quiet"
          onClick={() => open({ kind: "report" })}
        >
          <Plus /> Report <kbd aria-hidden>R</kbd>
        </button>
      )}
    </>
  );
  return (
    <Panel title="Radio" tools={tools} className="radio-log">
      {shown.length === 0 ? (
        <Empty title="No traffic yet">Transmissions appear here, newest first.</Empty>
      ) : (
        <ul>
          {shown.map((line) => (
            <RadioLine key={line.id} line={line} />
          ))}
        </ul>
      )}
    </Panel>
  );
}
