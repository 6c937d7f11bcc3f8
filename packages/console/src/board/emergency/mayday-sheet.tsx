import type { Finding, IncidentView, LogLine } from "@fireground/model";
import { joined, placeName, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { ClaimList } from "../claims/claim-list.tsx";
import { claimsOfMayday } from "../claims/unconfirmed.ts";
import { useBoard } from "../context.ts";
import { Say } from "../finding-row.tsx";
import { parSince } from "../incident/par-board.tsx";
import { Fact, Step } from "./worksheet.tsx";

interface MaydaySheetProps {
  finding: Finding;
  incident?: IncidentView;
  /** The declaration. It is all there is to go on when the MAYDAY has no incident. */
  call?: LogLine;
  /** A later finding on the card has its own words to say. */
  escalated: boolean;
}

export function MaydaySheet({ finding, incident, call, escalated }: MaydaySheetProps): ReactNode {
  const { act, open } = useBoard();
  const mayday = incident?.maydays.find((sheet) => sheet.finding === finding.id);
  const heard = mayday ?? call?.reports.find((report) => report.kind === "mayday");
  const crew = mayday?.lastKnown;
  const enter = (report: string): (() => void) | undefined =>
    act && (() => open({ kind: "report", draft: { report, about: finding } }));
  return (
    <>
      {!escalated && !mayday?.acknowledgedAt && <Say finding={finding} />}
      <dl className="facts large">
        <Fact name="Who">{words(heard?.who ?? mayday?.radio ?? finding.unit ?? "")}</Fact>
        <Fact name="What">{words(heard?.what ?? "")}</Fact>
        <Fact name="Where">{words(heard?.where ?? "")}</Fact>
      </dl>
      <dl className="facts">
        <Fact name={crew?.personnel ? `Crew of ${crew.personnel} last known` : "Crew last known"}>
          {crew && joined([placeName(crew), crew.task && words(crew.task)])}
        </Fact>
        <Fact name="Air">{words(heard?.air ?? "")}</Fact>
        <Fact name="Needs">{words(heard?.needs ?? "")}</Fact>
      </dl>
      {incident && mayday && <ClaimList claims={claimsOfMayday(incident, mayday)} />}
      {incident && mayday && (
        <ol className="steps" aria-label="MAYDAY worksheet">
          <Step
            name="Command answered"
            at={mayday.acknowledgedAt}
            onEnter={enter("mayday_readback")}
          />
          <Step name="RIC deployed" at={mayday.ricDeployedAt} onEnter={enter("deployed")} />
          <Step name="Located" at={mayday.locatedAt} onEnter={enter("located")} />
          <Step name="Extricated" at={mayday.extricatedAt} onEnter={enter("extricated")} />
          <Step name="PAR complete" {...parSince(incident, mayday.declaredAt)} />
        </ol>
      )}
    </>
  );
}
