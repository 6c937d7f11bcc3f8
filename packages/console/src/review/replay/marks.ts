// The moments worth going to, for the timeline and the list beside it.
import type { LogLine, Severity } from "@fireground/model";
import { words } from "@fireground/model/format";
import {
  type Annotation,
  byTime,
  findingTitle,
  incidentIntervals,
  inForce,
  maydayIntervals,
} from "@fireground/review";
import type { Subject } from "../case/subject.ts";
import { endOf } from "./tracks.ts";

export interface Mark {
  key: string;
  at: string;
  kind: Severity | "benchmark" | "tone" | "preemption" | "annotation";
  label: string;
  detail?: string;
}

export function benchmarkMarks({ views }: Subject): Mark[] {
  return views
    .flatMap((view) =>
      [
        incidentIntervals(view),
        ...view.maydays.map((mayday) => maydayIntervals(mayday).slice(1)),
      ].flatMap((intervals, list) => {
        const mayday = view.maydays[list - 1];
        const about = mayday
          ? `MAYDAY ${mayday.unit ?? ""}`
          : views.length > 1
            ? view.id
            : undefined;
        return intervals.flatMap(({ name, label, at }): Mark[] =>
          at
            ? [
                {
                  key: `${view.id} ${view.openedAt} ${list} ${name}`,
                  at,
                  kind: "benchmark",
                  label,
                  detail: about,
                },
              ]
            : [],
        );
      }),
    )
    .sort(byTime);
}

export function findingMarks({ findings }: Subject): Mark[] {
  return findings.map((finding) => ({
    key: `${finding.id} ${finding.at}`,
    at: finding.at,
    kind: finding.severity,
    label: findingTitle(finding),
    detail: `Clause ${finding.clause}`,
  }));
}

export function annotationMarks(annotations: Annotation[]): Mark[] {
  return inForce(annotations).map(({ id, at, kind, text, user }) => ({
    key: id,
    at,
    kind: "annotation",
    label: text || words(kind),
    detail: `${words(kind)} by ${user}`,
  }));
}

/** Tones, and the points at which a call was cut off by an emergency or a console. */
export function signalMarks(lines: LogLine[]): Mark[] {
  return lines.flatMap((line): Mark[] => {
    const { id: key, at, type, text, cutOff, from } = line;
    if (type === "tone") return [{ key, at, kind: "tone", label: text }];
    if (cutOff !== "preempted" && cutOff !== "console") return [];
    const label = `${from ?? "A call"} preempted by ${cutOff === "console" ? "a console" : "an emergency"}`;
    return [{ key, at: new Date(endOf(line)).toISOString(), kind: "preemption", label }];
  });
}

/** Of more marks than there is room for, the first in each of `places` equal stretches of time. */
export function thinned(marks: Mark[], [startMs, endMs]: [number, number], places: number): Mark[] {
  if (marks.length <= places) return marks;
  const taken = new Set<number>();
  return marks.filter(({ at }) => {
    const place = Math.floor((places * (Date.parse(at) - startMs)) / (endMs - startMs));
    return !taken.has(place) && taken.add(place);
  });
}
