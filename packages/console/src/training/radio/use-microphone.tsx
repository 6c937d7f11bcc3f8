import { messageOf } from "@fireground/model";
import { catalogueSchema } from "@fireground/simulator/training/protocol";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useAnswer } from "../../ui/use-answer.ts";
import { useRemembered } from "../places.ts";
import { hasRecogniser, type Listener, openRecogniser, openTranscriber } from "./listeners.ts";

const OPENERS: Record<string, (() => Promise<Listener>) | undefined> = {
  transcriber: openTranscriber,
  browser: openRecogniser,
};
const CONSENT =
  "Your browser may send what you say to its maker (Google, Microsoft or Apple) to recognise it. Use it?";

/** The trainee's way of speaking: a listener, or none for typing; and the control to choose it. */
export function useMicrophone(
  onProblem: (text: string) => void,
): [Listener | undefined, ReactNode] {
  const hasTranscriber = useAnswer("/api/training/drills", catalogueSchema).value?.transcriber;
  const [remembered, setWay] = useRemembered("speaking", "type");
  const way = remembered === "transcriber" && !hasTranscriber ? "type" : remembered;
  const [listener, setListener] = useState<Listener>();
  const giveUp = useEffectEvent((error: unknown): void => {
    setWay("type");
    onProblem(messageOf(error));
  });
  useEffect(() => {
    const opening = OPENERS[way]?.();
    opening?.then(setListener, giveUp);
    return () =>
      void opening?.then(
        (opened) => {
          opened.close();
          setListener((current) => (current === opened ? undefined : current));
        },
        () => {},
      );
  }, [way]);
  const choose = (chosen: string): void => {
    if (chosen !== "browser" || confirm(CONSENT)) setWay(chosen);
  };
  const chooser = (
    <select
      aria-label="How you speak"
      className="training-way"
      value={way}
      onChange={(event) => {
        choose(event.target.value);
        event.target.blur();
      }}
    >
      <option value="type">Speak by typing</option>
      <option value="transcriber" disabled={!hasTranscriber}>
        Microphone{hasTranscriber ? "" : " (no transcriber is set up)"}
      </option>
      <option value="browser" disabled={!hasRecogniser}>
        Microphone, with the browser's recogniser
      </option>
    </select>
  );
  return [listener, chooser];
}
