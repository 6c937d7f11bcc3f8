import "./monitor.css";
import { profileSchema } from "@fireground/model";
import { type ReactNode, useContext, useEffect, useMemo, useState } from "react";
import { z } from "zod";
import type { BoardActions } from "../board/actions.ts";
import { Board } from "../board/board.tsx";
import { audioUrlOf, request } from "../live/api.ts";
import { LiveContext, useServerNow } from "../live/use-live.ts";
import { useSession } from "../shell/session.ts";
import { Empty } from "../ui/panel.tsx";
import { submitter } from "./submitter.ts";

/** The board, on the live stream. */
export function MonitorPage(): ReactNode {
  const live = useContext(LiveContext);
  const nowMs = useServerNow(live);
  const actions = useDeskActions();
  const { picture, status } = live;
  return (
    <div className={`monitor ${status === "lost" ? "stale" : ""}`}>
      <h1 className="visually-hidden">Monitor</h1>
      {picture && nowMs !== undefined ? (
        <Board
          state={picture.state}
          lines={picture.lines}
          nowMs={nowMs}
          timeZone={picture.timezone}
          actions={actions}
          audioUrl={audioUrlOf}
        />
      ) : (
        <Empty title="Connecting…" />
      )}
    </div>
  );
}

const submit = submitter((events) => request("/api/actions", z.unknown(), { json: events }));
const callClassesSchema = z.object({ callClasses: profileSchema.shape.callClasses });

function useDeskActions(): BoardActions | undefined {
  const operates = useSession().session.can.includes("operate");
  const [callTypes, setCallTypes] = useState<string[]>();
  useEffect(() => {
    request("/api/profile", callClassesSchema).then(
      ({ callClasses }) =>
        setCallTypes(Object.values(callClasses).flatMap((kind) => kind.callTypes)),
      // They are only suggestions: the form takes any call type.
      () => {},
    );
  }, []);
  return useMemo(() => (operates ? { submit, callTypes } : undefined), [operates, callTypes]);
}
