// What is expected next.
import type { Prompt, SessionState } from "@fireground/simulator/training/protocol";
import { Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { useRemembered } from "../places.ts";
import { PromptText } from "../prompt-text.tsx";
import { SkipButton } from "./drill-bar.tsx";
import type { Drill } from "./use-drill.ts";

interface CoachProps {
  drill: Drill;
  state: SessionState;
  prompts: Prompt[];
}

function idleNote({ seat, coach }: SessionState): string {
  if (seat?.radio.ptt === "transmitting") return "You are on the air.";
  if (seat?.scene.inside?.trouble) return "You are in trouble. Stay on this talkgroup.";
  return coach
    ? "Nothing is due from you. Listen, or talk if you need to."
    : "Listen, and act as you would.";
}

export function Coach({ drill, state, prompts }: CoachProps): ReactNode {
  const { coach, isHost, phase } = state;
  const [, remember] = useRemembered("coach", "on");
  const [first, ...later] = prompts;
  const idle = idleNote(state);
  function toggle(): void {
    remember(coach ? "off" : "on");
    drill.trainee({ type: "coach", on: !coach });
  }
  return (
    <section
      className={`training-coach ${first ? "due" : ""} ${first?.urgent ? "urgent" : ""}`}
      aria-label="What to do"
    >
      <div aria-live="polite">
        {phase === "paused" && <p className="training-task">The drill is paused.</p>}
        {first ? <PromptText prompt={first} /> : <p className="soft">{idle}</p>}
        {first?.model && <blockquote className="training-model">{first.model}</blockquote>}
        {later.map(({ id, task, situation }) => (
          <p key={id} className="faint">
            Then: {task ?? situation}
          </p>
        ))}
      </div>
      <div className="training-coach-tools">
        {first?.spoken && !first.model && (
          <button
            type="button"
            className="button"
            onClick={() => drill.trainee({ type: "reveal", prompt: first.id })}
          >
            <Lightbulb /> Show me the words
          </button>
        )}
        {isHost && <SkipButton drill={drill}>{first ? "Let it pass" : "Skip the wait"}</SkipButton>}
        <label>
          <input type="checkbox" checked={coach} onChange={toggle} /> Coach
        </label>
      </div>
    </section>
  );
}
