import type { Finding, IncidentView, LogLine } from "@fireground/model";
import { clockTime, joined, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { SeverityTag } from "../../ui/severity.tsx";
import { useBoard } from "../context.ts";
import { Fact } from "../emergency/worksheet.tsx";
import { FindingActions, Say } from "../finding-row.tsx";
import { endingOf, whereabouts } from "../headings.ts";
import { RadioLine } from "../radio-log.tsx";

interface FindingDetailProps {
  finding: Finding;
  incidents: IncidentView[];
  lines: LogLine[];
  nowMs: number;
}

/** Why a finding was raised: its clause, and the transmissions behind it. */
export function FindingDetail({ finding, incidents, lines, nowMs }: FindingDetailProps): ReactNode {
  const { timeZone } = useBoard();
  const { acknowledged, clearedAt, missing } = finding;
  const evidence = lines.filter(({ id }) => finding.evidence.includes(id));
  const signed = (at: string, user?: string): string =>
    joined([clockTime(at, timeZone), user], " by ");
  return (
    <>
      <div className="finding-detail" data-row>
        <p>
          <SeverityTag severity={finding.severity} />{" "}
          <span className="soft">{whereabouts(finding, incidents)}</span>
        </p>
        <h3>{finding.message}</h3>
        <Say finding={finding} />
        <div className="finding-foot">
          <FindingActions finding={finding} nowMs={nowMs} />
        </div>
      </div>
      <dl className="scene-facts">
        <Fact name="Clause">{finding.clause}</Fact>
        <Fact name="Rule">{finding.rule}</Fact>
        {missing?.length ? <Fact name="Left out">{words(missing.join(", "))}</Fact> : null}
        <Fact name="Raised">{signed(finding.at)}</Fact>
        {acknowledged && (
          <Fact name="Acknowledged">{signed(acknowledged.at, acknowledged.user)}</Fact>
        )}
        {clearedAt && (
          <Fact name={words(endingOf(finding))}>{signed(clearedAt, finding.clearedBy)}</Fact>
        )}
      </dl>
      <section aria-label="Evidence">
        <h3 className="label">Evidence</h3>
        <ul>
          {evidence.map((line) => (
            <RadioLine key={line.id} line={line} />
          ))}
        </ul>
        {evidence.length === 0 && (
          <p className="faint">
            {finding.evidence.length === 0
              ? "The clock raised this, not a transmission."
              : "Its transmissions are no longer on the board. The review page has them."}
          </p>
        )}
      </section>
    </>
  );
}
