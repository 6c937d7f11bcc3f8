// The pieces in which a score is shown.
import "./debrief.css";
import { joined, words } from "@fireground/model/format";
import {
  type Moment,
  PASS_MARK,
  type Point,
  type Result,
  SKILL_NAMES,
} from "@fireground/simulator/training/protocol";
import { Check, Minus, X } from "lucide-react";
import type { ReactNode } from "react";

export const dateOf = (at: string): string =>
  new Date(at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export function Verdict({ verdict }: Pick<Result, "verdict">): ReactNode {
  return <span className={`tag training-verdict ${verdict}`}>{words(verdict)}</span>;
}

export function SkillBars({ skills }: Pick<Result, "skills">): ReactNode {
  return (
    <ul className="training-skills" aria-label="Score by skill">
      {skills.map(({ skill, score }) => (
        <li key={skill} className={score < PASS_MARK ? "weak" : undefined}>
          <span>{SKILL_NAMES[skill]}</span>
          <span className="training-bar">
            <span style={{ width: `${score}%` }} />
          </span>
          <b>{score}</b>
        </li>
      ))}
    </ul>
  );
}

const ICONS: Record<Point["result"], ReactNode> = {
  earned: <Check role="img" aria-label="Earned" />,
  missed: <Minus role="img" aria-label="Missed" />,
  wrong: <X role="img" aria-label="False" />,
};

/** What was said beside the model, and each point with its clause. */
export function MomentMarks({ moment: { said, model, points } }: { moment: Moment }): ReactNode {
  return (
    <>
      <dl className="training-words">
        {(model !== undefined || said.length > 0) && <dt className="label">You</dt>}
        {said.map(({ id, text, misheardAs }) => (
          <dd key={id}>
            {text}
            {misheardAs && <small className="faint"> Corrected from “{misheardAs}”</small>}
          </dd>
        ))}
        {model !== undefined && said.length === 0 && <dd className="faint">Nothing was heard.</dd>}
        {model && <dt className="label">Model</dt>}
        {model && <dd className="model">{model}</dd>}
      </dl>
      <ul className="training-points">
        {points.map(({ skill, name, result, detail, clause }, index) => (
          <li key={index} className={result}>
            {ICONS[result]}
            <span>
              <b>{name}</b> {detail}
            </span>
            <small>{joined([SKILL_NAMES[skill], clause])}</small>
          </li>
        ))}
      </ul>
    </>
  );
}
