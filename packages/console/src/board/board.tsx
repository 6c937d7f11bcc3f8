import "./board.css";
import type { IncidentView, LogLine, StateView } from "@fireground/model";
import { type ReactNode, type RefObject, useEffect, useMemo, useRef, useState } from "react";
import { Boundary } from "../ui/boundary.tsx";
import { messageOf } from "../ui/message-of.ts";
import { Empty } from "../ui/panel.tsx";
import type { BoardActions } from "./actions.ts";
import { BoardContext, type BoardTools, type DrawerRequest } from "./context.ts";
import { BoardDrawer } from "./drawers/board-drawer.tsx";
import { DueQueue } from "./due-queue.tsx";
import { type Emergency, emergenciesOf } from "./emergency/emergencies.ts";
import { EmergencyStack } from "./emergency/emergency-stack.tsx";
import { IncidentDetail } from "./incident/incident-detail.tsx";
import { IncidentList } from "./incident/incident-list.tsx";
import { useBoardKeys } from "./keys.tsx";
import { openIncidents, queueOf } from "./queue.ts";
import { RadioLog } from "./radio-log.tsx";
import { TalkgroupStrip } from "./talkgroups.tsx";

export interface BoardProps {
  /** Closed incidents and cleared findings may be left in. */
  state: StateView;
  /** Oldest first, up to `nowMs`. */
  lines: LogLine[];
  nowMs: number;
  timeZone: string;
  /** The id of the incident to show until the user picks another. */
  incident?: string;
  /** Without them the board is only for reading. Keep the object stable between renders. */
  actions?: BoardActions;
  /** Where a line's audio can be fetched. Keep the function stable between renders. */
  audioUrl?: (line: LogLine) => string | undefined;
}

const noAudio = (): undefined => undefined;

/** The dispatcher's board at one moment. It fills its parent, and has no socket, clock or sound. */
export function Board(props: BoardProps): ReactNode {
  const { state, lines, nowMs, timeZone, actions, audioUrl = noAudio } = props;
  const board = useRef<HTMLDivElement>(null);
  const [drawer, setDrawer] = useState<DrawerRequest & { serial: number }>();
  const [refusal, setRefusal] = useState<string>();
  const tools = useMemo<BoardTools>(
    () => ({
      timeZone,
      audioUrl,
      open: (request) => setDrawer((last) => ({ ...request, serial: (last?.serial ?? 0) + 1 })),
      act:
        actions &&
        ((events) => {
          setRefusal(undefined);
          actions.submit(events).catch((error) => setRefusal(messageOf(error)));
        }),
    }),
    [timeZone, audioUrl, actions],
  );
  const incidents = openIncidents(state);
  const emergencies = emergenciesOf(state);
  const queue = queueOf(state, nowMs);
  const [selected, select] = useSelection(props, emergencies, board);
  useBoardKeys(board, tools, (by) => {
    const next = selected && incidents.at((incidents.indexOf(selected) + by) % incidents.length);
    if (next) select(next.id);
  });

  return (
    <BoardContext value={tools}>
      <div className="board" ref={board}>
        <div className="board-columns">
          <div className="board-main">
            <Boundary name="The incident list">
              <IncidentList
                {...{ incidents, emergencies, selected, nowMs }}
                due={queue.due}
                onSelect={select}
              />
            </Boundary>
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
            <div className="board-stage" tabIndex={0}>
              <EmergencyStack {...{ emergencies, state, lines, nowMs }} />
              <Selected
                key={selected?.id}
                incident={selected}
                state={state}
                nowMs={nowMs}
                calm={emergencies.length === 0}
              />
            </div>
          </div>
          <div className="board-side">
            <Boundary name="What is due">
              <DueQueue queue={queue} incidents={incidents} nowMs={nowMs} />
            </Boundary>
            <Boundary name="The radio log">
              <RadioLog lines={lines} selected={selected} />
            </Boundary>
          </div>
        </div>
        <TalkgroupStrip state={state} />
        {refusal && <Refusal reason={refusal} onDismiss={() => setRefusal(undefined)} />}
        {drawer && (
          <BoardDrawer
            key={drawer.serial}
            request={drawer}
            {...{ state, lines, nowMs, selected, actions }}
            onClose={() => setDrawer(undefined)}
          />
        )}
      </div>
    </BoardContext>
  );
}

/** The dispatcher's choice of incident holds until an emergency sounds, which takes over. */
function useSelection(
  { state, incident }: BoardProps,
  emergencies: Emergency[],
  board: RefObject<HTMLElement | null>,
): [IncidentView | undefined, (id: string) => void] {
  const [chosenId, setChosenId] = useState<string>();
  const sounding = emergencies.flatMap(({ unacknowledged }) => unacknowledged);
  const seen = useRef(new Set<string>());
  useEffect(() => {
    const fresh = sounding.find(({ id }) => !seen.current.has(id));
    seen.current = new Set(sounding.map(({ id }) => id));
    if (!fresh) return;
    if (fresh.incident) setChosenId(fresh.incident);
    const scrollers = ".board-main, .board-stage, .panel-body";
    for (const scroller of board.current?.querySelectorAll(scrollers) ?? [])
      scroller.scrollTo(0, 0);
  });
  const incidents = openIncidents(state);
  return [incidents.find(({ id }) => id === (chosenId ?? incident)) ?? incidents[0], setChosenId];
}

interface SelectedProps extends Pick<BoardProps, "state" | "nowMs"> {
  incident?: IncidentView;
  calm: boolean;
}

function Selected({ incident, state, nowMs, calm }: SelectedProps): ReactNode {
  if (!incident) {
    return (
      calm && (
        <div className="board-quiet">
          <Empty title="No open incidents">
            One opens here when a dispatch or an arrival is heard. A MAYDAY or an emergency button
            is raised even without one.
          </Empty>
        </div>
      )
    );
  }
  const notes = state.findings.filter(
    (finding) =>
      finding.severity === "note" && finding.incident === incident.id && !finding.withdrawn,
  );
  return (
    <Boundary name="This incident">
      <IncidentDetail incident={incident} notes={notes} nowMs={nowMs} />
    </Boundary>
  );
}

function Refusal({ reason, onDismiss }: { reason: string; onDismiss(): void }): ReactNode {
  return (
    <div className="board-refusal" role="alert">
      <span>
        <b>That was not logged.</b> {reason}
      </span>
      <button type="button" className="button small" onClick={onDismiss}>
        Dismiss
      </button>
    </div>
  );
}
