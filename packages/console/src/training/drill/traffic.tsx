// The captions: everything that a radio has received and sent.
import { duration, words } from "@fireground/model/format";
import type { Line, OnAirView } from "@fireground/simulator/training/protocol";
import { AudioLines } from "lucide-react";
import { memo, type ReactNode } from "react";

const MOST_SHOWN = 300;

interface TrafficProps {
  lines: Line[];
  /** Who is talking now. */
  live?: OnAirView;
  /** Shown under the trainee's own last words. */
  correction?: { id: string; control: ReactNode };
}

export function Traffic({ lines, live, correction }: TrafficProps): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="training-traffic" aria-label="Radio traffic" tabIndex={0}>
      <div>
        <ol aria-live="polite">
          {lines.slice(-MOST_SHOWN).map((line) => (
            <Caption key={line.id} line={line}>
              {line.id === correction?.id ? correction.control : undefined}
            </Caption>
          ))}
        </ol>
        {live && (
          <div className={`training-line live ${live.emergency ? "emergency" : ""}`}>
            <AudioLines role="img" aria-label="On the air" />
            <Words {...live} text={live.text || "…"} />
          </div>
        )}
        {lines.length === 0 && !live && <p className="faint">The radio is quiet.</p>}
      </div>
    </section>
  );
}

function Words({ from, talkgroup, text, tone, emergency }: OnAirView): ReactNode {
  return (
    <p>
      <b>{from}</b> <small className="faint">{talkgroup}</small>{" "}
      {emergency && <span className="tag emergency">Emergency</span>}{" "}
      {tone ? <i>{words(tone)} tone</i> : text || <i>Open microphone, no words</i>}
    </p>
  );
}

const Caption = memo(({ line, children }: { line: Line; children: ReactNode }): ReactNode => {
  const { atMs, understood, cutOff, emergency, from, text } = line;
  return (
    <li className={`training-line ${understood ? "own" : ""} ${emergency ? "emergency" : ""}`}>
      <time className="faint">{duration(atMs)}</time>
      <div>
        <Words {...line} from={understood ? "You" : from} />
        {cutOff && <span className="tag warning">Cut off</span>}
        {understood && text && <Understood reports={understood} />}
        {children}
      </div>
    </li>
  );
});

export function Understood({ reports }: { reports: string[] }): ReactNode {
  return (
    <p className="training-understood">
      <span className="faint">Understood</span>
      {reports.length === 0 && <span className="unclear">No report in these words</span>}
      {[...new Set(reports)].map((report) => (
        <span key={report}>{report}</span>
      ))}
    </p>
  );
}
