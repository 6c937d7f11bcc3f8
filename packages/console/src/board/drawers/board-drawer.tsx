import type { IncidentView, LogLine, StateView } from "@fireground/model";
import type { ReactNode } from "react";
import { Boundary } from "../../ui/boundary.tsx";
import { Drawer } from "../../ui/drawer.tsx";
import type { BoardActions, DeskEvent } from "../actions.ts";
import type { DrawerRequest } from "../context.ts";
import { KeyHelp } from "../keys.tsx";
import { openIncidents } from "../queue.ts";
import { ZoneBoard } from "../talkgroups.tsx";
import { CorrectionForm } from "./correction-form.tsx";
import { DispatchForm } from "./dispatch-form.tsx";
import { FalseAlarmForm } from "./false-alarm-form.tsx";
import { FindingDetail } from "./finding-detail.tsx";
import { MoveForm } from "./move-form.tsx";
import { MergeForm, SplitForm } from "./regroup-forms.tsx";
import { ReportForm } from "./report-form.tsx";

const TITLES: Record<DrawerRequest["kind"], string> = {
  finding: "Transmission and clause",
  false_alarm: "False alarm",
  correction: "Correct a transmission",
  report: "Enter a report",
  move: "Move a unit",
  merge: "Merge two incidents",
  split: "Split an incident",
  dispatch: "Enter a dispatch",
  talkgroups: "Zones and talkgroups",
  keys: "Keyboard",
};

interface BoardDrawerProps {
  request: DrawerRequest;
  state: StateView;
  lines: LogLine[];
  nowMs: number;
  selected?: IncidentView;
  actions?: BoardActions;
  onClose(): void;
}

export function BoardDrawer(props: BoardDrawerProps): ReactNode {
  const title = TITLES[props.request.kind];
  return (
    <Drawer title={title} onClose={props.onClose}>
      <Boundary name={title}>
        <Content {...props} />
      </Boundary>
    </Drawer>
  );
}

function Content(props: BoardDrawerProps): ReactNode {
  const { request, state, lines, nowMs, selected, actions, onClose } = props;
  const incidents = openIncidents(state);
  const talkgroups = state.talkgroups.map(({ id }) => id);
  const submit = async (event: DeskEvent): Promise<void> => {
    if (!actions) throw new Error("This desk can only watch.");
    await actions.submit([event]);
    onClose();
  };
  const form = { incidents, selected, submit };
  switch (request.kind) {
    case "finding":
    case "false_alarm": {
      const finding = state.findings.find(({ id }) => id === request.finding.id) ?? request.finding;
      if (request.kind === "false_alarm")
        return <FalseAlarmForm finding={finding} lines={lines} submit={submit} />;
      return (
        <FindingDetail finding={finding} incidents={state.incidents} lines={lines} nowMs={nowMs} />
      );
    }
    case "correction":
      return <CorrectionForm {...form} line={request.line} />;
    case "report":
      return <ReportForm {...form} draft={request.draft} talkgroups={talkgroups} />;
    case "move":
      return <MoveForm {...form} unit={request.unit} />;
    case "merge":
      return <MergeForm {...form} />;
    case "split":
      return <SplitForm {...form} />;
    case "dispatch":
      return <DispatchForm {...form} callTypes={actions?.callTypes} talkgroups={talkgroups} />;
    case "talkgroups":
      return <ZoneBoard state={state} />;
    case "keys":
      return <KeyHelp />;
  }
}
