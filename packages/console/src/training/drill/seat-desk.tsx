// A trainee's screen: the scene, the traffic with what is due, and the radio.
import { joined } from "@fireground/model/format";
import type { Line, SeatView, SessionState } from "@fireground/simulator/training/protocol";
import { Pencil, Send } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { DispatchConsole, Portable } from "../radio/radios.tsx";
import { useMicrophone } from "../radio/use-microphone.tsx";
import { useTalking } from "../radio/use-talking.ts";
import { ScenePanel } from "../scene/scene-panel.tsx";
import { WordsBox } from "../words-box.tsx";
import { Coach } from "./coach.tsx";
import { Traffic } from "./traffic.tsx";
import type { Drill } from "./use-drill.ts";

interface SeatDeskProps {
  drill: Drill;
  state: SessionState;
  seat: SeatView;
}

/** After a click on the radio or the coach, the next key should land in the box. */
function returnTo(box: HTMLTextAreaElement | null): void {
  const isWriting = document.activeElement instanceof HTMLTextAreaElement;
  // On a touch screen it would bring up the keyboard.
  if (!isWriting && matchMedia("(pointer: fine)").matches) box?.focus({ preventScroll: true });
}

export function SeatDesk({ drill, state, seat }: SeatDeskProps): ReactNode {
  const { radio, scene, prompts, role, correctable } = seat;
  const [listener, chooser] = useMicrophone(drill.notify);
  const talking = useTalking(drill, radio, listener);
  const Radio = role === "dispatcher" ? DispatchConsole : Portable;
  const own = { id: "own", from: "You", talkgroup: radio.talkgroup, emergency: radio.emergency };
  const live = radio.ptt === "transmitting" ? { ...own, text: talking.sending } : radio.receiving;
  const line = drill.lines.findLast(({ id }) => id === correctable);
  const control = line && (
    <Correction key={line.text} drill={drill} line={line} onTyping={talking.noteTyping} />
  );
  const refusal = radio.signal?.tone === "permit" ? undefined : radio.signal?.meaning;
  const box = useRef<HTMLTextAreaElement>(null);
  const turn = joined([`${prompts[0]?.id}`, prompts[0]?.model, radio.emergency && "emergency"]);
  useEffect(() => void (turn && returnTo(box.current)), [turn]);
  return (
    <div className="training-desk">
      <ScenePanel scene={scene} />
      <div className="panel training-middle">
        <Traffic lines={drill.lines} live={live} correction={line && { id: line.id, control }} />
        <Coach drill={drill} state={state} prompts={prompts} />
        <div className="training-composer">
          <WordsBox
            label="Your words"
            placeholder={
              listener
                ? "Hold Space and speak, or type here"
                : "Type what you would say, then press Enter"
            }
            ref={box}
            value={talking.draft}
            onChange={(text) => {
              talking.setDraft(text);
              talking.noteTyping();
            }}
            onEnter={talking.transmit}
          />
          <button
            type="button"
            className="button primary"
            disabled={!talking.draft.trim() || radio.ptt !== "idle"}
            onClick={talking.transmit}
          >
            <Send /> Transmit
          </button>
          <p className="training-notice" role="alert">
            {joined([refusal, drill.notice], " ")}
          </p>
          {chooser}
        </div>
      </div>
      <Radio seat={seat} zones={state.zones} act={drill.act} switchProps={talking.switchProps} />
    </div>
  );
}

interface CorrectionProps {
  drill: Drill;
  line: Line;
  onTyping(): void;
}

function Correction({ drill, line, onTyping }: CorrectionProps): ReactNode {
  const [text, setText] = useState<string>();
  function edit(words: string): void {
    setText(words);
    onTyping();
  }
  function send(): void {
    if (text?.trim()) drill.trainee({ type: "correct", id: line.id, text });
    setText(undefined);
  }
  if (text === undefined) {
    return (
      <button type="button" className="button small quiet" onClick={() => edit(line.text)}>
        <Pencil /> Misheard? Correct it
      </button>
    );
  }
  return (
    <div className="training-correction">
      <WordsBox
        label="What you really said"
        autoFocus
        value={text}
        onChange={edit}
        onEnter={send}
      />
      <button type="button" className="button small primary" onClick={send}>
        Send it again
      </button>
      <button type="button" className="button small quiet" onClick={() => setText(undefined)}>
        Cancel
      </button>
      <small className="faint">The drill goes back to that moment, at no cost.</small>
    </div>
  );
}
