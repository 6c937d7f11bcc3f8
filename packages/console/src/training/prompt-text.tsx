import type { Prompt } from "@fireground/simulator/training/protocol";
import type { ReactNode } from "react";

/** What has happened, what to do about it, and what the words should hold. */
export function PromptText({
  prompt: { situation, task, elements },
}: {
  prompt: Prompt;
}): ReactNode {
  return (
    <>
      {situation && <p className={task ? "soft" : "training-task"}>{situation}</p>}
      {task && <p className="training-task">{task}</p>}
      {elements.length > 0 && (
        <ul className="training-elements" aria-label="Include">
          {elements.map((element) => (
            <li key={element}>{element}</li>
          ))}
        </ul>
      )}
    </>
  );
}
