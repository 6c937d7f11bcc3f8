// The desk's one connection: it resumes where it left off, and follows a takeover.
import { streamMessageSchema } from "@fireground/model";
import { openSocket, setLeader } from "./api.ts";
import { applyMessage, type Picture } from "./picture.ts";

export interface Live {
  /** Absent until the first snapshot. It stays, growing stale, while the connection is lost. */
  picture?: Picture;
  status: "connecting" | "live" | "lost";
  /** When the picture's `now` was true, by `performance.now()`. */
  heardAtMs: number;
}

/** Heartbeats come every second. */
const SILENCE_MS = 3500;
const RETRY_MS = 500;
/** A burst of changes is drawn once. */
const BATCH_MS = 20;
const LOGIN_ENDED = 4401;
const ATTEMPTS_PER_LOGIN_CHECK = 4;

interface StreamOptions {
  /** The other servers that share the log, as far as is known before the first snapshot. */
  servers: string[];
  onChange(live: Live): void;
  /** The server may have refused this desk's login. */
  onDoubtfulLogin(): void;
}

/** Follows `/api/stream` until the returned function is called. */
export function followStream({ servers, onChange, onDoubtfulLogin }: StreamOptions): () => void {
  let live: Live = { status: "connecting", heardAtMs: 0 };
  let socket: WebSocket | undefined;
  let attempts = 0;
  let needsSnapshot = false;
  let watchdog: number | undefined;
  let batch: number | undefined;

  function publish(next: Live): void {
    live = next;
    batch ??= window.setTimeout(() => {
      batch = undefined;
      onChange(live);
    }, BATCH_MS);
  }

  function after(delayMs: number, act: () => void): void {
    clearTimeout(watchdog);
    watchdog = window.setTimeout(act, delayMs);
  }

  function hangUp(): void {
    if (!socket) return;
    socket.onmessage = null;
    socket.onclose = null;
    socket.close();
  }

  function lose(): void {
    hangUp();
    publish({ ...live, status: "lost" });
    after(RETRY_MS, connect);
  }

  function connect(): void {
    const { picture } = live;
    const origins = [...new Set([location.origin, ...(picture?.servers ?? servers)])];
    const origin = origins[attempts++ % origins.length] ?? location.origin;
    const resume =
      picture && !needsSnapshot
        ? `?run=${encodeURIComponent(picture.run)}&after=${picture.seq}`
        : "";
    after(SILENCE_MS, lose);
    socket = openSocket(`/api/stream${resume}`, origin);
    socket.onmessage = ({ data }) => {
      // Going on past a message that cannot be read would hide whatever it held.
      const next = pictureAfter(live.picture, data);
      needsSnapshot = !next;
      if (!next) return lose();
      after(SILENCE_MS, lose);
      setLeader(origin);
      publish({
        picture: next,
        status: "live",
        heardAtMs: performance.now(),
      });
    };
    socket.onclose = ({ code }) => {
      // A browser hides the status of a refused handshake, so any failure may be the login's.
      if (code === LOGIN_ENDED || attempts % ATTEMPTS_PER_LOGIN_CHECK === 0) onDoubtfulLogin();
      lose();
    };
  }

  connect();
  return () => {
    hangUp();
    clearTimeout(watchdog);
    clearTimeout(batch);
  };
}

function pictureAfter(picture: Picture | undefined, data: string): Picture | undefined {
  try {
    return applyMessage(picture, streamMessageSchema.parse(JSON.parse(data)));
  } catch (error) {
    console.error("The stream sent a message that this page cannot read", error);
    return undefined;
  }
}
