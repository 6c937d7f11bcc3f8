import { callSigns, LIMITS, type LogLine } from "@fireground/model";
import { clockTime, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { Drawer } from "../../ui/drawer.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Field, Form, type FormValues } from "../../ui/form.tsx";
import { Transmission } from "../../ui/transmission.tsx";
import { useCase } from "../case/context.ts";

export type Writing =
  { kind: "bookmark" | "note"; at: string } | { kind: "correction"; line: LogLine };

export function WritingDrawer({
  writing,
  onClose,
}: {
  writing: Writing;
  onClose(): void;
}): ReactNode {
  const { file, subject, player, notes } = useCase();
  const line = "line" in writing ? writing.line : undefined;
  const { at } = "line" in writing ? writing.line : writing;

  async function save(value: FormValues): Promise<void> {
    const text = value("text");
    const from = callSigns(file.profile).canonical(value("from")) || undefined;
    await notes?.add(
      "line" in writing
        ? { kind: "correction", at, target: writing.line.id, text, from }
        : { ...writing, text },
    );
    onClose();
  }

  return (
    <Drawer title={`${words(writing.kind)} at ${clockTime(at, file.timezone)}`} onClose={onClose}>
      {line && (
        <Transmission
          line={line}
          timeZone={file.timezone}
          audioUrl={line.audio && player.urlOf(line.audio)}
        />
      )}
      <Form submitLabel={`Save the ${writing.kind}`} onSubmit={save}>
        {writing.kind === "bookmark" ? (
          <TextField label="Name" name="text" hint="Optional" />
        ) : (
          <Field
            label={line ? "What was said" : "Note"}
            hint={line && "The original is kept, and shown with your name."}
          >
            {(control) => (
              <textarea
                {...control}
                name="text"
                rows={6}
                required
                maxLength={LIMITS.textChars}
                defaultValue={line?.text}
              />
            )}
          </Field>
        )}
        {line && (
          <TextField
            label="Sender"
            name="from"
            defaultValue={line.from ?? ""}
            suggestions={subject.lines.flatMap(({ from }) => from ?? [])}
          />
        )}
      </Form>
    </Drawer>
  );
}
