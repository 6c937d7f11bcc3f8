import { type Session, sessionSchema } from "@fireground/model";
import { createContext, useContext } from "react";
import { type ApiRequest, request, setToken } from "../live/api.ts";

export interface SessionControls {
  session: Session;
  /** Asks the server again who this is. */
  refresh(): void;
  logIn(name: string, password: string): Promise<void>;
  logOut(): Promise<void>;
}

export const SessionContext = createContext<SessionControls | undefined>(undefined);

/** Who is at this desk; `session.can` lists what they may do. */
export function useSession(): SessionControls {
  const controls = useContext(SessionContext);
  if (!controls) throw new Error("This component belongs inside the Shell");
  return controls;
}

export async function requestSession(init?: ApiRequest): Promise<Session> {
  const session = await request("/api/session", sessionSchema, init);
  setToken(session.token);
  return session;
}
