// The instructor's screen: the truth, every talkgroup, the trainees and the radio system.
import {
  type Overview,
  SEATS,
  type SessionState,
  type Trouble,
  troubleSchema,
} from "@fireground/simulator/training/protocol";
import type { ReactNode } from "react";
import { Panel } from "../../ui/panel.tsx";
import { ScenePanel } from "../scene/scene-panel.tsx";
import { Traffic } from "./traffic.tsx";
import type { Drill } from "./use-drill.ts";

interface DeskProps {
  drill: Drill;
  state: SessionState;
  overview: Overview;
}

const TROUBLES: Record<Trouble, string> = {
  mayday: "MAYDAY",
  collapse: "Collapse",
  dead_spot: "Dead spot",
  full_system: "Full system",
};
const STATES = { free: "Free", talking: "", hanging: "Hang time", failed: "Failed" };

export function InstructorDesk({ drill, state, overview }: DeskProps): ReactNode {
  return (
    <div className="training-desk instructor">
      <ScenePanel scene={overview.scene} />
      <div className="panel training-middle">
        <Traffic lines={drill.lines} live={overview.receiving} />
      </div>
      <div className="training-controls">
        <Panel title="Trainees">
          <ul>
            {overview.seats.map(({ role, callSign, talkgroup, due }) => {
              const seat = state.seats.find((each) => each.role === role);
              return (
                <li key={role}>
                  <b>{seat?.trainee}</b>{" "}
                  {!seat?.present && <span className="tag warning">Away</span>}{" "}
                  <small className="faint">
                    {SEATS[role].title}, {callSign} on {talkgroup}
                  </small>
                  <p className={due ? undefined : "faint"}>{due || "Nothing is due."}</p>
                </li>
              );
            })}
          </ul>
        </Panel>
        <Panel title="Make trouble">
          <div className="training-tools">
            {troubleSchema.options.map((trouble) => (
              <button
                key={trouble}
                type="button"
                className="button"
                onClick={() => {
                  drill.host({ type: "inject", trouble });
                  drill.notify(`${TROUBLES[trouble]} is on its way.`);
                }}
              >
                {TROUBLES[trouble]}
              </button>
            ))}
          </div>
          <p role="status" className="soft">
            {drill.notice} The first three wait until a crew is inside.
          </p>
        </Panel>
        <Site {...overview} />
      </div>
    </div>
  );
}

function CallLabel({ call }: { call: Overview["queue"][number] }): ReactNode {
  return (
    <span>
      <b>{call.talkgroup}</b> {call.from}{" "}
      {call.emergency ? (
        <span className="tag emergency">Emergency</span>
      ) : (
        <small className="faint">priority {call.priority}</small>
      )}
    </span>
  );
}

function Site({ channels, queue, failsoft }: Overview): ReactNode {
  return (
    <>
      <Panel title="Channels" tools={failsoft && <span className="tag warning">Failsoft</span>}>
        <ol className="training-channels">
          {channels.map(({ channel, state, call }) => (
            <li key={channel} className={state}>
              <b>{channel}</b> {call && <CallLabel call={call} />}
              <small className="faint">{STATES[state]}</small>
            </li>
          ))}
        </ol>
      </Panel>
      <Panel title="Queue" count={queue.length} className="training-queue">
        {queue.length === 0 && <p className="faint">Nobody is waiting for a channel.</p>}
        <ol>
          {queue.map((call) => (
            <li key={`${call.from} ${call.talkgroup}`}>
              <CallLabel call={call} />
            </li>
          ))}
        </ol>
      </Panel>
    </>
  );
}
