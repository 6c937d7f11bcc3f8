import type { AnnotationDraft, CaseFile } from "@fireground/review";
import { createContext, useContext } from "react";
import type { Player } from "../replay/player.ts";
import type { Subject } from "./subject.ts";

export interface CaseTools {
  /** With the annotations as they now stand. */
  file: CaseFile;
  subject: Subject;
  player: Player;
  /** Absent for someone who may only read. Both reject with a sentence fit to show. */
  notes?: {
    add(draft: AnnotationDraft): Promise<void>;
    withdraw(id: string): Promise<void>;
  };
}

export const CaseContext = createContext<CaseTools | undefined>(undefined);

export function useCase(): CaseTools {
  const tools = useContext(CaseContext);
  if (!tools) throw new Error("This component belongs inside a CaseView");
  return tools;
}
