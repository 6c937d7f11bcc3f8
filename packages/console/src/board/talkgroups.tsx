import "./talkgroups.css";
import type { StateView, TalkgroupView } from "@fireground/model";
import { joined, words } from "@fireground/model/format";
import { Keyboard, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Empty } from "../ui/panel.tsx";
import { SeverityTag } from "../ui/severity.tsx";
import { useBoard } from "./context.ts";
import { incidentName } from "./headings.ts";

function isNotable({ emergencyRadios, patchedWith, restricted, use }: TalkgroupView): boolean {
  return use === "fireground" || restricted || emergencyRadios.length + patchedWith.length > 0;
}

function Standing({ talkgroup, state }: { talkgroup: TalkgroupView; state: StateView }): ReactNode {
  const { emergencyRadios, patchedWith, restricted, use } = talkgroup;
  const incident = state.incidents.find(({ id }) => id === talkgroup.incident);
  return (
    <>
      {incident ? (
        <span className="talkgroup-incident">{incidentName(incident)}</span>
      ) : (
        use === "fireground" && <span className="faint">Free</span>
      )}
      {restricted && (
        <span className="tag">
          <Lock /> Restricted
        </span>
      )}
      {emergencyRadios.length > 0 && (
        <SeverityTag severity="emergency">{emergencyRadios.join(", ")}</SeverityTag>
      )}
      {patchedWith.length > 0 && <span className="tag">Patched {patchedWith.join(", ")}</span>}
    </>
  );
}

/** The foot of the board: the firegrounds, and any other talkgroup that is out of the ordinary. */
export function TalkgroupStrip({ state }: { state: StateView }): ReactNode {
  const { open } = useBoard();
  return (
    <section className="talkgroup-strip" aria-label="Talkgroups">
      <ul>
        {state.talkgroups.filter(isNotable).map((talkgroup) => (
          <li key={talkgroup.id} className={talkgroup.incident ? "held" : ""}>
            <b>{talkgroup.id}</b> <Standing talkgroup={talkgroup} state={state} />
          </li>
        ))}
      </ul>
      <button
        type="button"
        className="button small quiet"
        onClick={() => open({ kind: "talkgroups" })}
      >
        All talkgroups <kbd aria-hidden>Z</kbd>
      </button>
      <button type="button" className="button small quiet" onClick={() => open({ kind: "keys" })}>
        <Keyboard /> Keys <kbd aria-hidden>?</kbd>
      </button>
    </section>
  );
}

/** Every talkgroup, zone by zone. */
export function ZoneBoard({ state }: { state: StateView }): ReactNode {
  const zones = [...new Set(state.talkgroups.map(({ zone }) => zone))].sort();
  if (zones.length === 0) return <Empty title="No talkgroup has been heard yet" />;
  return zones.map((zone) => (
    <section key={zone} aria-label={`Zone ${zone}`}>
      <h3 className="label">Zone {zone}</h3>
      <ul className="zone">
        {state.talkgroups
          .filter((talkgroup) => talkgroup.zone === zone)
          .map((talkgroup) => (
            <li key={talkgroup.id} className={talkgroup.incident ? "held" : ""}>
              <b>{talkgroup.id}</b>
              <span className="zone-label">
                {joined([
                  talkgroup.label === talkgroup.id ? words(talkgroup.use) : talkgroup.label,
                  !talkgroup.monitored && "not monitored",
                ])}
              </span>
              <Standing talkgroup={talkgroup} state={state} />
            </li>
          ))}
      </ul>
    </section>
  ));
}
