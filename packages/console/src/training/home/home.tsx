import "./home.css";
import {
  catalogueSchema,
  PRACTICE_KINDS,
  PRACTICES,
} from "@fireground/simulator/training/protocol";
import type { ReactNode } from "react";
import { Link, useSearchParams } from "wouter";
import { useSession } from "../../shell/session.ts";
import { Empty } from "../../ui/panel.tsx";
import { useAnswer } from "../../ui/use-answer.ts";
import { HOME, practiceLink } from "../places.ts";
import { JoinForm } from "./join-form.tsx";
import { Progress } from "./progress.tsx";
import { LeadForm, SoloForm } from "./setup-forms.tsx";

const TABS = {
  solo: "Train on your own",
  join: "Join with a code",
  lead: "Lead a class",
  progress: "Progress",
};

export function Home(): ReactNode {
  const [params] = useSearchParams();
  const mayLead = useSession().session.can.includes("train");
  const { value: catalogue, problem } = useAnswer("/api/training/drills", catalogueSchema);
  const tabs = Object.entries(TABS).filter(([name]) => name !== "lead" || mayLead);
  const asked = params.has("code") ? "join" : params.get("tab");
  const tab = tabs.find(([name]) => name === asked)?.[0] ?? "solo";
  return (
    <div className="training-home">
      <header>
        <h1>Radio training</h1>
        <p className="soft">
          You take one seat at a simulated incident, and the simulator plays everyone else. Nothing
          here goes on the air or into the live log.
        </p>
        <nav aria-label="Training" className="training-tabs">
          {tabs.map(([name, title]) => (
            <Link
              key={name}
              href={`${HOME}?tab=${name}`}
              aria-current={name === tab ? "page" : undefined}
            >
              {title}
            </Link>
          ))}
        </nav>
      </header>
      {problem && <Empty title={problem} />}
      {tab === "solo" && <Practices />}
      {tab === "solo" && catalogue && <SoloForm catalogue={catalogue} />}
      {tab === "lead" && catalogue && <LeadForm catalogue={catalogue} />}
      {tab === "join" && <JoinForm given={params.get("code") ?? ""} />}
      {tab === "progress" && <Progress />}
    </div>
  );
}

function Practices(): ReactNode {
  return (
    <section className="training-card training-practices" aria-label="Short practice">
      <div>
        <h2>Short practice</h2>
        <p className="soft">New here? Give one report, with no clock, and see how it went.</p>
      </div>
      {PRACTICE_KINDS.map((kind) => (
        <Link key={kind} className="button" href={practiceLink(kind)}>
          {PRACTICES[kind]}
        </Link>
      ))}
    </section>
  );
}
