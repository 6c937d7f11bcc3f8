import type { Finding, LogLine } from "@fireground/model";
import { clockTime, joined } from "@fireground/model/format";
import { changesReplay, compareRuns, describeReport } from "@fireground/review";
import { type ReactNode, useCallback, useState } from "react";
import { SelectField } from "../../ui/fields.tsx";
import { Empty, Panel } from "../../ui/panel.tsx";
import { SeverityIcon } from "../../ui/severity.tsx";
import { useOutcome } from "../../ui/use-answer.ts";
import { Check } from "../check.tsx";
import { useProfiles } from "../profiles.ts";
import { useCase } from "./context.ts";

const ROWS_SHOWN = 500;

interface Difference {
  key: string;
  at: string;
  /** The transmission, when it is its reading that differs. */
  said?: string;
  before: ReactNode;
  after: ReactNode;
}

export function CompareTab({ onGoTo }: { onGoTo(at: string): void }): ReactNode {
  const { file } = useCase();
  const profiles = useProfiles();
  const [name, setName] = useState("");
  const [reparse, setReparse] = useState(true);
  const [corrected, setCorrected] = useState(true);
  const profile = profiles.find((each) => each.name === name) ?? file.profile;
  const { value, problem, busy } = useOutcome(
    useCallback(
      (signal) => compareRuns(file, { profile, reparse, corrected, signal }),
      [file, profile, reparse, corrected],
    ),
  );
  const { findings = [], readings = [] } = value ?? {};
  const findingRows = findings.map(({ at, before, after }) => ({
    at,
    key: `${before?.id} ${after?.id}`,
    before: <FindingCell finding={before} />,
    after: <FindingCell finding={after} />,
  }));
  const readingRows = readings.map(({ before, after }) => ({
    key: before.id,
    at: before.at,
    said: after.text,
    before: meaningOf(before),
    after: meaningOf(after),
  }));
  const headings = [
    `${file.shown ? "As shown live" : "As logged"}, ${file.profile.name}`,
    `Run again, ${profile.name}`,
  ];
  return (
    <div className="review-compare">
      {busy || problem ? (
        <Empty title={problem ?? "Running it again…"} />
      ) : (
        <div className="review-differences">
          <Differences title="Findings that differ" rows={findingRows} {...{ headings, onGoTo }} />
          <Differences
            title="Transmissions read differently"
            rows={readingRows}
            {...{ headings, onGoTo }}
          />
        </div>
      )}
      <Panel title="Run it again" className="review-options">
        <SelectField label="Profile" value={name} onChange={({ target }) => setName(target.value)}>
          <option value="">The incident's own</option>
          {profiles.map((each) => (
            <option key={each.name}>{each.name}</option>
          ))}
        </SelectField>
        <Check checked={reparse} onChange={setReparse}>
          Read the words with today's parser
        </Check>
        {changesReplay(file.annotations) && (
          <Check checked={corrected} onChange={setCorrected}>
            Apply the reviewers' corrections
          </Check>
        )}
        <p className="faint">Nothing on file is changed.</p>
      </Panel>
    </div>
  );
}

function meaningOf({ from, reports }: LogLine): string {
  return joined(
    [from ?? "Unknown sender", reports.map(describeReport).join("; ") || "nothing read"],
    ": ",
  );
}

function FindingCell({ finding }: { finding?: Finding }): ReactNode {
  const { timezone } = useCase().file;
  if (!finding) return <span className="faint">Not raised</span>;
  const { severity, message, rule, at, clearedAt } = finding;
  const course = joined(
    [clockTime(at, timezone), clearedAt && clockTime(clearedAt, timezone)],
    " to ",
  );
  return (
    <div className={`review-${severity}`}>
      <SeverityIcon severity={severity} /> {message}
      <p className="faint">{joined([rule, course, finding.clause])}</p>
    </div>
  );
}

interface DifferencesProps {
  title: string;
  headings: string[];
  rows: Difference[];
  onGoTo(at: string): void;
}

function Differences({ title, headings, rows, onGoTo }: DifferencesProps): ReactNode {
  const { timezone } = useCase().file;
  return (
    <Panel title={title} count={rows.length}>
      {rows.length === 0 ? (
        <Empty title="No differences" />
      ) : (
        <table className="table review-table">
          {rows.length > ROWS_SHOWN && <caption>The first {ROWS_SHOWN}</caption>}
          <thead>
            <tr>
              {["Time", ...headings].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, ROWS_SHOWN).map(({ key, at, said, before, after }) => (
              <tr key={key}>
                <td>
                  <button type="button" className="button small" onClick={() => onGoTo(at)}>
                    {clockTime(at, timezone)}
                  </button>
                </td>
                <td>{before}</td>
                <td>
                  {after}
                  {said && <p className="faint">“{said}”</p>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  );
}
