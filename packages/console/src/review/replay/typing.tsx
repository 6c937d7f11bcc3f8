// Listening to each transmission in turn and typing it, with the hands never leaving the keys.
import { callSigns, LIMITS, type LogLine, messageOf } from "@fireground/model";
import { clockTime, counted } from "@fireground/model/format";
import { Keyboard } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { Drawer } from "../../ui/drawer.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Field } from "../../ui/form.tsx";
import { useShortcuts } from "../../ui/use-shortcuts.ts";
import { useCase } from "../case/context.ts";
import { Problem } from "../problem.tsx";
import { endOf } from "./tracks.ts";

const BACK_MS = 3_000;
const KEYS = [
  ["Enter", "Save, and play the next"],
  ["Ctrl+Enter", "Play it again"],
  ["Shift+Enter", "Pause, or go on from a little earlier"],
  ["Page Up", "The one before"],
  ["Page Down", "The next, leaving this as it is"],
];

const isHeard = ({ type, audio }: LogLine): boolean => type === "voice" && Boolean(audio);
const isWordless = (line: LogLine): boolean => isHeard(line) && !line.text;

interface Draft {
  text: string;
  from: string;
}

/** The button and its drawer. Traffic with no words at all opens with the drawer out. */
export function Typing(): ReactNode {
  const lines = useCase().subject.lines.filter(isHeard);
  const [isOpen, setOpen] = useState(lines.length > 0 && lines.every(isWordless));
  useShortcuts({ t: () => setOpen(lines.length > 0) });
  if (lines.length === 0) return null;
  return (
    <>
      <button
        type="button"
        className="button"
        title="Listen to each line, and type it (T)"
        onClick={() => setOpen(true)}
      >
        <Keyboard /> Type
      </button>
      {isOpen && <TypingDrawer onClose={() => setOpen(false)} />}
    </>
  );
}

function TypingDrawer({ onClose }: { onClose(): void }): ReactNode {
  const { file, subject, player, notes } = useCase();
  const lines = subject.lines.filter(isHeard);
  const [index, setIndex] = useState(() => Math.max(0, lines.findIndex(isWordless)));
  // What was typed stays here, so that neither a slow save nor a look at another line loses it.
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const [problem, setProblem] = useState<string>();
  const [isFinished, setFinished] = useState(false);
  const words = useRef<HTMLTextAreaElement>(null);
  const saving = useRef(Promise.resolve());
  const line = lines[index];
  const draft = drafts[line?.id ?? ""] ?? { text: line?.text ?? "", from: "" };
  const edit = (change: Partial<Draft>): void =>
    setDrafts({ ...drafts, [line?.id ?? ""]: { ...draft, ...change } });

  function playFrom(wantedMs: number): void {
    if (!line) return;
    player.seek(Math.max(Date.parse(line.at), wantedMs));
    player.play();
  }
  const start = useEffectEvent((_index: number) => {
    words.current?.focus();
    playFrom(0);
    return player.subscribe(() => {
      if (line && player.state.timeMs >= endOf(line)) player.pause();
    });
  });
  useEffect(() => start(index), [index]);
  useEffect(() => () => player.pause(), [player]);

  function save(): void {
    const text = draft.text.trim();
    const from = callSigns(file.profile).canonical(draft.from) || undefined;
    if (line && text && (text !== line.text || from)) {
      const correction = { kind: "correction", at: line.at, target: line.id, text, from } as const;
      saving.current = saving.current
        .then(() => notes?.add(correction))
        .catch((error) => setProblem(`Line ${index + 1} was not saved. ${messageOf(error)}`));
    }
    if (index + 1 < lines.length) setIndex(index + 1);
    else setFinished(true);
  }

  const inDrawer = (act: () => void) => (): boolean => {
    const isField = document.activeElement?.matches(".review-typing :is(input, textarea)") ?? false;
    if (isField) act();
    return isField;
  };
  useShortcuts(
    {
      Enter: inDrawer(save),
      "Control+Enter": inDrawer(() => playFrom(0)),
      "Shift+Enter": inDrawer(() =>
        player.state.playing ? player.pause() : playFrom(player.state.timeMs - BACK_MS),
      ),
      PageUp: inDrawer(() => setIndex(Math.max(0, index - 1))),
      PageDown: inDrawer(() => setIndex(Math.min(lines.length - 1, index + 1))),
    },
    { whileTyping: true },
  );

  const before = lines[index - 1];
  const left = lines.filter(isWordless).length;
  return (
    <Drawer title={`Line ${index + 1} of ${lines.length}`} onClose={onClose}>
      <div className="form review-typing">
        <p className="faint">
          {before
            ? `Before: ${drafts[before.id]?.text || before.text || "not typed"}`
            : "The first"}
        </p>
        <Field label={`What was said at ${line ? clockTime(line.at, file.timezone) : ""}`}>
          {(control) => (
            <textarea
              {...control}
              ref={words}
              rows={4}
              maxLength={LIMITS.textChars}
              value={draft.text}
              onChange={({ target }) => edit({ text: target.value })}
            />
          )}
        </Field>
        <TextField
          label="Sender"
          hint="Only if the words do not say"
          placeholder={line?.from ?? undefined}
          value={draft.from}
          onChange={({ target }) => edit({ from: target.value })}
        />
        <Problem>{problem}</Problem>
        <p role="status">
          {isFinished && index + 1 === lines.length && "That was the last. "}
          {left > 0 ? `${counted(left, "line")} with no words.` : "Every line has its words."}
        </p>
        <dl>
          {KEYS.map(([key, meaning]) => (
            <div key={key}>
              <dt>
                <kbd>{key}</kbd>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Drawer>
  );
}
