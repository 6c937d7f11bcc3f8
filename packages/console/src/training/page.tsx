import "./training.css";
import { practiceKindSchema } from "@fireground/simulator/training/protocol";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { RecordView } from "./debrief/record-view.tsx";
import { DrillView } from "./drill/drill-view.tsx";
import { Home } from "./home/home.tsx";
import { PracticeView } from "./practice-view.tsx";

export default function TrainingPage(): ReactNode {
  const [params] = useSearchParams();
  const [code, record] = [params.get("drill"), params.get("record")];
  const kind = practiceKindSchema.safeParse(params.get("practice")).data;
  if (code) return <DrillView key={code} code={code} />;
  if (record) return <RecordView key={record} id={record} />;
  if (!kind) return <Home />;
  const seed = params.get("seed") ?? "1";
  return <PracticeView key={`${kind} ${seed}`} kind={kind} seed={seed} />;
}
