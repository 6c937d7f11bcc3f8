import { counted } from "@fireground/model/format";
import {
  BUTTON_OUTCOMES,
  localTime,
  TREND_EXPORTS,
  type TrendsResult,
  trendsResultSchema,
} from "@fireground/review";
import { scaleLinear } from "d3-scale";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { Empty, Panel } from "../../ui/panel.tsx";
import { SeverityIcon } from "../../ui/severity.tsx";
import { useAnswer } from "../../ui/use-answer.ts";
import { download } from "../download.ts";
import { Problem } from "../problem.tsx";
import { useAddress } from "../use-address.ts";
import { DayFields, queryOf } from "./day-fields.tsx";

type Row = [key: string, ...cells: ReactNode[]];

export function TrendsView(): ReactNode {
  const [params] = useAddress();
  const days = queryOf(params, ["from", "to"]);
  const { value, problem } = useAnswer(`/api/review/trends?${days}`, trendsResultSchema);
  return (
    <div className="review-trends">
      <div className="review-trends-span">
        <DayFields />
        {value && (
          <p className="soft">
            {value.truncated && "The newest "}
            <b>{counted(value.trends.incidents, "incident")}</b> in this server's log, as they were
            shown live. An import's trends are in its own report.
          </p>
        )}
        <Problem>{problem}</Problem>
      </div>
      {value && <Tables result={value} days={days} />}
    </div>
  );
}

function Tables({ result, days }: { result: TrendsResult; days: URLSearchParams }): ReactNode {
  const { rules, companies, buttons, periods } = result.trends;
  const names = periods.map(({ name }) => name);
  const span = [...new Set([names[0], names.at(-1)])].join(" to ");
  const found = (filter: Record<string, string>, text: string): ReactNode => (
    <Link href={`/review?${new URLSearchParams([...days, ...Object.entries(filter)])}`}>
      {text}
    </Link>
  );
  const ruleRows = rules.map(
    ({ rule, severity, example, count, incidents, byPeriod }): Row => [
      rule,
      <span key="rule" className={`review-${severity}`}>
        <SeverityIcon severity={severity} /> {found({ rule }, rule)}
        <small className="faint review-example">Latest: {example}</small>
      </span>,
      count,
      incidents,
      <Columns key="trend" counts={byPeriod} names={names} />,
    ],
  );
  const companyRows = companies.map(
    ({ unit, incidents, warnings, notes, accidentalButtons, commonest, byPeriod }): Row => [
      unit,
      found({ unit }, unit),
      incidents,
      warnings,
      notes,
      accidentalButtons,
      commonest[0]?.rule,
      <Columns key="trend" counts={byPeriod} names={names} />,
    ],
  );
  const buttonRows = buttons
    .toReversed()
    .map(
      ({ at, unit, talkgroup, incident, outcome, words }, index): Row => [
        `${index}`,
        localTime(at, result.timezone),
        unit ? found({ unit, rule: "button.activated" }, unit) : "Unknown",
        talkgroup,
        incident,
        BUTTON_OUTCOMES[outcome],
        words,
      ],
    );
  const companyHeadings = ["Company", "Incidents", "Warnings", "Notes", "Accidental", "Commonest"];
  return (
    <>
      <Table
        name="rules"
        result={result}
        headings={["Rule", "Findings", "Incidents", span]}
        rows={ruleRows}
      />
      <Table
        name="companies"
        result={result}
        headings={[...companyHeadings, span]}
        rows={companyRows}
      />
      <Table
        name="buttons"
        result={result}
        headings={["Pressed", "Unit", "Talkgroup", "Incident", "Outcome", "Words"]}
        rows={buttonRows}
      />
    </>
  );
}

interface TableProps {
  name: keyof typeof TREND_EXPORTS;
  result: TrendsResult;
  headings: string[];
  rows: Row[];
}

function Table({ name, result, headings, rows }: TableProps): ReactNode {
  const { title, extension, write } = TREND_EXPORTS[name];
  const save = (
    <button
      type="button"
      className="button small quiet"
      onClick={() => download(name, extension, write(result))}
    >
      <Download /> CSV
    </button>
  );
  return (
    <Panel title={title} tools={save} className={`review-trend-${name}`}>
      {rows.length === 0 ? (
        <Empty title="None in these days" />
      ) : (
        <table className="table review-table">
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([key, ...cells]) => (
              <tr key={key}>
                {headings.map((heading, column) => (
                  <td key={heading}>{cells[column]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  );
}

function Columns({ counts, names }: { counts: number[]; names: string[] }): ReactNode {
  const percent = scaleLinear([0, Math.max(1, ...counts)], [0, 100]);
  return (
    <span className="review-columns" role="img" aria-label={counts.join(", ")}>
      {names.map((name, index) => (
        <i
          key={name}
          title={`${name}: ${counts[index]}`}
          style={{ height: `${percent(counts[index] ?? 0)}%` }}
        />
      ))}
    </span>
  );
}
