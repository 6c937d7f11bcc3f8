// Recordings that are being listened to, or that wait for an answer.
import { messageOf } from "@fireground/model";
import { counted, joined } from "@fireground/model/format";
import { type RecordingImport, recordingImportsSchema } from "@fireground/review";
import { Pause, Play, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { z } from "zod";
import { request } from "../../live/api.ts";
import { TextField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { useAnswer } from "../../ui/use-answer.ts";
import { Problem } from "../problem.tsx";
import { useProfiles } from "../profiles.ts";

export const RECORDINGS_ROUTE = "/api/review/recordings";
const POLL_MS = 700;

const STATES: Record<RecordingImport["state"], string> = {
  waiting: "Waiting its turn",
  listening: "Listening",
  asking: "The sound does not say when or where it was recorded",
  stopped: "Stopped",
  failed: "Could not be imported",
};

const isRunning = ({ state }: RecordingImport): boolean =>
  state === "waiting" || state === "listening";

interface UnfinishedImportsProps {
  /** One that was just uploaded, and may be done before it is ever listed. */
  uploaded?: string;
  /** It has left the list: finished, or removed. */
  onGone(id: string): void;
}

export function UnfinishedImports({ uploaded, onGone }: UnfinishedImportsProps): ReactNode {
  const { value, busy, problem, reload } = useAnswer(RECORDINGS_ROUTE, recordingImportsSchema);
  const known = useRef(uploaded ? [uploaded] : []);
  const noteList = useEffectEvent((ids: string[]) => {
    for (const id of known.current) if (!ids.includes(id)) onGone(id);
    known.current = ids;
  });
  const poll = useEffectEvent(reload);
  useEffect(() => {
    if (busy) return;
    if (value) noteList(value.imports.map(({ id }) => id));
    const timer = (!value || value.imports.some(isRunning)) && setTimeout(poll, POLL_MS);
    return () => clearTimeout(timer || undefined);
  }, [value, busy]);

  return (
    <>
      <Problem>{problem}</Problem>
      <ul aria-label="Unfinished imports">
        {value?.imports.map((each) => (
          <Row
            key={each.id}
            recording={each}
            hasRecogniser={value.hasRecogniser}
            onChange={reload}
          />
        ))}
      </ul>
    </>
  );
}

interface RowProps {
  recording: RecordingImport;
  hasRecogniser: boolean;
  onChange(): void;
}

function Row({ recording, hasRecogniser, onChange }: RowProps): ReactNode {
  const { id, name, state, share, transmissions, questions } = recording;
  const [refusal, setRefusal] = useState<string>();
  const [isRemoving, setRemoving] = useState(false);
  const send = (action: string, json: unknown): Promise<void> =>
    request(`${RECORDINGS_ROUTE}/${id}/${action}`, z.unknown(), { json }).then(onChange);
  const attempt = (work: Promise<unknown>): unknown =>
    work.then(() => setRefusal(undefined)).catch((error) => setRefusal(messageOf(error)));
  const remove = (): unknown =>
    attempt(request(`${RECORDINGS_ROUTE}/${id}`, z.unknown(), { method: "DELETE" }).then(onChange));

  const isAsking =
    state === "asking" || (state === "failed" && questions.length > 0 && share === 0);
  const hasProgress = state === "listening" || (state === "stopped" && share > 0);
  const runs = isRunning(recording);
  return (
    <li className="review-unfinished">
      <div className="review-import">
        <div>
          <strong>{name}</strong>
          <p className="faint">
            {joined([
              STATES[state],
              hasProgress && `${Math.floor(100 * share)}%`,
              hasProgress && counted(transmissions, "transmission"),
            ])}
          </p>
        </div>
        {!isAsking && (
          <button
            type="button"
            className="button small"
            onClick={() => attempt(send(runs ? "stop" : "resume", {}))}
          >
            {runs ? <Pause /> : <Play />}
            {runs ? "Stop" : state === "failed" ? "Try again" : "Resume"}
          </button>
        )}
        <button
          type="button"
          className="button small quiet"
          aria-label={isRemoving ? undefined : `Remove ${name}`}
          onClick={() => (isRemoving ? remove() : setRemoving(true))}
          onBlur={() => setRemoving(false)}
        >
          <Trash2 /> {isRemoving && "Remove"}
        </button>
      </div>
      {hasProgress && <progress value={share} aria-label={`Progress of ${name}`} />}
      <Problem>{refusal ?? recording.problem}</Problem>
      {isAsking && (
        <Questions questions={questions} onAnswer={(answers) => send("resume", answers)} />
      )}
      {!hasRecogniser && state !== "failed" && (
        <p className="faint">This server has no recogniser: you will listen and type each line.</p>
      )}
    </li>
  );
}

interface QuestionsProps {
  questions: RecordingImport["questions"];
  onAnswer(answers: Record<string, string>): Promise<void>;
}

function Questions({ questions, onAnswer }: QuestionsProps): ReactNode {
  const [profile] = useProfiles();
  return (
    <Form
      submitLabel="Listen to it"
      onSubmit={(value) =>
        onAnswer(Object.fromEntries(questions.map((name) => [name, value(name)])))
      }
    >
      {questions.includes("start") && (
        <TextField
          label="When it starts"
          name="start"
          type="datetime-local"
          step={1}
          required
          autoFocus
        />
      )}
      {questions.includes("talkgroup") && (
        <TextField
          label="Its talkgroup"
          name="talkgroup"
          required
          autoFocus={!questions.includes("start")}
          suggestions={[...(profile?.firegrounds ?? []), ...Object.keys(profile?.talkgroups ?? {})]}
        />
      )}
    </Form>
  );
}
