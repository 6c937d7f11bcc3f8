import { messageOf } from "@fireground/model";
import { duration, joined } from "@fireground/model/format";
import {
  type Moment,
  PASS_MARK,
  recordSchema,
  SEATS,
  type TrainingRecord,
} from "@fireground/simulator/training/protocol";
import { ArrowLeft, Play, Printer, RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useLocation } from "wouter";
import { z } from "zod";
import { request } from "../../live/api.ts";
import { useSession } from "../../shell/session.ts";
import { Empty } from "../../ui/panel.tsx";
import { useAnswer } from "../../ui/use-answer.ts";
import { HOME } from "../places.ts";
import { dateOf, MomentMarks, SkillBars, Verdict } from "./marks.tsx";

/** A retry starts a little early, so that what led up to the moment is heard again. */
const LEAD_IN_MS = 10_000;

interface RecordProps {
  id: string;
  /** Given while the drill is still open to its host. */
  onRetry?(atMs: number): void;
}

const isFlawless = ({ points }: Moment): boolean =>
  points.every(({ result }) => result === "earned");

export function RecordView({ id, onRetry }: RecordProps): ReactNode {
  const { value, problem } = useAnswer(
    `/api/training/records/${encodeURIComponent(id)}`,
    recordSchema,
  );
  const [showsAll, setShowsAll] = useState(false);
  if (!value) return <Empty title={problem ?? "Loading…"} />;
  const { moments } = value.debrief;
  const flawed = moments.filter((moment) => !isFlawless(moment)).length;
  const isFiltered = !showsAll && flawed > 0;
  return (
    <article className={`training-debrief ${isFiltered ? "filtered" : ""}`}>
      <Tools record={value} />
      <Summary record={value} />
      <div className="training-filter">
        <h2>{isFiltered ? "What to work on" : "Every point"}</h2>
        {flawed > 0 && flawed < moments.length && (
          <button type="button" className="button" onClick={() => setShowsAll(!showsAll)}>
            {showsAll
              ? `Only the ${flawed} that lost points`
              : `Show all ${moments.length} moments`}
          </button>
        )}
      </div>
      <ol className="training-moments">
        {moments.map((moment, index) => (
          <li key={index} className={`training-card ${isFlawless(moment) ? "flawless" : ""}`}>
            <header>
              <time className="faint">{duration(moment.atMs)}</time>
              <h3>{moment.title}</h3>
              {onRetry && (
                <button
                  type="button"
                  className="button small"
                  onClick={() => onRetry(Math.max(0, moment.atMs - LEAD_IN_MS))}
                >
                  <RotateCcw /> Retry from here
                </button>
              )}
            </header>
            <MomentMarks moment={moment} />
          </li>
        ))}
      </ol>
      <footer className="training-signature">
        <span>Trainee</span> <span>Training officer</span> <span>Date</span>
      </footer>
    </article>
  );
}

function Summary({ record: { result, debrief } }: { record: TrainingRecord }): ReactNode {
  const { trainee, title, role, at, seed, department, profile } = result;
  const { score, verdict, skills, reasons, aids, callSign, durationMs } = debrief;
  return (
    <section className="training-card training-summary" aria-label="Result">
      <p className={`training-score ${verdict}`}>
        <b>{score}</b>
        <Verdict verdict={verdict} />
        <small className="faint">Pass mark {PASS_MARK}</small>
      </p>
      <div>
        <h1>Debrief: {title}</h1>
        <p>
          <b>{trainee}</b> · {SEATS[role].title} ({callSign})
        </p>
        <p className="faint">
          {joined([dateOf(at), duration(durationMs), `seed ${seed}`, `${department} (${profile})`])}
        </p>
        <p className="faint">Help taken: {aids.join("; ") || "none"}</p>
        <ul className="training-reasons">
          {reasons.map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      </div>
      <SkillBars skills={skills} />
    </section>
  );
}

function Tools({ record: { result, events } }: { record: TrainingRecord }): ReactNode {
  const mayImport = useSession().session.can.includes("annotate");
  const [, navigate] = useLocation();
  const [problem, setProblem] = useState<string>();
  function replay(): void {
    const body = new FormData();
    const name = `Drill - ${result.title} - ${result.trainee}`.replace(/[\\/]/g, " ");
    body.append("file", new Blob([events]), `${name}.jsonl`);
    request("/api/review/imports", z.object({ link: z.string() }), { method: "POST", body }).then(
      ({ link }) => navigate(link),
      (error) => setProblem(messageOf(error)),
    );
  }
  return (
    <div className="training-tools">
      <Link className="button" href={HOME}>
        <ArrowLeft /> Another drill
      </Link>
      <Link className="button quiet" href={`${HOME}?tab=progress`}>
        Progress
      </Link>
      <p className="problem" role="alert">
        {problem}
      </p>
      {mayImport && (
        <button type="button" className="button" onClick={replay}>
          <Play /> Replay in Review
        </button>
      )}
      <button type="button" className="button" onClick={() => print()}>
        <Printer /> Print the record
      </button>
    </div>
  );
}
