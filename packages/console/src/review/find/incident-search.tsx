import { RULE_IDS } from "@fireground/model";
import { dayName, type Listing, searchResultSchema } from "@fireground/review";
import { Search, X } from "lucide-react";
import { type ChangeEvent, type ReactNode, useEffect, useState } from "react";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { Empty } from "../../ui/panel.tsx";
import { useAnswer } from "../../ui/use-answer.ts";
import { Check } from "../check.tsx";
import { Problem } from "../problem.tsx";
import { useAddress } from "../use-address.ts";
import { DayFields, queryOf } from "./day-fields.tsx";
import { ListingRow } from "./listing-row.tsx";

const FILTERS = ["q", "from", "to", "address", "unit", "rule", "working", "import"];
const TYPING_MS = 200;
const FIRST_SHOWN = 50;
const MOST_SHOWN = 500;

const FINDING_KINDS = {
  "mayday.declared": "MAYDAY",
  "evacuation.ordered": "Evacuation",
  "button.activated": "Emergency button",
  emergency: "Any emergency",
  warning: "Any warning",
};

export function IncidentSearch(): ReactNode {
  const [params] = useAddress();
  const query = useSettled(`${queryOf(params, FILTERS)}`);
  const [limit, setLimit] = useState(FIRST_SHOWN);
  const path = `/api/review/search?limit=${limit}&${query}`;
  const { value, problem, busy } = useAnswer(path, searchResultSchema);
  return (
    <div className="review-search">
      <Filters />
      <section className="review-results" aria-label="Incidents found" aria-busy={busy}>
        <Problem>{problem}</Problem>
        {value?.listings.length === 0 && <NoneFound filtered={query !== ""} />}
        {byDay(value?.listings ?? []).map(([day, listings]) => (
          <div key={day}>
            <h2 className="label">{day}</h2>
            <ul>
              {listings.map((listing) => (
                <ListingRow key={listing.key} listing={listing} words={params.get("q") ?? ""} />
              ))}
            </ul>
          </div>
        ))}
        {value?.more &&
          (limit < MOST_SHOWN ? (
            <button type="button" className="button" onClick={() => setLimit(MOST_SHOWN)}>
              Show older incidents
            </button>
          ) : (
            <p className="faint">
              These are the newest {MOST_SHOWN}. Set the dates to reach older ones.
            </p>
          ))}
      </section>
    </div>
  );
}

/** The text once typing has paused. */
function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

function byDay(listings: Listing[]): [string, Listing[]][] {
  const days = new Map<string, Listing[]>();
  for (const listing of listings) {
    const day = dayName(listing.openedAt, listing.timezone);
    if (!days.get(day)?.push(listing)) days.set(day, [listing]);
  }
  return [...days];
}

function NoneFound({ filtered }: { filtered: boolean }): ReactNode {
  return filtered ? (
    <Empty title="No incident matches">Try fewer words, or wider dates.</Empty>
  ) : (
    <Empty title="No incidents yet">
      Every incident that this server hears is listed here. To review one from elsewhere, drop its
      files on this page.
    </Empty>
  );
}

function Filters(): ReactNode {
  const [params, change] = useAddress();
  const bound = (
    name: string,
  ): { defaultValue: string; onChange(event: ChangeEvent<{ value: string }>): void } => ({
    defaultValue: params.get(name) ?? "",
    onChange: (event) => change({ [name]: event.target.value }),
  });
  return (
    <search className="review-filters">
      <div className="review-query">
        <Search />
        <input
          type="search"
          aria-label="Search"
          placeholder="Address, incident number, unit, or any words said on the radio"
          maxLength={200}
          {...bound("q")}
        />
      </div>
      <DayFields />
      <TextField label="Address" {...bound("address")} />
      <TextField label="Unit" {...bound("unit")} />
      <SelectField label="Finding" {...bound("rule")}>
        <option value="">Any or none</option>
        {Object.entries(FINDING_KINDS).map(([rule, label]) => (
          <option key={rule} value={rule}>
            {label}
          </option>
        ))}
        <optgroup label="By rule">
          {RULE_IDS.filter((rule) => !(rule in FINDING_KINDS))
            .sort()
            .map((rule) => (
              <option key={rule}>{rule}</option>
            ))}
        </optgroup>
      </SelectField>
      <Check
        checked={params.has("working")}
        onChange={(on) => change({ working: on ? "true" : "" })}
      >
        Working fires
      </Check>
      {params.has("import") && (
        <button type="button" className="button small" onClick={() => change({ import: "" })}>
          One import only <X aria-label="Search everything" />
        </button>
      )}
    </search>
  );
}
