// One member's connection to a drill.
import {
  type Command,
  type HostCommand,
  type Line,
  SESSION_GONE,
  type SeatAction,
  type SessionState,
  sessionMessageSchema,
  type TraineeCommand,
} from "@fireground/simulator/training/protocol";
import { useEffect, useRef, useState } from "react";
import { openSocket } from "../../live/api.ts";

const RECONNECT_MS = 1_500;
const NOTICE_MS = 8_000;

interface Picture {
  state?: SessionState;
  lines: Line[];
  isLost?: boolean;
  /** Why the drill can no longer be reached. */
  gone?: string;
}

export interface Drill extends Picture {
  notice?: string;
  notify(text: string): void;
  host(command: HostCommand): void;
  trainee(command: TraineeCommand): void;
  act(action: SeatAction): void;
}

export function useDrill(code: string, member: string): Drill {
  const [picture, setPicture] = useState<Picture>({ lines: [] });
  const [notice, setNotice] = useState<{ text: string }>();
  const socket = useRef<WebSocket>(undefined);

  useEffect(() => {
    const left = new AbortController();
    function receive({ data }: MessageEvent): void {
      const message = sessionMessageSchema.parse(JSON.parse(data));
      if (message.type === "notice") {
        setNotice(message);
        return;
      }
      const { state, keep, lines } = message;
      setPicture((last) => ({ state, lines: [...last.lines.slice(0, keep), ...lines] }));
    }
    function lose({ code: why, reason }: CloseEvent): void {
      const gone = why === SESSION_GONE ? reason : undefined;
      setPicture((last) => ({ ...last, isLost: true, gone }));
      if (gone === undefined) setTimeout(connect, RECONNECT_MS);
    }
    function connect(): void {
      if (left.signal.aborted) return;
      const query = new URLSearchParams({ member });
      socket.current = openSocket(
        `/api/training/sessions/${encodeURIComponent(code)}/stream?${query}`,
      );
      socket.current.addEventListener("message", receive, { signal: left.signal });
      socket.current.addEventListener("close", lose, { signal: left.signal });
    }
    connect();
    return () => {
      left.abort();
      socket.current?.close();
    };
  }, [code, member]);

  useEffect(() => {
    if (!notice) return;
    const timer = setTimeout(() => setNotice(undefined), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  function send(command: Command): void {
    if (socket.current?.readyState === WebSocket.OPEN) socket.current.send(JSON.stringify(command));
  }

  return {
    ...picture,
    notice: notice?.text,
    notify: (text) => setNotice({ text }),
    host: (host) => send({ host }),
    trainee: (trainee) => send({ trainee }),
    act(action) {
      setNotice(undefined);
      send({ trainee: { type: "act", action } });
    },
  };
}
