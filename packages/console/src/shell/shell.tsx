import "./shell.css";
import { messageOf, type Session } from "@fireground/model";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { z } from "zod";
import { request } from "../live/api.ts";
import { Boundary } from "../ui/boundary.tsx";
import { Empty } from "../ui/panel.tsx";
import { Desk } from "./desk.tsx";
import { LoginPage } from "./login.tsx";
import { requestSession, SessionContext, type SessionControls } from "./session.ts";

const RETRY_MS = 2000;

/** Finds out who is at the desk, then shows the login form or the console. */
export function Shell(): ReactNode {
  const [session, setSession] = useState<Session>();
  const [problem, setProblem] = useState<string>();
  const [loginEnded, setLoginEnded] = useState(false);

  useEffect(() => {
    if (session) return;
    const ask = (): void =>
      void requestSession().then(setSession, (error) => setProblem(messageOf(error)));
    ask();
    const timer = setInterval(ask, RETRY_MS);
    return () => clearInterval(timer);
  }, [session]);

  const controls = useMemo<SessionControls | undefined>(
    () =>
      session && {
        session,
        refresh() {
          const adopt = (current: Session): void => {
            setLoginEnded(!current.can.includes("read"));
            setSession(current);
          };
          // A server that cannot be reached is already shown as a lost connection.
          requestSession().then(adopt, () => {});
        },
        async logIn(name, password) {
          setSession(await requestSession({ json: { name, password } }));
          setLoginEnded(false);
        },
        async logOut() {
          await request("/api/session", z.unknown(), { method: "DELETE" });
          setSession(await requestSession());
        },
      },
    [session],
  );

  if (!controls) {
    return (
      <main className="doorway">
        {problem && <Empty title={problem}>Nothing is being monitored here. Trying again…</Empty>}
      </main>
    );
  }
  return (
    <SessionContext value={controls}>
      <Boundary name="The console">
        {controls.session.can.includes("read") ? <Desk /> : <LoginPage loginEnded={loginEnded} />}
      </Boundary>
    </SessionContext>
  );
}
