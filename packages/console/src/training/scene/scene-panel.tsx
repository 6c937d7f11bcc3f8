import "./scene.css";
import { SIDES, type Side } from "@fireground/model";
import { SIDE_NAMES } from "@fireground/model/format";
import type { BuildingView, SceneView } from "@fireground/simulator/training/protocol";
import { Siren, Warehouse } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Panel } from "../../ui/panel.tsx";
import { Elevation } from "./elevation.tsx";
import { Inside } from "./inside.tsx";

export function ScenePanel({ scene }: { scene: SceneView }): ReactNode {
  const { dispatch, whereabouts, building, inside, facts, board } = scene;
  const isConsole = whereabouts === "console";
  return (
    <Panel title={isConsole ? "The incident" : "What you see"} className="training-scene">
      <Dispatch dispatch={dispatch} withUnits={!isConsole && !building && !inside} />
      {whereabouts === "station" && (
        <p className="training-away">
          <Warehouse /> At the station, getting your gear on
        </p>
      )}
      {whereabouts === "road" && (
        <p className="training-away">
          <Siren /> On the road
        </p>
      )}
      {building && <Building building={building} />}
      {inside && <Inside inside={inside} />}
      <dl className="training-facts">
        {facts.map(({ name, value }) => (
          <div key={name}>
            <dt className="label">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {board.length > 0 && (
        <table className="table">
          <caption className="label">{isConsole ? "Units" : "Your worksheet"}</caption>
          <tbody>
            {board.map(({ unit, status, alarm }) => (
              <tr key={unit} className={alarm ? "alarm" : undefined}>
                <th>{unit}</th>
                <td>{status}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  );
}

interface DispatchProps {
  dispatch: SceneView["dispatch"];
  withUnits: boolean;
}

function Dispatch({ dispatch, withUnits }: DispatchProps): ReactNode {
  const { callType, address, box, talkgroup, units } = dispatch;
  return (
    <div className="training-dispatch">
      <p>
        <b>{callType}</b> {address}
      </p>
      <p>
        <span className="tag">Box {box}</span> <span className="tag">Talkgroup {talkgroup}</span>
      </p>
      {withUnits && <p className="soft units">{units.join(", ")}</p>}
    </div>
  );
}

function Building({ building }: { building: BuildingView }): ReactNode {
  const [shown, setShown] = useState<Side>("A");
  return (
    <figure className="training-picture">
      <Elevation building={building} side={shown} />
      <figcaption>
        <b>Side {SIDE_NAMES[shown]}</b> {building.looks}
      </figcaption>
      <div className="training-sides">
        {SIDES.map((side) => (
          <button
            key={side}
            type="button"
            aria-pressed={side === shown}
            onClick={() => setShown(side)}
          >
            <span aria-hidden="true">
              <Elevation building={building} side={side} />
            </span>
            {SIDE_NAMES[side]}
          </button>
        ))}
      </div>
    </figure>
  );
}
