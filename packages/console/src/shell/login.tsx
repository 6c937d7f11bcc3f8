import type { ReactNode } from "react";
import { useRepeatingSound } from "../sound/speaker.ts";
import { TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";
import icon from "./icon.svg";
import { useSession } from "./session.ts";

export function LoginForm({ onDone }: { onDone?(): void }): ReactNode {
  const { logIn } = useSession();
  return (
    <Form
      submitLabel="Log in"
      onSubmit={(value) => logIn(value("name"), value("password")).then(onDone)}
    >
      <TextField label="Name" name="name" autoComplete="username" autoCapitalize="none" required />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        maxLength={undefined}
        required
      />
    </Form>
  );
}

/** A login that ends by itself leaves the desk blind, so it sounds like a lost connection. */
export function LoginPage({ loginEnded }: { loginEnded: boolean }): ReactNode {
  useRepeatingSound(loginEnded ? "fault" : undefined);
  return (
    <main className="doorway">
      <title>Log in · fireground</title>
      <div className="login">
        <h1>
          <img src={icon} alt="" /> fireground
        </h1>
        {loginEnded && (
          <p className="problem" role="alert">
            Your login has ended. This desk is not monitoring until you log in again.
          </p>
        )}
        <LoginForm />
        <p className="faint">An advisory tool. It does not replace listening to the radio.</p>
      </div>
    </main>
  );
}
