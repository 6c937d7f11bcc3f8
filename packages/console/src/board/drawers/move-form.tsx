import type { ReactNode } from "react";
import { TextField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { type DeskFormProps, IncidentField, unitsOf } from "./fields.tsx";

export function MoveForm({
  unit,
  incidents,
  submit,
}: DeskFormProps & { unit?: string }): ReactNode {
  return (
    <Form
      submitLabel="Move unit"
      onSubmit={(value) =>
        submit({ type: "move_unit", unit: value("unit"), incident: value("incident") })
      }
    >
      <TextField
        label="Unit"
        name="unit"
        required
        defaultValue={unit}
        suggestions={unitsOf(incidents)}
      />
      <IncidentField label="To incident" none="Choose one" incidents={incidents} required />
    </Form>
  );
}
