// One report, marked at once.

import { messageOf } from "@fireground/model";
import {
  type Exercise,
  exerciseSchema,
  type Feedback,
  feedbackSchema,
  PASS_MARK,
  PRACTICE_KINDS,
  PRACTICES,
  type PracticeKind,
} from "@fireground/simulator/training/protocol";
import { ArrowLeft, ArrowRight, Mic, Send } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { Link } from "wouter";
import { request } from "../live/api.ts";
import { Empty } from "../ui/panel.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { MomentMarks } from "./debrief/marks.tsx";
import { Understood } from "./drill/traffic.tsx";
import { HOME, practiceLink } from "./places.ts";
import { PromptText } from "./prompt-text.tsx";
import { useMicrophone } from "./radio/use-microphone.tsx";
import { useSwitch } from "./radio/use-switch.ts";
import { ScenePanel } from "./scene/scene-panel.tsx";
import { WordsBox } from "./words-box.tsx";

export function PracticeView({ kind, seed }: { kind: PracticeKind; seed: string }): ReactNode {
  const path = `/api/training/practice/${kind}/${encodeURIComponent(seed)}`;
  const { value: exercise, problem } = useAnswer(path, exerciseSchema);
  return (
    <div className="training-practice">
      <header className="training-bar-top">
        <Link className="button quiet" href={HOME}>
          <ArrowLeft /> Training
        </Link>
        <h1>Short practice</h1>
        <nav className="training-tabs" aria-label="Reports">
          {PRACTICE_KINDS.map((each) => (
            <Link
              key={each}
              href={practiceLink(each)}
              aria-current={each === kind ? "page" : undefined}
            >
              {PRACTICES[each]}
            </Link>
          ))}
        </nav>
      </header>
      {exercise ? (
        <>
          <ScenePanel scene={exercise.scene} />
          <Answer kind={kind} path={path} exercise={exercise} />
        </>
      ) : (
        <Empty title={problem ?? "Setting the scene…"} />
      )}
    </div>
  );
}

interface AnswerProps {
  kind: PracticeKind;
  path: string;
  exercise: Exercise;
}

function Answer({ kind, path, exercise: { callSign, call, prompt } }: AnswerProps): ReactNode {
  const [text, setText] = useState("");
  const [feedback, setFeedback] = useState<Feedback>();
  const [problem, setProblem] = useState<string>();
  const [listener, chooser] = useMicrophone(setProblem);
  const fail = (error: unknown): void => setProblem(messageOf(error));
  function mark(words: string): void {
    setText(words);
    setProblem(undefined);
    request(path, feedbackSchema, { json: { text: words } }).then(setFeedback, fail);
  }
  const switchProps = useSwitch(() => {
    const stop = listener?.listen();
    return stop && (() => void stop().then(mark, fail));
  });
  return (
    <div className="training-answer">
      <section className="training-coach due" aria-label="What to do">
        <div>
          <p className="label">You are {callSign}</p>
          {call && <blockquote className="training-model">{call}</blockquote>}
          <PromptText prompt={prompt} />
        </div>
      </section>
      <div className="training-composer">
        <WordsBox
          label="Your words"
          placeholder="Type what you would say on the radio, then press Enter"
          rows={3}
          autoFocus
          value={text}
          onChange={setText}
          onEnter={() => mark(text)}
        />
        <button type="button" className="button primary" onClick={() => mark(text)}>
          <Send /> {text.trim() ? "Check it" : "Show me"}
        </button>
        <p className="training-notice" role="alert">
          {listener && <SpeakButton {...switchProps} />} {problem}
        </p>
        {chooser}
      </div>
      {feedback && <Marks kind={kind} feedback={feedback} />}
    </div>
  );
}

function SpeakButton(props: ComponentProps<"button">): ReactNode {
  return (
    <button type="button" className="button" {...props}>
      <Mic /> Hold to talk
    </button>
  );
}

function Marks({ kind, feedback }: { kind: PracticeKind; feedback: Feedback }): ReactNode {
  const { score, understood, moment } = feedback;
  const comment =
    score === 100 ? "By the book." : score >= PASS_MARK ? "Nearly there." : "Not yet.";
  return (
    <section className="training-card training-feedback" aria-label="Feedback" aria-live="polite">
      <header>
        <h2>
          {score} out of 100. {comment}
        </h2>
        {score < 100 && <span className="soft">Change your words and check them again.</span>}
        <Link className="button" href={practiceLink(kind)}>
          Another scene <ArrowRight />
        </Link>
      </header>
      <Understood reports={understood} />
      <MomentMarks moment={moment} />
    </section>
  );
}
