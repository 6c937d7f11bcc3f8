import { messageOf } from "@fireground/model";
import { type ReactNode, type SubmitEvent, useId, useState } from "react";

interface FieldProps {
  label: string;
  hint?: string;
  /** Draws the control, with the attributes that tie it to its label and hint. */
  children(control: { id: string; "aria-describedby"?: string }): ReactNode;
}

export function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, "aria-describedby": hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

/** Reads a field's text by name; a field that is absent reads as empty. */
export type FormValues = (name: string) => string;

interface FormProps {
  submitLabel: string;
  onSubmit(value: FormValues): Promise<void>;
  children: ReactNode;
}

/** A form that submits once at a time, and keeps what was typed when it is refused. */
export function Form({ submitLabel, onSubmit, children }: FormProps): ReactNode {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (busy) return;
    const data = new FormData(event.currentTarget);
    setBusy(true);
    setProblem(undefined);
    try {
      await onSubmit((name) => String(data.get(name) ?? ""));
    } catch (error) {
      setProblem(messageOf(error));
    } finally {
      setBusy(false);
    }
  }

  return (
    <form className="form" onSubmit={submit} aria-busy={busy}>
      {children}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <button type="submit" className="button primary">
        {submitLabel}
      </button>
    </form>
  );
}
