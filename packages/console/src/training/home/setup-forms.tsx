import {
  type Catalogue,
  type DrillListing,
  SEAT_ROLES,
  type SeatRole,
  TRAINING_LIMITS,
} from "@fireground/simulator/training/protocol";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { TextField } from "../../ui/fields.tsx";
import { Form, type FormValues } from "../../ui/form.tsx";
import { useEnterDrill, useRemembered } from "../places.ts";
import { Choices, NameField, seatChoice } from "./choices.tsx";

const PACES = [
  {
    value: "unhurried",
    title: "Wait for me",
    detail: "The clock stops whenever it is a trainee's turn. Best for a first drill.",
  },
  {
    value: "timed",
    title: "Real time",
    detail: "The incident does not wait, and timeliness is scored. Typing costs no time.",
  },
];

/** The drill that shows a seat at its best. */
const firstDrill = (role?: SeatRole): string =>
  role === "first_officer" ? "clean-house-fire" : "mayday-heavy-traffic";

function DrillChoice({ drills, role }: { drills: DrillListing[]; role?: SeatRole }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const offered = drills.filter(({ roles }) => !role || roles.includes(role));
  const drill = offered.find(({ name }) => name === chosen) ?? offered.find(isFirst) ?? offered[0];
  function isFirst({ name }: DrillListing): boolean {
    return name === firstDrill(role);
  }
  const choices = offered
    .toSorted((a, b) => Number(isFirst(b)) - Number(isFirst(a)))
    .map(({ name, title, interiorMayday }) => ({
      value: name,
      title,
      detail: role === "interior_crew" && interiorMayday ? "You call the MAYDAY" : "",
    }));
  return (
    <div>
      <Choices
        legend="Drill"
        name="drill"
        choices={choices}
        chosen={drill?.name}
        onChoose={setChosen}
      />
      <p className="training-about soft">{drill?.description}</p>
    </div>
  );
}

function PaceChoice(): ReactNode {
  const [pace, setPace] = useRemembered("pace", "unhurried");
  return <Choices legend="Pace" name="pace" choices={PACES} chosen={pace} onChoose={setPace} />;
}

function SeedField(): ReactNode {
  return (
    <TextField
      label="Seed (optional)"
      hint="Leave it empty for a new building, units and timing."
      name="seed"
      type="number"
      min={0}
      max={TRAINING_LIMITS.seed}
    />
  );
}

function usePlan(): (value: FormValues) => object {
  const [params] = useSearchParams();
  return (value) => ({
    drill: value("drill"),
    unhurried: value("pace") === "unhurried",
    seed: value("seed") ? Number(value("seed")) : undefined,
    speed: Number(params.get("speed") ?? 1),
  });
}

export function SoloForm({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const [enter, planOf] = [useEnterDrill(), usePlan()];
  const [chosen, setRole] = useRemembered("seat", "first_officer");
  const [coach] = useRemembered("coach", "on");
  const role = SEAT_ROLES.find((each) => each === chosen) ?? "first_officer";
  const start = (value: FormValues): Promise<void> =>
    enter("solo", {
      ...planOf(value),
      trainee: { name: value("name"), role, coach: coach === "on" },
    });
  return (
    <section className="training-card" aria-label="Full drill">
      <h2>Full drill</h2>
      <Form submitLabel="Take the seat" onSubmit={start}>
        <Choices
          legend="Seat"
          name="role"
          choices={SEAT_ROLES.map(seatChoice)}
          chosen={role}
          onChoose={setRole}
        />
        <DrillChoice drills={catalogue.drills} role={role} />
        <PaceChoice />
        <div className="training-pair">
          <NameField />
          <SeedField />
        </div>
      </Form>
    </section>
  );
}

export function LeadForm({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const [enter, planOf] = [useEnterDrill(), usePlan()];
  return (
    <section className="training-card" aria-label="Lead a class">
      <h2>One drill, up to four trainees</h2>
      <p className="soft">
        You get a code for them to join by. You can pause, add trouble, and watch the radio system.
      </p>
      <Form submitLabel="Open the drill" onSubmit={(value) => enter("sessions", planOf(value))}>
        <DrillChoice drills={catalogue.drills} />
        {catalogue.faults.map((fault) => (
          <p key={fault} className="problem">
            {fault}
          </p>
        ))}
        <PaceChoice />
        <div className="training-pair">
          <SeedField />
        </div>
      </Form>
    </section>
  );
}
