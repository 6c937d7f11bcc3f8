import { BellRing, Bookmark, Flag, Scissors } from "lucide-react";
import type { ReactNode } from "react";
import { SeverityIcon } from "../../ui/severity.tsx";
import type { Mark } from "./marks.ts";

export function MarkIcon({ kind }: Pick<Mark, "kind">): ReactNode {
  switch (kind) {
    case "benchmark":
      return <Flag />;
    case "tone":
      return <BellRing />;
    case "preemption":
      return <Scissors />;
    case "annotation":
      return <Bookmark />;
    default:
      return <SeverityIcon severity={kind} />;
  }
}
