import "./review.css";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { CaseView } from "./case/case-view.tsx";
import { FindPage } from "./find/find-page.tsx";

/** All that the page shows is named in its address, so any view can be linked to. */
export default function ReviewPage(): ReactNode {
  const [params] = useSearchParams();
  const caseKey = params.get("case");
  return caseKey ? <CaseView key={caseKey} caseKey={caseKey} /> : <FindPage />;
}
