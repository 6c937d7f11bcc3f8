// Requests to whichever server is leading. After a takeover that is not the page's own origin.
import { z } from "zod";

const TIMEOUT_MS = 10_000;

let origin = location.origin;
let token: string | null = null;

export function setLeader(leader: string): void {
  origin = leader;
}

/** Another origin gets no cookie, so the login travels as a token. */
export function setToken(sessionToken: string | null): void {
  token = sessionToken;
}

/** A URL for what cannot send a header: a link, or an audio element. */
export function linkTo(path: string): string {
  const url = new URL(path, origin);
  if (token && origin !== location.origin) url.searchParams.set("access_token", token);
  return url.href;
}

export function audioUrlOf({ audio }: { audio?: string }): string | undefined {
  return audio && linkTo(`/api/audio/${encodeURIComponent(audio)}`);
}

export function openSocket(path: string, server = origin): WebSocket {
  const url = new URL(path, server.replace(/^http/, "ws"));
  return new WebSocket(url, token ? ["fireground", `bearer.${token}`] : []);
}

export interface ApiRequest extends Omit<RequestInit, "headers"> {
  /** Sent as the body. */
  json?: unknown;
}

const refusalSchema = z.object({ error: z.string() });

/**
 * Fetches JSON and checks its shape. It rejects with a sentence fit to show, and gives up after
 * ten seconds unless it is given a `signal`.
 */
export async function request<Reply>(
  path: string,
  schema: z.ZodType<Reply>,
  { json, ...init }: ApiRequest = {},
): Promise<Reply> {
  const headers = new Headers();
  if (token) headers.set("authorization", `Bearer ${token}`);
  if (json !== undefined) headers.set("content-type", "application/json");
  const response = await fetch(new URL(path, origin), {
    signal: AbortSignal.timeout(TIMEOUT_MS),
    ...(json !== undefined && { method: "POST", body: JSON.stringify(json) }),
    ...init,
    headers,
  }).catch((cause) => {
    throw new Error("The server cannot be reached.", { cause });
  });
  const body: unknown = await response.json().catch(() => undefined);
  if (!response.ok) {
    throw new Error(
      refusalSchema.safeParse(body).data?.error ?? `The server answered ${response.status}.`,
    );
  }
  const reply = schema.safeParse(body);
  if (reply.success) return reply.data;
  throw new Error("The server's answer was not understood. Reload the page.", {
    cause: reply.error,
  });
}
