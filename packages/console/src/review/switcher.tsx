import type { ReactNode } from "react";

interface SwitcherProps<Name extends string> {
  label: string;
  /** Each choice's name, with what its button shows. */
  choices: Record<Name, ReactNode>;
  chosen: Name;
  onChoose(name: NoInfer<Name>): void;
}

/** A row of buttons of which one is down. */
export function Switcher<Name extends string>(props: SwitcherProps<Name>): ReactNode {
  const { label, choices, chosen, onChoose } = props;
  return (
    <fieldset className="review-switcher" aria-label={label}>
      {(Object.keys(choices) as Name[]).map((name) => (
        <button
          key={name}
          type="button"
          className="button quiet"
          aria-pressed={name === chosen}
          onClick={() => onChoose(name)}
        >
          {choices[name]}
        </button>
      ))}
    </fieldset>
  );
}
