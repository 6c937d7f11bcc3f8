// What is shown before a drill starts.
import { SEATS, type SeatRole, type SessionState } from "@fireground/simulator/training/protocol";
import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { HOME } from "../places.ts";
import type { Drill } from "./use-drill.ts";

interface BriefingProps {
  drill: Drill;
  state: SessionState;
}

export function Briefing({ drill, state }: BriefingProps): ReactNode {
  const { title, role, isHost, seats } = state;
  return (
    <section className="training-card training-briefing">
      <p className="label">{title}</p>
      {role ? <Instructions role={role} isHost={isHost} /> : <Roster drill={drill} state={state} />}
      <p className="problem" role="alert">
        {drill.notice}
      </p>
      <div className="training-tools">
        {isHost ? (
          <button
            type="button"
            className="button primary"
            disabled={!seats.some(({ trainee }) => trainee)}
            onClick={() => drill.host({ type: "start" })}
          >
            <Play /> Start the drill
          </button>
        ) : (
          <b role="status">You are in. Waiting for the instructor to start…</b>
        )}
        <Link className="button quiet" href={HOME}>
          Leave
        </Link>
      </div>
    </section>
  );
}

function Instructions({ role, isHost }: { role: SeatRole; isHost: boolean }): ReactNode {
  return (
    <>
      <h1>Your seat: {SEATS[role].title}</h1>
      <p className="soft">{SEATS[role].brief}</p>
      <ol className="training-steps">
        <li>
          <b>Listen.</b> Everything you hear is also written down in the middle of the screen.
        </li>
        <li>
          <b>Look.</b> The left side shows what you would see. The coach says what is due next.
        </li>
        <li>
          <b>Talk.</b> Type your words and press <kbd>Enter</kbd>. With a microphone, hold{" "}
          <kbd>Space</kbd>, wait for the chirp, speak, and let go.
        </li>
        {role === "dispatcher" ? (
          <li>
            <b>Your console</b> hears every monitored talkgroup and talks on the one you select. It
            overrides field radios, so let them finish.
          </li>
        ) : (
          <li>
            <b>Your radio</b> starts on Main. A low bonk means somebody else is talking: wait and
            try again. In trouble, press the orange button, and you go first.
          </li>
        )}
        <li>
          <b>Mistakes are fine.</b> If you were misheard, correct it at no cost.
          {isHost && " Skip the quiet stretches, and retry any moment from the debrief."}
        </li>
      </ol>
    </>
  );
}

function Roster({ drill, state: { code, seats } }: BriefingProps): ReactNode {
  return (
    <>
      <h1>
        Join code <span className="training-code">{code}</span>
      </h1>
      <p className="soft">
        Trainees open <b>{`${location.origin}${HOME}`}</b> and choose “Join with a code”. The
        simulator plays any seat left empty.
      </p>
      <table className="table">
        <tbody>
          {seats.map(({ role, trainee, present }) => (
            <tr key={role}>
              <th>{SEATS[role].title}</th>
              <td className={trainee ? undefined : "faint"}>
                {trainee ?? "Empty"} {trainee && !present && "(not connected)"}
              </td>
              <td>
                {trainee && (
                  <button
                    type="button"
                    className="button small quiet"
                    onClick={() => drill.host({ type: "unseat", role })}
                  >
                    Free the seat
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
