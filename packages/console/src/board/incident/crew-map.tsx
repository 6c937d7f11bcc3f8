import { type IncidentView, SIDES, type UnitView } from "@fireground/model";
import { elapsed, joined, placeName, SIDE_NAMES, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { SeverityTag } from "../../ui/severity.tsx";
import { ClaimList, UnconfirmedTag } from "../claims/claim-list.tsx";
import { claimsOfCrew } from "../claims/unconfirmed.ts";
import { Part } from "./part.tsx";

/** Empty floors give a house its shape, but would bury the crews in a high-rise. */
const MOST_FLOORS_DRAWN = 4;

/** The floors to draw, top first; null stands for crews whose floor was not heard. */
function floorsOf({ building }: IncidentView, crews: UnitView[]): (number | null)[] {
  const stories = Math.ceil(building.stories ?? 0);
  const floors = new Set(crews.map(({ floor }) => floor));
  if (stories <= MOST_FLOORS_DRAWN)
    for (let floor = 1; floor <= stories; floor++) floors.add(floor);
  if (building.basement && building.basement !== "none") floors.add(-1);
  return [...floors].sort((a, b) => (b ?? -Infinity) - (a ?? -Infinity));
}

interface CrewMapProps {
  incident: IncidentView;
  nowMs: number;
}

/** The crews counted inside, by floor and side. */
export function CrewMap({ incident, nowMs }: CrewMapProps): ReactNode {
  const crews = incident.units.filter(({ inside }) => inside > 0);
  if (crews.length === 0) return null;
  const sides = crews.some(({ side }) => !side) ? [...SIDES, null] : SIDES;
  return (
    <Part title="Crews inside">
      <table className="crew-map">
        <thead>
          <tr>
            <td />
            {sides.map((side) => (
              <th key={side} scope="col">
                {side ? SIDE_NAMES[side] : "Side not heard"}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {floorsOf(incident, crews).map((floor) => (
            <Floor
              key={floor}
              {...{ floor, sides, incident, nowMs }}
              crews={crews.filter((crew) => crew.floor === floor)}
            />
          ))}
        </tbody>
      </table>
    </Part>
  );
}

interface FloorProps extends CrewMapProps {
  floor: number | null;
  sides: readonly UnitView["side"][];
  crews: UnitView[];
}

function Floor({ floor, sides, crews, incident, nowMs }: FloorProps): ReactNode {
  const claims = crews.flatMap(({ id }) => claimsOfCrew(incident, id));
  return (
    <>
      <tr>
        <th scope="row" rowSpan={claims.length > 0 ? 2 : 1}>
          {floor === null ? "Floor not heard" : placeName({ floor })}
        </th>
        {sides.map((side) => (
          <td key={side}>
            {crews
              .filter((crew) => crew.side === side)
              .map((crew) => (
                <Crew key={crew.id} crew={crew} incident={incident} nowMs={nowMs} />
              ))}
          </td>
        ))}
      </tr>
      {claims.length > 0 && (
        <tr>
          <td colSpan={sides.length}>
            <ClaimList claims={claims} />
          </td>
        </tr>
      )}
    </>
  );
}

function Crew({ crew, incident, nowMs }: CrewMapProps & { crew: UnitView }): ReactNode {
  const inDistress = incident.maydays.some(({ unit, clearedAt }) => unit === crew.id && !clearedAt);
  return (
    <div className="crew">
      <b>
        {crew.id} × {crew.inside}
      </b>
      <span>{crew.insideSince && elapsed(crew.insideSince, nowMs)}</span>
      <small>
        {inDistress && <SeverityTag severity="emergency">MAYDAY</SeverityTag>}
        {claimsOfCrew(incident, crew.id).length > 0 && <UnconfirmedTag />}
        {crew.unaccounted > 0 && (
          <SeverityTag severity="warning">{crew.unaccounted} missing</SeverityTag>
        )}{" "}
        {joined([crew.task && words(crew.task), crew.area, crew.insideAssumed && "count assumed"])}
      </small>
    </div>
  );
}
