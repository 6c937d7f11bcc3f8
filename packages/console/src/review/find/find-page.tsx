import "./find.css";
import type { ReactNode } from "react";
import { Switcher } from "../switcher.tsx";
import { useAddress } from "../use-address.ts";
import { Imports } from "./imports.tsx";
import { IncidentSearch } from "./incident-search.tsx";
import { TrendsView } from "./trends-view.tsx";

export function FindPage(): ReactNode {
  const [params, change] = useAddress();
  const view = params.get("view") === "trends" ? "trends" : "incidents";
  return (
    <div className="review-find">
      <header className="review-head">
        <h1>Review</h1>
        <Switcher
          label="View"
          choices={{ incidents: "Incidents", trends: "Trends" }}
          chosen={view}
          onChoose={(name) => change({ view: name })}
        />
      </header>
      {view === "trends" ? (
        <TrendsView />
      ) : (
        <Imports>{(version) => <IncidentSearch key={version} />}</Imports>
      )}
    </div>
  );
}
