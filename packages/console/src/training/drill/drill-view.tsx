import "./drill.css";
import { SEATS, type SessionState } from "@fireground/simulator/training/protocol";
import { type ReactNode, useState } from "react";
import { Link, Redirect } from "wouter";
import { Empty } from "../../ui/panel.tsx";
import { RecordView } from "../debrief/record-view.tsx";
import { HOME, memberOf } from "../places.ts";
import { Briefing } from "./briefing.tsx";
import { DrillBar } from "./drill-bar.tsx";
import { InstructorDesk } from "./instructor-desk.tsx";
import { SeatDesk } from "./seat-desk.tsx";
import { type Drill, useDrill } from "./use-drill.ts";

/** Somebody who is sent a drill's address has no place in it yet, and is asked to join. */
export function DrillView({ code }: { code: string }): ReactNode {
  const member = memberOf(code);
  if (member) return <Connected code={code} member={member} />;
  return <Redirect to={`${HOME}?code=${encodeURIComponent(code)}`} replace />;
}

function Connected({ code, member }: { code: string; member: string }): ReactNode {
  const drill = useDrill(code, member);
  const { state, gone } = drill;
  if (state?.phase === "ended") return <Ended drill={drill} state={state} />;
  if (gone !== undefined) {
    return (
      <Empty title={gone || "This drill is no longer open."}>
        <Link href={HOME}>Back to training</Link>
      </Empty>
    );
  }
  if (!state) return <Empty title={drill.isLost ? "Trying to reach the drill…" : "Loading…"} />;
  if (state.phase === "lobby") return <Briefing drill={drill} state={state} />;
  return (
    <div className="training-drill">
      <DrillBar drill={drill} state={state} />
      {state.seat && <SeatDesk drill={drill} state={state} seat={state.seat} />}
      {state.overview && <InstructorDesk drill={drill} overview={state.overview} state={state} />}
    </div>
  );
}

function Ended({ drill, state }: { drill: Drill; state: SessionState }): ReactNode {
  const { records, isHost } = state;
  const [chosen, setChosen] = useState<string>();
  const shown = records.find(({ id }) => id === chosen) ?? records[0];
  if (!shown) {
    return (
      <Empty title={drill.notice ?? "Marking the drill…"}>
        {isHost && (
          <button type="button" className="button" onClick={() => drill.host({ type: "end" })}>
            Try again
          </button>
        )}
      </Empty>
    );
  }
  const retry = (atMs: number): void => drill.host({ type: "retry", atMs });
  return (
    <>
      {records.length > 1 && (
        <nav className="training-tabs training-trainees" aria-label="Trainees">
          {records.map(({ id, role, trainee }) => (
            <button
              key={id}
              type="button"
              aria-current={id === shown.id ? "page" : undefined}
              onClick={() => setChosen(id)}
            >
              {trainee} · {SEATS[role].title}
            </button>
          ))}
        </nav>
      )}
      <RecordView
        key={shown.id}
        id={shown.id}
        onRetry={isHost && !drill.isLost ? retry : undefined}
      />
    </>
  );
}
