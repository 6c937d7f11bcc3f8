import { LIMITS } from "@fireground/model";
import { type ComponentProps, type ReactNode, useId } from "react";
import { Field } from "./form.tsx";

interface TextFieldProps extends ComponentProps<"input"> {
  label: string;
  hint?: string;
  /** Offered while typing; any other text is accepted too. */
  suggestions?: string[];
}

export function TextField({ label, hint, suggestions, ...input }: TextFieldProps): ReactNode {
  const listId = useId();
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <>
          <input
            autoComplete="off"
            maxLength={LIMITS.nameChars}
            list={suggestions && listId}
            {...control}
            {...input}
          />
          {suggestions && (
            <datalist id={listId}>
              {[...new Set(suggestions)].map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

export type SelectFieldProps = ComponentProps<"select"> & { label: string };

export function SelectField({ label, ...select }: SelectFieldProps): ReactNode {
  return <Field label={label}>{(control) => <select {...control} {...select} />}</Field>;
}
