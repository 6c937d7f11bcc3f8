// What kind of event a row's cells describe, and that event's own fields.

import { DAY_MS, LIMITS } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";
import { keyOf } from "../../name-key.ts";
import { quoted } from "../../quoted.ts";
import { eventOfWords, signalOf, splitLabels } from "../formats/labels.ts";
import type { FileSink } from "../sink.ts";
import { parseDurationMs, serialStamp } from "../time/stamps.ts";
import { type Cells, optional, type Row, stampOf } from "./row-cells.ts";
import {
  alarmOf,
  booleanOf,
  eventTypeOf,
  mdtCodeOf,
  numberOf,
  unitStatusOf,
  unitsOf,
} from "./row-values.ts";

export type Fields = Record<string, unknown>;

/** With no unit stated, nobody talks for this many seconds: it must be milliseconds. */
export const LONGEST_SECONDS = 600;
const EMERGENCY_CALL = /^emergency(?: group)?(?: call)?$/i;

export function eventsOf(cells: Cells, row: Row, sink: FileSink): Fields[] {
  const written = cells.type?.value;
  const type = eventTypeOf(written);
  const text = cells.text?.value;
  if (type === "voice") return [voiceOf(cells, row, sink)];
  if (type === "dispatch") return [dispatchOf(cells, row, sink)];
  if (type === "mdt") return [statusOf(cells.status?.value ?? text, cells, row, sink)];
  // A logger's "Call Type" is the kind of event; a CAD's "Emergency Alarm" is a call to answer.
  const signal = signalOf(written ?? (cells.radioId && cells.callType?.value) ?? "");
  if (signal) {
    // Words beside a tone were said after it. Beside a button, they only describe it.
    const isSpoken = signal.tone && text && !signalOf(text);
    return isSpoken ? [signal, voiceOf(cells, row, sink)] : [signal];
  }
  if (type === "tone" || /\btones?$/i.test(written ?? "")) {
    const tone = keyOf(cells.tone?.value ?? text ?? written ?? "").replace(/tones?$/, "");
    return [{ type: "tone", tone }];
  }
  if (type) return [{ type }];
  if (EMERGENCY_CALL.test(written ?? "")) {
    return [
      text ? { ...voiceOf(cells, row, sink), emergency: true } : { type: "emergency_button" },
    ];
  }

  const events: Fields[] = [];
  const status = [cells.status?.value, written].find((value) =>
    mdtCodeOf(value, sink.settings.profile),
  );
  const isRadioCall = !!(cells.radioId ?? cells.duration ?? cells.audio ?? cells.emergency);
  if (status && cells.from) events.push(statusOf(status, cells, row, sink));
  else if (cells.units ? !cells.from : cells.callType && !text && !isRadioCall && !cells.status) {
    events.push(dispatchOf(cells, row, sink));
  }
  if (text) {
    if (written && events.length === 0) {
      sink.assume(`rows of type ${quoted(written)} are read as radio traffic`);
    }
    return [...events, voiceOf(cells, row, sink)];
  }
  if (events.length > 0) return events;
  const unknownStatus = cells.status?.value ?? written;
  if (unknownStatus && soundsLike("alarm", unknownStatus, sink.settings.profile)) {
    sink.assume(`the event ${quoted(unknownStatus)} is read as words that were said`);
    return [{ ...voiceOf(cells, row, sink), text: unknownStatus }];
  }
  if (unknownStatus && cells.from && !isRadioCall)
    return [statusOf(unknownStatus, cells, row, sink)];
  if (cells.tone && !isRadioCall) return [{ type: "tone", tone: keyOf(cells.tone.value) }];
  return isRadioCall || cells.talkgroup || cells.from ? [voiceOf(cells, row, sink)] : [];
}

function voiceOf(cells: Cells, row: Row, sink: FileSink): Fields {
  const text = cells.text?.value;
  const labelled = text && !cells.from && !row.extra?.type;
  const words = labelled ? eventOfWords(splitLabels(text, sink.settings)) : { text };
  // A logger's call types are "Group" and "Emergency"; a CAD's "Emergency" is only a priority.
  const isEmergencyCall = !!cells.radioId && EMERGENCY_CALL.test(cells.callType?.value ?? "");
  const confidenceOf = (written: string): number | undefined => {
    const value = numberOf(written) ?? Infinity;
    return value <= 1 ? value : value <= 100 ? value / 100 : undefined;
  };
  return {
    type: "voice",
    ...words,
    talkgroup: cells.talkgroup?.value ?? ("talkgroup" in words ? words.talkgroup : undefined),
    to: cells.to?.value,
    audio: cells.audio?.value,
    durationMs: durationOf(cells, row, sink),
    confidence: optional(cells.confidence, confidenceOf, row, sink),
    emergency: isEmergencyCall || optional(cells.emergency, booleanOf, row, sink),
  };
}

function durationOf(cells: Cells, row: Row, sink: FileSink): number | undefined {
  const plausible = (ms = Number.NaN): number | undefined =>
    ms >= 0 && ms <= LIMITS.transmissionMs ? ms : undefined;
  const { duration, end, time = cells.elapsed } = cells;
  if (duration) {
    const inMs = !duration.unitMs && Number(duration.value) >= LONGEST_SECONDS;
    if (inMs) sink.assume(`durations of ${LONGEST_SECONDS} or more are read as milliseconds`);
    const unitMs = inMs ? 1 : duration.unitMs;
    const read = (written: string): number | undefined =>
      plausible(
        parseDurationMs(unitMs === 1 ? written.replace(/[,. ](?=\d{3}$)/, "") : written, unitMs),
      );
    return optional(duration, read, row, sink);
  }
  if (!end || !time) return undefined;
  const [from, to] = [time, end].map((cell) => {
    const stamp = stampOf(cell);
    const bare = Number(stamp?.bare);
    return stamp?.elapsedMs ?? stamp?.clock?.ms ?? serialStamp(bare)?.clock?.ms ?? bare * 1000;
  });
  return plausible(Math.round((Number(to) - Number(from) + DAY_MS) % DAY_MS));
}

export function dispatchOf(cells: Cells, row: Row, sink: FileSink): Fields {
  const written = cells.type?.value;
  const fromType = eventTypeOf(written) || unitStatusOf(written) ? undefined : written;
  return {
    type: "dispatch",
    callType: cells.callType?.value ?? fromType ?? cells.text?.value.slice(0, LIMITS.nameChars),
    units: unitsOf((cells.units ?? cells.from)?.value ?? ""),
    address: cells.address?.value,
    box: cells.box?.value,
    hydrant: optional(cells.hydrant, booleanOf, row, sink),
    alarm: optional(cells.alarm, alarmOf, row, sink),
  };
}

export function statusOf(
  written: string | undefined,
  cells: Cells,
  row: Row,
  sink: FileSink,
): Fields {
  if (unitStatusOf(written) === "dispatched") return dispatchOf(cells, row, sink);
  const status = mdtCodeOf(written, sink.settings.profile);
  if (written && !status) sink.assume(`status ${quoted(written)} is not in the profile's mdtCodes`);
  return {
    type: "mdt",
    from: (cells.from ?? cells.units)?.value,
    status: status ?? written,
    staffing: optional(cells.staffing, numberOf, row, sink),
  };
}
