import { messageOf } from "@fireground/model";
import { clockTime, words } from "@fireground/model/format";
import { type Annotation, byTime, localTime } from "@fireground/review";
import { type ReactNode, useState } from "react";
import { Empty } from "../../ui/panel.tsx";
import { useCase } from "../case/context.ts";
import { Problem } from "../problem.tsx";

export function Notes(): ReactNode {
  const { annotations } = useCase().file;
  if (annotations.length === 0) {
    return (
      <Empty title="No notes yet">
        Bookmarks, notes, corrections and rulings on claims appear here and in the report.
      </Empty>
    );
  }
  return (
    <ol className="panel-body">
      {annotations.toSorted(byTime).map((annotation) => (
        <Note key={annotation.id} annotation={annotation} />
      ))}
    </ol>
  );
}

function Note({ annotation }: { annotation: Annotation }): ReactNode {
  const { file, player, notes } = useCase();
  const { id, at, kind, text, user, madeAt, withdrawn } = annotation;
  const [problem, setProblem] = useState<string>();
  const signed = (name: string, when: string): string =>
    `${name}, ${localTime(when, file.timezone).slice(0, 16)}`;
  return (
    <li className="review-line review-note-row">
      <div>
        <button type="button" className="button small" onClick={() => player.seek(Date.parse(at))}>
          {clockTime(at, file.timezone)}
        </button>
        <b>{words(kind)}</b>
        {notes && !withdrawn && (
          <button
            type="button"
            className="button small quiet"
            onClick={() => notes.withdraw(id).catch((error) => setProblem(messageOf(error)))}
          >
            Withdraw
          </button>
        )}
      </div>
      <p>{withdrawn ? <s>{text}</s> : text}</p>
      <small className="faint">
        By {signed(user, madeAt)}
        {withdrawn && `. Withdrawn by ${signed(withdrawn.user, withdrawn.at)}`}
      </small>
      <Problem>{problem}</Problem>
    </li>
  );
}
