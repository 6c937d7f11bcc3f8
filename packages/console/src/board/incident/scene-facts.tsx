import type { IncidentView } from "@fireground/model";
import { joined, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { Fact } from "../emergency/worksheet.tsx";
import { Part } from "./part.tsx";

function factsOf(incident: IncidentView): Record<string, string | null> {
  const { building, positions, requests, ric } = incident;
  const { basement, constructionType, showing, stories, storiesCharlie } = building;
  return {
    Building: joined(
      [
        stories !== null && `${stories}-story`,
        storiesCharlie !== null && storiesCharlie !== stories && `${storiesCharlie} in the rear`,
        building.use ?? building.occupancy?.replace("_", " "),
        constructionType !== null && `type ${constructionType}`,
      ],
      ", ",
    ),
    Showing: showing,
    Basement: joined([basement, building.basementEntrance && "outside entrance"], ", "),
    Occupants: incident.occupants,
    "Rescue cover": joined(
      [incident.twoOut && "two-out", ric.length > 0 && `RIC ${ric.join(", ")}`],
      ", ",
    ),
    Water: joined(
      [incident.waterSource, incident.fillSite && `fill site ${incident.fillSite}`],
      "; ",
    ),
    FDC: building.fdc,
    Staging: incident.stagingArea,
    Positions: positions.map(({ name, leader }) => joined([name, leader], ": ")).join("; "),
    Requested: requests
      .map(({ what, makeUp }) => joined([what, makeUp && `(${makeUp})`], " "))
      .join("; "),
  };
}

/** What has been heard about the scene. What has not is left out. */
export function SceneFacts({ incident }: { incident: IncidentView }): ReactNode {
  const facts = Object.entries(factsOf(incident)).filter(([, value]) => value);
  if (facts.length === 0) return null;
  return (
    <Part title="Scene">
      <dl className="scene-facts">
        {facts.map(([name, value]) => (
          <Fact key={name} name={name}>
            {words(value ?? "")}
          </Fact>
        ))}
      </dl>
    </Part>
  );
}
