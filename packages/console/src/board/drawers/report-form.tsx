import { COMMAND, ECC, LIMITS } from "@fireground/model";
import { SIDE_NAMES, words } from "@fireground/model/format";
import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { type DeskFormProps, IncidentField, unitsOf, WordsField } from "./fields.tsx";
import {
  HAND_REPORT_GROUPS,
  HAND_REPORTS,
  type ReportDraft,
  type ReportField,
  reportEvent,
  STRATEGIES,
  TONES,
} from "./hand-reports.ts";

interface ReportFormProps extends DeskFormProps {
  draft?: ReportDraft;
  talkgroups: string[];
}

export function ReportForm(props: ReportFormProps): ReactNode {
  const { draft, incidents, selected, submit, talkgroups } = props;
  const [key, setKey] = useState(draft?.report ?? "");
  const [incidentId, setIncidentId] = useState((draft ? draft.about.incident : selected?.id) ?? "");
  const [typedFrom, setTypedFrom] = useState<string>();
  const [typedTalkgroup, setTypedTalkgroup] = useState(draft?.about.talkgroup);
  const incident = incidents.find(({ id }) => id === incidentId);
  const chosen = HAND_REPORTS[key];
  const isTone = key !== "" && !chosen;
  const number =
    (incident?.maydays.findIndex(({ finding }) => finding === draft?.about.id) ?? -1) + 1;
  return (
    <Form submitLabel="Enter report" onSubmit={(value) => submit(reportEvent(value))}>
      <SelectField
        label="Report"
        name="report"
        value={key}
        onChange={({ target }) => setKey(target.value)}
      >
        <ReportOptions />
      </SelectField>
      {!isTone && (
        <TextField
          label="From"
          name="from"
          required={Boolean(chosen) && key !== "mayday"}
          value={typedFrom ?? chosen?.from ?? draft?.about.unit ?? ""}
          onChange={({ target }) => setTypedFrom(target.value)}
          suggestions={[COMMAND, ECC, ...unitsOf(incident ? [incident] : incidents)]}
        />
      )}
      {number > 0 && <input type="hidden" name="maydayNumber" value={number} />}
      {chosen?.fields?.map((name) => (
        <Detail key={name} name={name} unit={draft?.about.unit ?? ""} />
      ))}
      {!isTone && (
        <WordsField required={!chosen} placeholder={chosen ? "Optional" : "As it was said"} />
      )}
      <IncidentField
        label="Incident"
        none="The sender's or talkgroup's own"
        incidents={incidents}
        value={incidentId}
        onChange={({ target }) => setIncidentId(target.value)}
      />
      <TextField
        label="Talkgroup"
        name="talkgroup"
        required
        value={typedTalkgroup ?? incident?.talkgroup ?? ""}
        onChange={({ target }) => setTypedTalkgroup(target.value)}
        suggestions={talkgroups}
      />
      <p className="faint">This goes in the log under your name. Nothing is transmitted.</p>
    </Form>
  );
}

function ReportOptions(): ReactNode {
  return (
    <>
      <option value="">Read it from the words</option>
      {Object.entries(HAND_REPORT_GROUPS).map(([group, reports]) => (
        <optgroup key={group} label={group}>
          {Object.entries(reports).map(([key, { label }]) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </optgroup>
      ))}
      <optgroup label="Tones sent">
        {TONES.map(({ key }) => (
          <option key={key} value={key}>
            {words(key)}
          </option>
        ))}
      </optgroup>
    </>
  );
}

function Detail({ name, unit }: { name: ReportField; unit: string }): ReactNode {
  switch (name) {
    case "unit":
      return <TextField label="Company in distress" name={name} defaultValue={unit} />;
    case "personnel":
      return <TextField label="People" name={name} type="number" min={0} max={LIMITS.personnel} />;
    case "floor":
      return (
        <TextField
          label="Floor"
          hint="The basement is -1"
          name={name}
          type="number"
          min={-10}
          max={200}
        />
      );
    case "side":
    case "strategy": {
      const choices =
        name === "side"
          ? Object.entries(SIDE_NAMES)
          : STRATEGIES.map((term) => [term, words(term)]);
      return (
        <SelectField label={words(name)} name={name}>
          <option value="">Not said</option>
          {choices.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </SelectField>
      );
    }
    default:
      return <TextField label={words(name)} name={name} />;
  }
}
