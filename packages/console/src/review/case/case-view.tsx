import "./case.css";
import {
  type Annotation,
  annotationSchema,
  changesReplay,
  type OpenedCase,
  openedCaseSchema,
} from "@fireground/review";
import { type ReactNode, useCallback, useEffect, useEffectEvent, useMemo, useState } from "react";
import { Link } from "wouter";
import { audioUrlOf, linkTo, request } from "../../live/api.ts";
import { useSession } from "../../shell/session.ts";
import { Empty } from "../../ui/panel.tsx";
import { useAnswer, useOutcome } from "../../ui/use-answer.ts";
import { Check } from "../check.tsx";
import { Player } from "../replay/player.ts";
import { Replay } from "../replay/replay.tsx";
import { useAddress } from "../use-address.ts";
import { CaseHead, TABS, type Tab } from "./case-head.tsx";
import { CompareTab } from "./compare-tab.tsx";
import { CaseContext, type CaseTools } from "./context.ts";
import { ReportTab } from "./report-tab.tsx";
import { type Subject, subjectOf } from "./subject.ts";

const ADDRESS_AFTER_MS = 400;

export function CaseView({ caseKey }: { caseKey: string }): ReactNode {
  const query = `${new URLSearchParams({ case: caseKey })}`;
  const { value, problem } = useAnswer(`/api/review/case?${query}`, openedCaseSchema);
  return value ? <OpenCase opened={value} query={query} /> : <Opening problem={problem} />;
}

function Opening({ problem }: { problem?: string }): ReactNode {
  return (
    <Empty title={problem ?? "Opening the incident…"}>
      {problem && <Link href="/review">Find another</Link>}
    </Empty>
  );
}

function OpenCase({ opened, query }: { opened: OpenedCase; query: string }): ReactNode {
  // What a dispatcher saw is left as it was, until the reviewer asks otherwise.
  const [corrected, setCorrected] = useState(opened.file.shown === null);
  const [annotations, notes] = useAnnotations(opened.file.annotations, query, setCorrected);
  const file = useMemo(() => ({ ...opened.file, annotations }), [opened, annotations]);
  const { value: subject, problem } = useOutcome(
    useCallback((signal) => subjectOf(file, corrected, signal), [file, corrected]),
  );
  if (!subject) return <Opening problem={problem} />;
  return (
    <CaseTabs {...{ opened, query, file, subject, notes }}>
      {changesReplay(annotations) && (
        <Check checked={corrected} onChange={setCorrected}>
          Corrections on the board
        </Check>
      )}
    </CaseTabs>
  );
}

interface CaseTabsProps extends Omit<CaseTools, "player"> {
  opened: OpenedCase;
  query: string;
  /** More controls for the replay. */
  children: ReactNode;
}

function CaseTabs({ opened, query, file, subject, notes, children }: CaseTabsProps): ReactNode {
  const [params, change] = useAddress();
  const tab = (Object.keys(TABS) as Tab[]).find((name) => name === params.get("tab")) ?? "replay";
  const player = usePlayer(subject, opened.importId);
  const tools = useMemo(() => ({ file, subject, player, notes }), [file, subject, player, notes]);

  function open(next: Tab): void {
    player.pause();
    change({ tab: next === "replay" ? "" : next });
  }
  function goTo(at: string): void {
    open("replay");
    player.seek(Date.parse(at));
  }

  return (
    <CaseContext value={tools}>
      <div className="review-case">
        <CaseHead {...{ opened, query, tab }} onOpen={open} onGoTo={goTo} />
        {tab === "replay" && <Replay>{children}</Replay>}
        {tab === "report" && <ReportTab />}
        {tab === "compare" && <CompareTab onGoTo={goTo} />}
      </div>
    </CaseContext>
  );
}

function useAnnotations(
  given: Annotation[],
  query: string,
  setCorrected: (corrected: boolean) => void,
): [Annotation[], CaseTools["notes"]] {
  const [annotations, setAnnotations] = useState(given);
  const mayWrite = useSession().session.can.includes("annotate");
  const notes = useMemo((): CaseTools["notes"] => {
    async function post(path: string, json: unknown): Promise<void> {
      const stored = await request(`/api/review/annotations${path}?${query}`, annotationSchema, {
        json,
      });
      setAnnotations((all) => [...all.filter(({ id }) => id !== stored.id), stored]);
      // A ruling is made on the board, so the board must show what it did.
      if (stored.kind === "ruling") setCorrected(true);
    }
    return {
      add: (draft) => post("", draft),
      withdraw: (id) => post(`/${encodeURIComponent(id)}/withdraw`, {}),
    };
  }, [query, setCorrected]);
  return [annotations, mayWrite ? notes : undefined];
}

/** Opens at the address's moment, and keeps the address at the moment where it rests. */
function usePlayer(subject: Subject, importId: string | null): Player {
  const [params, change] = useAddress();
  const [player] = useState(() => {
    const urlOf = (audio: string): string =>
      importId ? linkTo(`/api/audio/imports/${importId}/${audio}`) : (audioUrlOf({ audio }) ?? "");
    return new Player(subject, urlOf, Date.parse(params.get("t") ?? "") || subject.span[0]);
  });
  useEffect(() => player.load(subject), [player, subject]);
  const noteMoment = useEffectEvent(() =>
    change({ t: new Date(player.state.timeMs).toISOString() }),
  );
  useEffect(() => {
    let timer: number | undefined;
    const unsubscribe = player.subscribe(() => {
      clearTimeout(timer);
      if (!player.state.playing) timer = window.setTimeout(noteMoment, ADDRESS_AFTER_MS);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
      player.release();
    };
  }, [player]);
  return player;
}
