// The facts of an after-action review. The page and every export are drawn from this alone.
import { type Annotation, type CaseFile, inForce } from "./case-file.ts";
import { compareFindings, type FindingDifference, ownFindings } from "./compare.ts";
import { correctedEvents, lineCorrector } from "./corrections.ts";
import { type Interval, incidentIntervals, maydayIntervals } from "./intervals.ts";
import {
  focusOn,
  type IncidentRecord,
  type RunOptions,
  runOf,
  type Traffic,
  trafficOf,
} from "./ledger.ts";
import { maskReview } from "./mask.ts";
import { type Strength, strengthsOf } from "./strengths.ts";
import { byTime } from "./time.ts";
import { type Trends, trendsOf } from "./trends.ts";

export interface IncidentReview extends IncidentRecord {
  intervals: Interval[];
  /** One list for each of `view.maydays`. */
  maydayIntervals: Interval[][];
  strengths: Strength[];
}

export interface Review {
  format: 1;
  madeAt: string;
  source: string;
  department: string;
  profile: string;
  timezone: string;
  masked: boolean;
  incidents: IncidentReview[];
  unassigned: Traffic;
  annotations: Annotation[];
  /** Where corrections or newer rules give other findings than the dispatcher was shown. */
  unlikeLive: FindingDifference[];
  trends: Trends;
  notices: string[];
}

export interface ReviewOptions extends RunOptions {
  madeAt: string;
  mask?: boolean;
  /** More names and words to mask. */
  maskWords?: string[];
}

export async function reviewOf(file: CaseFile, options: ReviewOptions): Promise<Review> {
  const { profile, timezone } = file;
  const events = correctedEvents(file);
  const run = focusOn(await runOf(events, profile, options), file.incident);
  const correct = lineCorrector(file);
  for (const part of [...run.incidents, run.unassigned]) part.lines = part.lines.map(correct);
  const traffic = trafficOf(run);
  const review: Review = {
    format: 1,
    madeAt: options.madeAt,
    source: file.source,
    department: profile.department,
    profile: profile.name,
    timezone,
    masked: false,
    incidents: run.incidents.map(({ first: _first, last: _last, ...incident }) => ({
      ...incident,
      intervals: incidentIntervals(incident.view),
      maydayIntervals: incident.view.maydays.map(maydayIntervals),
      strengths: strengthsOf(incident, profile),
    })),
    unassigned: run.unassigned,
    annotations: inForce(file.annotations).sort(byTime),
    unlikeLive: file.shown ? compareFindings(file.shown, ownFindings(run, file)) : [],
    trends: trendsOf({ ...traffic, incidents: run.incidents.map(({ view }) => view), timezone }),
    notices: file.notices,
  };
  return options.mask ? maskReview(review, profile, options.maskWords) : review;
}
