import type { ClaimView, Finding, LogLine } from "@fireground/model";
import { createContext, useContext } from "react";
import type { DeskEvent, Ruling } from "./actions.ts";
import type { ReportDraft } from "./drawers/hand-reports.ts";

export type DrawerRequest =
  | { kind: "finding" | "false_alarm"; finding: Finding }
  | { kind: "correction"; line: LogLine }
  | { kind: "report"; draft?: ReportDraft }
  | { kind: "move"; unit?: string }
  | { kind: "dispatch" | "merge" | "split" | "talkgroups" | "keys" };

export function isForm({ kind }: DrawerRequest): boolean {
  return kind !== "finding" && kind !== "talkgroups" && kind !== "keys";
}

/** What every part of the board may use. It changes rarely, so the clock is not in it. */
export interface BoardTools {
  timeZone: string;
  audioUrl(line: Pick<LogLine, "audio">): string | undefined;
  open(drawer: DrawerRequest): void;
  /** Absent on a board that is only for reading. The board itself shows a refusal. */
  act?: (events: DeskEvent[]) => void;
  /** Absent for someone who may not confirm or dismiss a claim. */
  rule?: (claim: ClaimView, ruling: Ruling) => void;
}

export const BoardContext = createContext<BoardTools | undefined>(undefined);

export function useBoard(): BoardTools {
  const tools = useContext(BoardContext);
  if (!tools) throw new Error("This component belongs inside a Board");
  return tools;
}
