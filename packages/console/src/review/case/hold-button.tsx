import { dayName, holdResultSchema, type OpenedCase } from "@fireground/review";
import { Lock, LockOpen } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../../live/api.ts";
import { Drawer } from "../../ui/drawer.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Form, type FormValues } from "../../ui/form.tsx";
import { useCase } from "./context.ts";

export function HoldButton({
  given,
  query,
}: {
  given: OpenedCase["hold"];
  query: string;
}): ReactNode {
  const { file, notes } = useCase();
  const [hold, setHold] = useState(given);
  const [open, setOpen] = useState(false);
  const why = hold && `Held by ${hold.user} on ${dayName(hold.at, file.timezone)}: ${hold.reason}`;

  async function submit(value: FormValues): Promise<void> {
    const change = hold
      ? { method: "DELETE" }
      : { method: "PUT", json: { reason: value("reason") } };
    setHold((await request(`/api/review/hold?${query}`, holdResultSchema, change)).hold);
    setOpen(false);
  }

  return (
    <>
      <button
        type="button"
        className="button"
        disabled={!notes}
        title={why ?? undefined}
        onClick={() => setOpen(true)}
      >
        {hold ? <Lock /> : <LockOpen />} {hold ? "Held" : "Hold"}
      </button>
      {open && (
        <Drawer title="Records hold" onClose={() => setOpen(false)}>
          <p>Retention never removes the log or audio of an incident that is held.</p>
          <Form submitLabel={hold ? "Release the hold" : "Place the hold"} onSubmit={submit}>
            {why ? <p>{why}</p> : <TextField label="Reason" name="reason" required />}
          </Form>
        </Drawer>
      )}
    </>
  );
}
