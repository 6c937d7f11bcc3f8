import { clockTime } from "@fireground/model/format";
import { byTime } from "@fireground/review";
import { type ReactNode, useMemo } from "react";
import { useCase } from "../case/context.ts";
import { ListRow } from "./list-row.tsx";
import { MarkIcon } from "./mark-icon.tsx";
import { annotationMarks, benchmarkMarks, findingMarks, signalMarks } from "./marks.ts";
import { usePlayerState } from "./player.ts";

/** Everything that is marked on the timeline, as a list. */
export function Moments(): ReactNode {
  const { file, subject, player } = useCase();
  const marks = useMemo(
    () =>
      [
        benchmarkMarks(subject),
        findingMarks(subject),
        signalMarks(subject.lines),
        annotationMarks(file.annotations),
      ]
        .flat()
        .sort(byTime),
    [subject, file],
  );
  const current = usePlayerState(player, ({ boardMs }) => {
    const lastAt = marks.findLast(({ at }) => Date.parse(at) <= boardMs)?.at;
    const together = marks.filter(({ at }) => at === lastAt);
    return together.find(({ kind }) => kind === "emergency") ?? together[0];
  });
  return (
    <ol className="panel-body">
      {marks.map(({ key, at, kind, label, detail }) => (
        <ListRow key={key} isCurrent={key === current?.key}>
          <button
            type="button"
            className={`review-moment review-${kind}`}
            onClick={() => player.seek(Date.parse(at))}
          >
            <time className="faint">{clockTime(at, file.timezone)}</time>
            <MarkIcon kind={kind} />
            <span>
              {label} {detail && <small className="faint">{detail}</small>}
            </span>
          </button>
        </ListRow>
      ))}
    </ol>
  );
}
