import type { Finding, IncidentView, LogLine } from "@fireground/model";
import { clockTime, elapsed, joined } from "@fireground/model/format";
import { Check, OctagonAlert } from "lucide-react";
import type { ReactNode } from "react";
import { MarkedText } from "../../ui/transmission.tsx";
import { ActionButton } from "../action-button.tsx";
import { useBoard } from "../context.ts";
import { FindingActions, Say } from "../finding-row.tsx";
import { whereabouts } from "../headings.ts";
import { ButtonSheet } from "./button-sheet.tsx";
import { type Emergency, headline, isSounding } from "./emergencies.ts";
import { EvacuationSheet } from "./evacuation-sheet.tsx";
import { MaydaySheet } from "./mayday-sheet.tsx";

interface EmergencyCardProps {
  emergency: Emergency;
  incidents: IncidentView[];
  lines: LogLine[];
  nowMs: number;
  /** The first card is the one that the acknowledge key answers. */
  first: boolean;
}

export function EmergencyCard(props: EmergencyCardProps): ReactNode {
  const { emergency, incidents, lines, nowMs, first } = props;
  const { lead, related } = emergency;
  const { open } = useBoard();
  const incident = incidents.find(({ id }) => id === lead.incident);
  const calls = lines.filter(({ id, type }) => type === "voice" && lead.evidence.includes(id));
  const call =
    calls.find(({ reports }) => reports.some(({ kind }) => kind === "mayday")) ?? calls[0];
  const evacuation = incident?.evacuations.findLast(({ kind }) => kind === "evacuation");
  const isMayday = lead.rule === "mayday.declared";
  // The caller's button is only mentioned: nobody should challenge a member in distress.
  const button = related.find(({ rule }) => rule === "button.activated");
  const alerts = isMayday ? related.filter((finding) => finding !== button) : [lead, ...related];
  return (
    <section
      className={`emergency-card ${isSounding(emergency) ? "sounding" : ""}`}
      aria-label={headline(emergency)}
    >
      <header>
        <OctagonAlert strokeWidth={2.5} />
        <div className="emergency-name">
          <h2>{headline(emergency)}</h2>
          <p>
            {joined([
              whereabouts(lead, incidents),
              incident?.box && `Box ${incident.box}`,
              button && "Button pressed",
            ])}
          </p>
        </div>
        <span className="emergency-clock" role="timer" aria-label="Time since it began">
          {elapsed(lead.at, nowMs)}
        </span>
        <Acknowledgement emergency={emergency} first={first} />
      </header>
      <div className="emergency-body">
        {alerts.map((finding) => (
          <Alert key={finding.id} finding={finding} />
        ))}
        {isMayday && (
          <MaydaySheet
            finding={lead}
            incident={incident}
            call={call}
            escalated={alerts.length > 0}
          />
        )}
        {lead.rule === "button.activated" && (
          <ButtonSheet finding={lead} incident={incident} nowMs={nowMs} />
        )}
        {lead.rule === "evacuation.ordered" && incident && evacuation && (
          <EvacuationSheet evacuation={evacuation} incident={incident} />
        )}
        <footer>
          <p>
            {call?.text && (
              <q>
                <MarkedText text={call.text} reports={call.reports} />
              </q>
            )}
          </p>
          <button
            type="button"
            className="button small"
            onClick={() => open({ kind: "finding", finding: lead })}
          >
            Transmission and clause
          </button>
          <Ending finding={lead} />
          {lead.acknowledged && <FindingActions finding={lead} nowMs={nowMs} />}
        </footer>
      </div>
    </section>
  );
}

function Alert({ finding }: { finding: Finding }): ReactNode {
  const { open } = useBoard();
  return (
    <div className="emergency-alert">
      <button type="button" onClick={() => open({ kind: "finding", finding })}>
        <OctagonAlert /> {finding.message}
      </button>
      <Say finding={finding} />
    </div>
  );
}

function Acknowledgement({
  emergency,
  first,
}: Pick<EmergencyCardProps, "emergency" | "first">): ReactNode {
  const { act, timeZone } = useBoard();
  const seen = emergency.lead.acknowledged;
  if (seen && !isSounding(emergency)) {
    return (
      <p className="emergency-seen">
        <b>
          <Check /> Acknowledged
        </b>
        {joined([seen.user, clockTime(seen.at, timeZone)])}
      </p>
    );
  }
  if (!act) return <p className="emergency-seen">Not acknowledged</p>;
  return (
    <ActionButton action="acknowledge" findings={emergency.unacknowledged} className="primary">
      {first && <kbd aria-hidden>A</kbd>}
    </ActionButton>
  );
}

/** These enter the words that end an emergency, when the feed did not catch them. */
const ENDINGS: Record<string, { label: string; report: string }> = {
  "mayday.declared": { label: "Command cleared it…", report: "mayday_cleared" },
  "button.activated": { label: "It was accidental…", report: "button_accidental" },
  "evacuation.ordered": { label: "Command gave the all-clear…", report: "all_clear" },
};

function Ending({ finding }: { finding: Finding }): ReactNode {
  const { act, open } = useBoard();
  const ending = ENDINGS[finding.rule];
  // An unknown radio has no name to enter its words under, so its button is ticked off instead.
  if (!act || !ending || (finding.rule === "button.activated" && !finding.unit)) return null;
  const draft = { report: ending.report, about: finding };
  return (
    <button type="button" className="button small" onClick={() => open({ kind: "report", draft })}>
      {ending.label}
    </button>
  );
}
