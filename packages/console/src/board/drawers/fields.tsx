import { type IncidentView, LIMITS } from "@fireground/model";
import { joined } from "@fireground/model/format";
import type { ComponentProps, ReactNode } from "react";
import { SelectField, type SelectFieldProps } from "../../ui/fields.tsx";
import { Field } from "../../ui/form.tsx";
import type { DeskEvent } from "../actions.ts";
import { incidentName } from "../headings.ts";

/** What each form on the board is given. */
export interface DeskFormProps {
  incidents: IncidentView[];
  selected?: IncidentView;
  /** Logs the event and closes the form. */
  submit(event: DeskEvent): Promise<void>;
}

/** A transcript is one paragraph, so Enter submits the form. */
export function WordsField(props: ComponentProps<"textarea">): ReactNode {
  return (
    <Field label="Words">
      {(control) => (
        <textarea
          name="text"
          rows={4}
          maxLength={LIMITS.textChars}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
            event.preventDefault();
            event.currentTarget.form?.requestSubmit();
          }}
          {...control}
          {...props}
        />
      )}
    </Field>
  );
}

interface IncidentFieldProps extends SelectFieldProps {
  incidents: IncidentView[];
  /** The wording of the choice of no incident. */
  none: string;
}

export function IncidentField({ incidents, none, ...select }: IncidentFieldProps): ReactNode {
  return (
    <SelectField name="incident" {...select}>
      <option value="">{none}</option>
      {incidents.map((incident) => (
        <option key={incident.id} value={incident.id}>
          {joined([incidentName(incident), incident.talkgroup])}
        </option>
      ))}
    </SelectField>
  );
}

export function unitsOf(incidents: IncidentView[]): string[] {
  return incidents.flatMap(({ units }) => units.map(({ id }) => id));
}
