import { messageOf } from "@fireground/model";
import { counted, joined } from "@fireground/model/format";
import {
  AUDIO_FILE,
  caseLink,
  dayName,
  IMPORT_LIMITS,
  type ImportSummary,
  importSummarySchema,
  type RecordingImport,
  recordingImportSchema,
} from "@fireground/review";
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
import { RECORDINGS_ROUTE, UnfinishedImports } from "./unfinished-imports.tsx";

const ROUTE = "/api/review/imports";
const UPLOAD_MS = 600_000;
const uploadedSchema = z.union([importSummarySchema, recordingImportSchema]);
const summariesSchema = z.array(importSummarySchema);

/** Files with sound among them are finished in the background. */
function upload(files: NamedFile[], settings: FormData): Promise<ImportSummary | RecordingImport> {
  const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
  if (bytes > IMPORT_LIMITS.bytes || files.length > IMPORT_LIMITS.files) {
    throw new Error(
      `An import may hold ${IMPORT_LIMITS.files} files and ${IMPORT_LIMITS.bytes / 1e6} MB.`,
    );
  }
  const body = new FormData();
  for (const { file, path } of files) body.append("file", file, path);
  const given = [...settings].flatMap(([name, value]) => (value ? [[name, `${value}`]] : []));
  const signal = AbortSignal.timeout(UPLOAD_MS);
  const route = files.some(({ path }) => AUDIO_FILE.test(path)) ? RECORDINGS_ROUTE : ROUTE;
  return request(`${route}?${new URLSearchParams(given)}`, uploadedSchema, {
    method: "POST",
    body,
    signal,
  });
}

/** The imports, beside `children`, whose argument changes when one is removed. */
export function Imports({ children }: { children(version: number): ReactNode }): ReactNode {
  const mayImport = useSession().session.can.includes("annotate");
  const { value: imports = [], reload } = useAnswer(ROUTE, summariesSchema);
  const [removals, setRemovals] = useState(0);
  const [problem, setProblem] = useState<string>();

  function remove({ id }: ImportSummary): void {
    request(`${ROUTE}/${id}`, z.unknown(), { method: "DELETE" }).then(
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
  const [uploaded, setUploaded] = useState<string>();
  const [problem, setProblem] = useState<string>();

  function open({ link }: ImportSummary): void {
    onImported();
    // Someone who has gone back to the monitor meanwhile must be left there.
    if (settings.current) navigate(link);
  }

  async function finish(id: string): Promise<void> {
    const imports = id === uploaded ? await request(ROUTE, summariesSchema).catch(() => []) : [];
    const summary = imports.find((each) => each.id === id);
    if (summary) open(summary);
    else onImported();
  }

  async function send(files: NamedFile[] | Promise<NamedFile[]>): Promise<void> {
    if (busy) return;
    setBusy(true);
    setProblem(undefined);
    try {
      const sent = await upload(await files, new FormData(settings.current ?? undefined));
      if ("link" in sent) open(sent);
      else setUploaded(sent.id);
    } catch (error) {
      setProblem(messageOf(error));
    }
    setBusy(false);
  }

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
