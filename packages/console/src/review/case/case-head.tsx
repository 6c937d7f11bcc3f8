import { clockTime, counted, joined } from "@fireground/model/format";
import {
  caseLink,
  dayName,
  emergenciesIn,
  incidentTitle,
  type OpenedCase,
} from "@fireground/review";
import { ArrowLeft, FileText, GitCompareArrows, Info, PackageOpen, Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useLocation } from "wouter";
import { linkTo } from "../../live/api.ts";
import { Drawer } from "../../ui/drawer.tsx";
import { Switcher } from "../switcher.tsx";
import { useCase } from "./context.ts";
import { HoldButton } from "./hold-button.tsx";

export const TABS = {
  replay: (
    <>
      <Play /> Replay
    </>
  ),
  report: (
    <>
      <FileText /> Report
    </>
  ),
  compare: (
    <>
      <GitCompareArrows /> Compare
    </>
  ),
};
export type Tab = keyof typeof TABS;

const EMERGENCIES_SHOWN = 3;

interface CaseHeadProps {
  opened: OpenedCase;
  query: string;
  tab: Tab;
  onOpen(tab: Tab): void;
  onGoTo(at: string): void;
}

export function CaseHead({ opened, query, tab, onOpen, onGoTo }: CaseHeadProps): ReactNode {
  const { file, subject, player } = useCase();
  const view = subject.views.length === 1 ? subject.views[0] : undefined;
  const source = opened.importId ? `Imported: ${file.source}` : "From the log";
  return (
    <header className="review-head">
      <Link className="button quiet" href="/review" aria-label="Back to the search">
        <ArrowLeft />
      </Link>
      <div className="review-title">
        <h1>{view ? incidentTitle(view) : opened.importId ? file.source : "Radio traffic"}</h1>
        <p className="faint">
          {joined([view?.id, dayName(subject.span[0], file.timezone), source, file.profile.name])}
        </p>
      </div>
      <PartChooser parts={opened.parts} />
      {emergenciesIn(subject.findings)
        .slice(0, EMERGENCIES_SHOWN)
        .map(({ label, at }) => (
          <button
            key={label + at}
            type="button"
            className="button review-jump"
            title="Play from this moment"
            onClick={() => {
              onGoTo(at);
              player.play();
            }}
          >
            <Play /> {label} {clockTime(at, file.timezone)}
          </button>
        ))}
      <Switcher label="View" choices={TABS} chosen={tab} onChoose={onOpen} />
      <Notices notices={file.notices} />
      {!opened.importId && file.incident && <HoldButton given={opened.hold} query={query} />}
      <a
        className="button"
        href={linkTo(`/api/review/bundle?${query}`)}
        download
        title="One file with the events, audio, notes and profile, which opens elsewhere"
      >
        <PackageOpen /> Bundle
      </a>
    </header>
  );
}

function PartChooser({ parts }: Pick<OpenedCase, "parts">): ReactNode {
  const [, navigate] = useLocation();
  return (
    parts.length > 1 && (
      <select
        aria-label="Incident"
        value=""
        onChange={({ target }) => navigate(caseLink(target.value))}
      >
        <option value="">All {parts.length} incidents</option>
        {parts.map(({ key, title }) => (
          <option key={key} value={key}>
            {title}
          </option>
        ))}
      </select>
    )
  );
}

function Notices({ notices }: { notices: string[] }): ReactNode {
  const [open, setOpen] = useState(false);
  if (notices.length === 0) return null;
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <Info /> {counted(notices.length, "notice")}
      </button>
      {open && (
        <Drawer title="What was assumed or left out" onClose={() => setOpen(false)}>
          {[...new Set(notices)].map((notice) => (
            <p key={notice}>{notice}</p>
          ))}
        </Drawer>
      )}
    </>
  );
}
