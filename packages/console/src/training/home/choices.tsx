import { SEATS, type SeatRole, TRAINING_LIMITS } from "@fireground/simulator/training/protocol";
import { ClipboardList, Flame, Headset, Truck } from "lucide-react";
import type { ReactNode } from "react";
import { useSession } from "../../shell/session.ts";
import { TextField } from "../../ui/fields.tsx";
import { useRemembered } from "../places.ts";

export interface Choice {
  value: string;
  title: string;
  detail: string;
  icon?: ReactNode;
  tag?: string;
  disabled?: boolean;
}

interface ChoicesProps {
  legend: string;
  name: string;
  choices: Choice[];
  chosen: string | undefined;
  onChoose(value: string): void;
}

/** Radio buttons drawn as cards. */
export function Choices({ legend, name, choices, chosen, onChoose }: ChoicesProps): ReactNode {
  return (
    <fieldset className={`training-choices of-${name}`}>
      <legend className="label">{legend}</legend>
      {choices.map(({ value, title, detail, icon, tag, disabled }) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            value={value}
            checked={value === chosen}
            disabled={disabled}
            onChange={() => onChoose(value)}
          />
          <b>
            {icon} {title} {tag && <span className="tag">{tag}</span>}
          </b>
          <small>{detail}</small>
        </label>
      ))}
    </fieldset>
  );
}

const ICONS: Record<SeatRole, ReactNode> = {
  first_officer: <Truck />,
  interior_crew: <Flame />,
  commander: <ClipboardList />,
  dispatcher: <Headset />,
};

export function seatChoice(role: SeatRole): Choice {
  return { value: role, title: SEATS[role].title, detail: SEATS[role].brief, icon: ICONS[role] };
}

export function NameField(): ReactNode {
  const [name, setName] = useRemembered("name", useSession().session.user ?? "");
  return (
    <TextField
      label="Your name"
      hint="Your results are kept under it."
      name="name"
      required
      pattern=".*\S.*"
      maxLength={TRAINING_LIMITS.nameChars}
      value={name}
      onChange={(event) => setName(event.target.value)}
    />
  );
}
