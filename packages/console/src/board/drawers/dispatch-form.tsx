import { LIMITS } from "@fireground/model";
import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { dispatchEvent } from "./dispatch-event.ts";
import { type DeskFormProps, IncidentField } from "./fields.tsx";

interface DispatchFormProps extends DeskFormProps {
  callTypes?: string[];
  talkgroups: string[];
}

/** For when there is no number from CAD: "H" for hand, then the UTC date and time. */
function handNumber(): string {
  return `H${new Date().toISOString().replace(/\D/g, "").slice(2, 14)}`;
}

export function DispatchForm({
  incidents,
  submit,
  callTypes,
  talkgroups,
}: DispatchFormProps): ReactNode {
  const [incidentId, setIncidentId] = useState("");
  const [number] = useState(handNumber);
  const existing = incidents.find(({ id }) => id === incidentId);
  return (
    <Form submitLabel="Enter dispatch" onSubmit={(value) => submit(dispatchEvent(value, existing))}>
      <IncidentField
        label="For"
        none="A new incident"
        incidents={incidents}
        value={incidentId}
        onChange={({ target }) => setIncidentId(target.value)}
      />
      {!existing && (
        <>
          <TextField label="Call type" name="callType" required suggestions={callTypes} />
          <TextField label="Address" name="address" />
        </>
      )}
      <TextField
        label="Units"
        name="units"
        required
        placeholder="E11, E21, T2"
        maxLength={LIMITS.pathChars}
      />
      {existing ? (
        <SelectField label="Sent as" name="alarm">
          <option value="">Added units</option>
          <option value="rid">Rapid intervention dispatch</option>
          <option value={existing.alarm + 1}>Alarm {existing.alarm + 1}</option>
        </SelectField>
      ) : (
        <>
          <TextField label="Box" name="box" placeholder="Optional" />
          <TextField
            label="Talkgroup"
            name="talkgroup"
            placeholder="The usual one for the call type"
            suggestions={talkgroups}
          />
          <SelectField label="Water" name="hydrant">
            <option value="yes">Hydrant area</option>
            <option value="no">Non-hydrant area</option>
          </SelectField>
          <TextField label="Incident number" name="number" required defaultValue={number} />
        </>
      )}
      <p className="faint">This records a dispatch. It alerts nobody.</p>
    </Form>
  );
}
