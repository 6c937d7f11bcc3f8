import { type Lobby, lobbySchema } from "@fireground/simulator/training/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../../live/api.ts";
import { TextField } from "../../ui/fields.tsx";
import { Form, type FormValues } from "../../ui/form.tsx";
import { useEnterDrill, useRemembered } from "../places.ts";
import { Choices, NameField, seatChoice } from "./choices.tsx";

export function JoinForm({ given }: { given: string }): ReactNode {
  const [lobby, setLobby] = useState<Lobby>();
  async function find(value: FormValues): Promise<void> {
    const code = encodeURIComponent(value("code").replace(/\W/g, "") || "-");
    setLobby(await request(`/api/training/sessions/${code}`, lobbySchema));
  }
  return (
    <section className="training-card" aria-label="Join with a code">
      {lobby ? (
        <SeatForm lobby={lobby} />
      ) : (
        <Form submitLabel="Find the drill" onSubmit={find}>
          <TextField
            label="Code"
            hint="Five letters and digits, on your instructor's screen."
            name="code"
            className="training-code-field"
            required
            autoFocus
            defaultValue={given}
          />
        </Form>
      )}
    </section>
  );
}

function SeatForm({ lobby: { code, title, seats } }: { lobby: Lobby }): ReactNode {
  const enter = useEnterDrill();
  const [coach] = useRemembered("coach", "on");
  const free = seats.find(({ trainee }) => !trainee) ?? seats.find(({ present }) => !present);
  const [role, setRole] = useState<string | undefined>(free?.role);
  const choices = seats.map((seat) => ({
    ...seatChoice(seat.role),
    tag: seat.trainee,
    disabled: seat.present,
  }));
  async function join(value: FormValues): Promise<void> {
    if (!role) throw new Error("Every seat is taken.");
    await enter(`sessions/${code}/seats`, { name: value("name"), role, coach: coach === "on" });
  }
  return (
    <>
      <h2>{title}</h2>
      <Form submitLabel="Take the seat" onSubmit={join}>
        <Choices legend="Seat" name="role" choices={choices} chosen={role} onChoose={setRole} />
        <div className="training-pair">
          <NameField />
        </div>
      </Form>
    </>
  );
}
