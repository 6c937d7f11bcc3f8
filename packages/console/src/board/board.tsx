import "./board.css";
import { type ClaimView, type LogLine, messageOf, type StateView } from "@fireground/model";
import { type ReactNode, useMemo, useRef, useState } from "react";
import type { BoardActions, Ruling } from "./actions.ts";
import { Columns } from "./columns.tsx";
import { BoardContext, type BoardTools, type DrawerRequest, isForm } from "./context.ts";
import { BoardDrawer } from "./drawers/board-drawer.tsx";
import { emergenciesOf } from "./emergency/emergencies.ts";
import { useBoardKeys } from "./keys.tsx";
import { openIncidents } from "./queue.ts";
import { TalkgroupStrip } from "./talkgroups.tsx";
import { useTakeover } from "./use-takeover.ts";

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
  audioUrl?: BoardTools["audioUrl"];
  /** Takes rulings on claims in place of `actions`, as review does. Keep it stable too. */
  onRuling?: (claim: ClaimView, ruling: Ruling) => Promise<void>;
}

const noAudio = (): undefined => undefined;

/** The dispatcher's board at one moment. It fills its parent, and has no socket, clock or sound. */
export function Board(props: BoardProps): ReactNode {
  const { state, lines, nowMs, timeZone, actions, onRuling, audioUrl = noAudio } = props;
  const board = useRef<HTMLDivElement>(null);
  const [drawer, setDrawer] = useState<DrawerRequest & { serial: number }>();
  const [chosenId, setChosenId] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const tools = useMemo((): BoardTools => {
    function attempt(sending: Promise<void>): void {
      setRefusal(undefined);
      sending.catch((error) => setRefusal(messageOf(error)));
    }
    const act: BoardTools["act"] = actions && ((events) => attempt(actions.submit(events)));
    return {
      timeZone,
      audioUrl,
      open: (request) => setDrawer((last) => ({ ...request, serial: (last?.serial ?? 0) + 1 })),
      act,
      rule: onRuling
        ? (claim, ruling) => attempt(onRuling(claim, ruling))
        : act && (({ id }, action) => act([{ type: "claim_action", claim: id, action }])),
    };
  }, [timeZone, audioUrl, actions, onRuling]);
  const incidents = openIncidents(state);
  const emergencies = emergenciesOf(state);
  const selected = incidents.find(({ id }) => id === (chosenId ?? props.incident)) ?? incidents[0];
  useBoardKeys(board, tools);
  useTakeover(emergencies, ({ incident }) => {
    if (incident) setChosenId(incident);
    // Closing a form would lose its words, and turn the next letters typed into shortcuts.
    if (drawer && !isForm(drawer)) setDrawer(undefined);
    const scrollers = board.current?.querySelectorAll(".board-main, .board-stage, .panel-body");
    for (const scroller of scrollers ?? []) scroller.scrollTo(0, 0);
  });

  return (
    <BoardContext value={tools}>
      <div className="board" ref={board}>
        <Columns
          {...{ state, lines, nowMs, incidents, emergencies, selected }}
          onSelect={setChosenId}
        />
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

function Refusal({ reason, onDismiss }: { reason: string; onDismiss(): void }): ReactNode {
  return (
    <div className="board-refusal" role="alert">
      <span>
        <b>That may not have been logged.</b> {reason}
      </span>
      <button type="button" className="button small" onClick={onDismiss}>
        Dismiss
      </button>
    </div>
  );
}
