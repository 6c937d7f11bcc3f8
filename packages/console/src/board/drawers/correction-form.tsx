import { COMMAND, ECC, type LogLine } from "@fireground/model";
import type { ReactNode } from "react";
import { TextField } from "../../ui/fields.tsx";
import { Form, type FormValues } from "../../ui/form.tsx";
import { Transmission } from "../../ui/transmission.tsx";
import { useBoard } from "../context.ts";
import { type DeskFormProps, IncidentField, unitsOf, WordsField } from "./fields.tsx";

export function CorrectionForm({
  line,
  incidents,
  submit,
}: DeskFormProps & { line: LogLine }): ReactNode {
  const { audioUrl, timeZone } = useBoard();
  const text = line.untranscribed ? "" : line.text;

  async function correct(value: FormValues): Promise<void> {
    const changed = (name: string, was: string | null): string | undefined => {
      const now = value(name).trim();
      return now !== "" && now !== was?.trim() ? now : undefined;
    };
    const changes = {
      text: changed("text", text),
      from: changed("from", line.from),
      incident: changed("incident", line.incident),
    };
    if (!Object.values(changes).some(Boolean)) throw new Error("Nothing has been changed.");
    await submit({ type: "correction", target: line.id, ...changes });
  }

  return (
    <>
      <Transmission line={line} timeZone={timeZone} audioUrl={audioUrl(line)} />
      <Form submitLabel="Save correction" onSubmit={correct}>
        <WordsField defaultValue={text} required={text !== ""} />
        <TextField
          label="Sender"
          name="from"
          defaultValue={line.from ?? ""}
          suggestions={[COMMAND, ECC, ...unitsOf(incidents)]}
        />
        <IncidentField
          label="Incident"
          none="Leave as it is"
          incidents={incidents}
          defaultValue={line.incident ?? ""}
        />
        <p className="faint">The original stays in the log, beside your correction.</p>
      </Form>
    </>
  );
}
