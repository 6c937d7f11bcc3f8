import type { IncidentView } from "@fireground/model";
import {
  type CaseFile,
  correctedEvents,
  createPlayback,
  focusOn,
  lineCorrector,
  type Playback,
  spanOf,
  type Traffic,
  trafficOf,
} from "@fireground/review";

/** The traffic under review, and the whole board behind it. */
export interface Subject extends Traffic {
  playback: Playback;
  views: IncidentView[];
  span: [startMs: number, endMs: number];
}

const MARGIN_MS = 2_000;

/** The transcript always shows corrections; `corrected` lets them change the board as well. */
export async function subjectOf(
  file: CaseFile,
  corrected: boolean,
  signal: AbortSignal,
): Promise<Subject> {
  const playback = await createPlayback(
    corrected ? correctedEvents(file) : file.events,
    file.profile,
    { signal },
  );
  const run = focusOn(playback.run, file.incident);
  const traffic = trafficOf(run);
  const [startMs, endMs] = spanOf(traffic);
  return {
    playback,
    views: run.incidents.map(({ view }) => view),
    findings: traffic.findings.filter(({ withdrawn }) => !withdrawn),
    lines: traffic.lines.map(lineCorrector(file)),
    span: [startMs, endMs + MARGIN_MS],
  };
}
