// For when the radio has been taken for two incidents that are one, or one that is two.
import { type ReactNode, useState } from "react";
import { TextField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { type DeskFormProps, IncidentField } from "./fields.tsx";

export function MergeForm({ incidents, selected, submit }: DeskFormProps): ReactNode {
  const [incident, setIncident] = useState(selected?.id ?? "");
  return (
    <Form
      submitLabel="Merge"
      onSubmit={(value) => submit({ type: "merge", incident, into: value("into") })}
    >
      <IncidentField
        label="Incident"
        none="Choose one"
        incidents={incidents}
        required
        value={incident}
        onChange={({ target }) => setIncident(target.value)}
      />
      <IncidentField
        label="Is the same call as"
        name="into"
        none="Choose one"
        incidents={incidents.filter(({ id }) => id !== incident)}
        required
      />
      <p className="faint">
        Its units, traffic and alarms go to the second, which keeps its number.
      </p>
    </Form>
  );
}

export function SplitForm({ incidents, selected, submit }: DeskFormProps): ReactNode {
  const [incident, setIncident] = useState(selected?.id ?? "");
  const [units, setUnits] = useState<string[]>([]);
  const present = incidents.find(({ id }) => id === incident)?.units.map(({ id }) => id) ?? [];
  async function split(value: (name: string) => string): Promise<void> {
    if (units.length === 0) throw new Error("Choose the units that are on the other call.");
    if (units.length === present.length) throw new Error("Leave at least one unit on this call.");
    const [address, callType] = [value("address") || undefined, value("callType") || undefined];
    await submit({ type: "split", incident, units, address, callType });
  }
  return (
    <Form submitLabel="Split" onSubmit={split}>
      <IncidentField
        label="Incident"
        none="Choose one"
        incidents={incidents}
        required
        value={incident}
        onChange={({ target }) => {
          setIncident(target.value);
          setUnits([]);
        }}
      />
      <fieldset className="choices">
        <legend>Units on the other call</legend>
        {present.map((unit) => (
          <label key={unit}>
            <input
              type="checkbox"
              checked={units.includes(unit)}
              onChange={({ target }) =>
                setUnits(
                  present.filter((id) => (id === unit ? target.checked : units.includes(id))),
                )
              }
            />{" "}
            {unit}
          </label>
        ))}
      </fieldset>
      <TextField label="Its address" name="address" placeholder="Optional" />
      <TextField label="Its call type" name="callType" placeholder="Optional" />
      <p className="faint">They take their own traffic, crews inside and alarms with them.</p>
    </Form>
  );
}
