import { messageOf } from "@fireground/model";
import { counted, joined } from "@fireground/model/format";
import { caseLink, dayName, type ImportSummary, importSummarySchema } from "@fireground/review";
import { FileUp, FolderUp, Trash2, Upload } from "lucide-react";
import { type ReactNode, type RefObject, useEffect, useEffectEvent, useRef, useState } from "react";
import { Link, useLocation } from "wouter";
import { z } from "zod";
import { request } from "../../live/api.ts";
import { useSession } from "../../shell/session.ts";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { Panel } from "../../ui/panel.tsx";
import { useAnswer } from "../../ui/use-answer.ts";
import { Problem } from "../problem.tsx";
import { useProfiles } from "../profiles.ts";
import { chosenFiles, droppedFiles, type NamedFile } from "./dropped-files.ts";
import { IMPORTS_ROUTE, type ImportSettings, preview, upload } from "./send-files.ts";
import { type Previewed, TablePreview } from "./table-preview.tsx";
import { UnfinishedImports } from "./unfinished-imports.tsx";

const summariesSchema = z.array(importSummarySchema);

/** The imports, beside `children`, whose argument changes when one is removed. */
export function Imports({ children }: { children(version: number): ReactNode }): ReactNode {
  const mayImport = useSession().session.can.includes("annotate");
  const { value: imports = [], reload } = useAnswer(IMPORTS_ROUTE, summariesSchema);
  const [removals, setRemovals] = useState(0);
  const [problem, setProblem] = useState<string>();

  function remove({ id }: ImportSummary): void {
    request(`${IMPORTS_ROUTE}/${id}`, z.unknown(), { method: "DELETE" }).then(
      () => {
        reload();
        setRemovals(removals + 1);
      },
      (error) => setProblem(messageOf(error)),
    );
  }

  return (
    <div className="review-find-columns">
      {children(removals)}
      <Panel title="Imports" count={imports.length} className="review-imports">
        {mayImport ? (
          <DropZone onImported={reload} />
        ) : (
          <p className="faint">A dispatcher or trainer can import files.</p>
        )}
        <Problem>{problem}</Problem>
        <ul>
          {imports.map((each) => (
            <ImportRow key={each.id} summary={each} onRemove={mayImport ? remove : undefined} />
          ))}
        </ul>
      </Panel>
    </div>
  );
}

/** The whole window takes a drop, since one that missed would replace the page with the file. */
function useDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [over, setOver] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") onDrop(event.dataTransfer);
  });
  useEffect(() => {
    const left = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, onDrag, { signal: left.signal });
    }
    return () => left.abort();
  }, []);
  return over;
}

function DropZone({ onImported }: { onImported(): void }): ReactNode {
  const [, navigate] = useLocation();
  const settings = useRef<HTMLFormElement>(null);
  const [busy, setBusy] = useState(false);
  const [previewed, setPreviewed] = useState<Previewed>();
  const [uploaded, setUploaded] = useState<string>();
  const [problem, setProblem] = useState<string>();

  function open({ link }: ImportSummary): void {
    onImported();
    // Someone who has gone back to the monitor meanwhile must be left there.
    if (settings.current) navigate(link);
  }

  async function finish(id: string): Promise<void> {
    const imports =
      id === uploaded ? await request(IMPORTS_ROUTE, summariesSchema).catch(() => []) : [];
    const summary = imports.find((each) => each.id === id);
    if (summary) open(summary);
    else onImported();
  }

  async function whileBusy(work: () => Promise<void>): Promise<void> {
    if (busy) return;
    setBusy(true);
    setProblem(undefined);
    setPreviewed(undefined);
    try {
      await work();
    } catch (error) {
      setProblem(messageOf(error));
    }
    setBusy(false);
  }

  async function importFiles(files: NamedFile[], chosen: ImportSettings): Promise<void> {
    const sent = await upload(files, chosen);
    if ("link" in sent) open(sent);
    else setUploaded(sent.id);
  }

  const send = (given: NamedFile[] | Promise<NamedFile[]>): Promise<void> =>
    whileBusy(async () => {
      const files = await given;
      const form = [...new FormData(settings.current ?? undefined)];
      const chosen = Object.fromEntries(form.map(([name, value]) => [name, `${value}`]));
      const shown = await preview(files, chosen);
      if (shown?.tables.length) setPreviewed({ files, settings: chosen, shown });
      else await importFiles(files, chosen);
    });

  const over = useDrop((transfer) => send(droppedFiles(transfer)));
  return (
    <div className="review-drop-area">
      <div className={`review-drop ${over ? "over" : ""}`} aria-busy={busy}>
        <Upload />
        <strong role="status">{busy ? "Reading the files…" : "Drop files or a folder here"}</strong>
        <p className="faint">
          Logs, spreadsheets, recorder calls, recordings with or without a transcript, or a bundle.
          They never reach the live monitor.
        </p>
        <div>
          <Chooser onChoose={send}>
            <FileUp /> Choose files
          </Chooser>
          <Chooser onChoose={send} folder>
            <FolderUp /> Choose a folder
          </Chooser>
        </div>
      </div>
      <Problem>{problem}</Problem>
      <Settings form={settings} />
      {previewed && (
        <TablePreview
          first={previewed}
          onImport={(chosen) => whileBusy(() => importFiles(previewed.files, chosen))}
          onClose={() => setPreviewed(undefined)}
        />
      )}
      <UnfinishedImports key={uploaded} uploaded={uploaded} onGone={finish} />
    </div>
  );
}

interface ChooserProps {
  folder?: boolean;
  onChoose(files: NamedFile[]): void;
  children: ReactNode;
}

function Chooser({ folder, onChoose, children }: ChooserProps): ReactNode {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        multiple
        className="visually-hidden"
        {...(folder && { webkitdirectory: "" })}
        onChange={({ target }) => {
          if (target.files?.length) onChoose(chosenFiles(target.files));
          target.value = "";
        }}
      />
    </label>
  );
}

function Settings({ form }: { form: RefObject<HTMLFormElement | null> }): ReactNode {
  return (
    <details>
      <summary>For files that do not say</summary>
      <form ref={form} className="form" onSubmit={(event) => event.preventDefault()}>
        <TextField label="Start of the recording" name="start" type="datetime-local" step={1} />
        <TextField label="Talkgroup" name="talkgroup" />
        <TextField
          label="Time zone"
          name="timezone"
          suggestions={Intl.supportedValuesOf("timeZone")}
        />
        <SelectField label="Profile" name="profile">
          <option value="">This server's, or the bundle's</option>
          {useProfiles().map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
      </form>
    </details>
  );
}

interface ImportRowProps {
  summary: ImportSummary;
  onRemove?: (summary: ImportSummary) => void;
}

function ImportRow({ summary, onRemove }: ImportRowProps): ReactNode {
  const { name, link, key, incidents, user, importedAt } = summary;
  const [asking, setAsking] = useState(false);
  const day = dayName(importedAt, Intl.DateTimeFormat().resolvedOptions().timeZone);
  return (
    <li className="review-import">
      <div>
        <Link href={link}>{name}</Link>
        <p className="faint">{joined([counted(incidents, "incident"), user, day])}</p>
        {incidents > 1 && <Link href={`${caseLink(key)}&tab=report`}>Report and trends</Link>}
      </div>
      {onRemove && (
        <button
          type="button"
          className="button small quiet"
          aria-label={asking ? undefined : `Remove ${name}`}
          onClick={() => (asking ? onRemove(summary) : setAsking(true))}
          onBlur={() => setAsking(false)}
        >
          <Trash2 /> {asking && "Remove, with its notes"}
        </button>
      )}
    </li>
  );
}
