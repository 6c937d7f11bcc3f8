import { TRAINING_LIMITS } from "@fireground/simulator/training/protocol";
import type { ComponentProps, ReactNode } from "react";

interface WordsBoxProps extends Omit<ComponentProps<"textarea">, "onChange"> {
  label: string;
  onChange(text: string): void;
  onEnter(): void;
}

/** A box for one transmission. Enter sends it. */
export function WordsBox({ label, onChange, onEnter, ...box }: WordsBoxProps): ReactNode {
  return (
    <textarea
      className="training-box"
      aria-label={label}
      rows={2}
      maxLength={TRAINING_LIMITS.textChars}
      onChange={(event) => onChange(event.target.value)}
      onKeyDown={(event) => {
        if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
        event.preventDefault();
        onEnter();
      }}
      {...box}
    />
  );
}
