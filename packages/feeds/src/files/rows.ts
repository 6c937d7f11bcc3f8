// One row of a table, or one loosely written JSON object, as events.
import { LIMITS } from "@fireground/model";
import { keyOf } from "../name-key.ts";
import { type Field, type Heading, MILESTONES } from "./fields.ts";
import type { Intake } from "./intake.ts";
import { callSignIn, eventOfWords, isNobody, signalOf, splitLabels } from "./labels.ts";
import { quoted } from "./limits.ts";
import { DAY_MS } from "./local-time.ts";
import {
  alarmOf,
  booleanOf,
  eventTypeOf,
  isEmptyCell,
  mdtCodeOf,
  numberOf,
  unitStatusOf,
  unitsOf,
} from "./row-values.ts";
import { parseDurationMs, parseStamp, type Stamp, serialStamp } from "./stamps.ts";

export interface Cell extends Heading {
  value: string;
}

export interface Row {
  line: number;
  /** Surest heading first. */
  cells: Cell[];
  /** The date of a title above, for a row that has none. */
  titleDate?: Stamp["date"];
  /** Fields to pass on as they are. */
  extra?: Record<string, unknown>;
}

type Cells = Partial<Record<Field, Cell>>;
type Fields = Record<string, unknown>;

/** With no unit stated, nobody talks for this many seconds: it must be milliseconds. */
export const LONGEST_SECONDS = 600;
const COMMON_FIELDS = ["id", "incident", "source", "talkgroup", "from", "radioId"] as const;
const EMERGENCY_CALL = /^emergency(?: group)?(?: call)?$/i;
const SPOKEN_EMERGENCY = /may ?day|evacuat/i;
const SIGNALLING = /^(?:group |unit |radio )?(?:de-?)?(?:affiliat|regist)\w+$/i;
const RADIO_ID = /^\d{4,}$/;

export function readRow(row: Row, intake: Intake): void {
  const cells = chooseCells(row.cells, intake);
  const kind = (cells.type ?? cells.callType)?.value ?? "";
  if (SIGNALLING.test(kind) && !cells.text) {
    intake.assume(`rows of type ${quoted(kind)} are not calls, and are left out`);
    return;
  }
  if (cells.time) cells.time.value = wholeTime(cells.time.value, cells, row, intake);

  const add = (cell: Cell, events: Fields[], date?: Cell): void => {
    const stamp = stampOf(cell, date);
    if (!stamp) {
      const written = [date !== cell && date?.value, cell.value].filter(Boolean).join(" ");
      intake.reject(row.line, `${quoted(written)} is not a date or time`);
      return;
    }
    stamp.date ??= row.titleDate;
    for (const event of events) {
      const fields = Object.assign(commonFields(cells, row), event);
      intake.draft({
        line: row.line,
        written: cell.value,
        stamp,
        fields,
        looseId: !row.extra?.type,
      });
    }
  };

  const milestones = MILESTONES.flatMap((field) => cells[field] ?? []).filter(({ value }) =>
    /\d\d/.test(value),
  );
  for (const [index, cell] of milestones.entries()) {
    const event =
      cell.field === "dispatched"
        ? dispatchOf(cells, row, intake)
        : statusOf(cell.field, cells, row, intake);
    // The row's date is that of its first time; later ones may be past midnight.
    add(cell, [event], index === 0 ? (cells.date ?? cells.time) : undefined);
  }
  if (milestones.length > 0) return;

  const time = cells.time ?? cells.elapsed ?? cells.date;
  if (!time) intake.reject(row.line, row.extra ? '"at" is missing' : "the row has no time");
  else {
    const events = eventsOf(cells, row, intake);
    if (events.length > 0) add(time, events, cells.date);
    else intake.reject(row.line, "it has a time, but no words, status or dispatch");
  }
}

function chooseCells(all: Cell[], { settings }: Intake): Cells {
  const cells: Cells = {};
  const isKnown = (cell?: Cell): boolean => !!cell && !!settings.talkgroupId(cell.value);
  for (const { field, rank, unitMs, zone, value: written } of all) {
    const value = written.normalize(field === "text" ? "NFC" : "NFKC").trim();
    if (field === "text" ? value === "" : isEmptyCell(value)) continue;
    const cell = {
      field,
      rank,
      unitMs,
      zone,
      value: field === "text" ? value : wholeNumber(value),
    };
    if (field === "from" && isNobody(value)) continue;
    if (field === "from") cell.value = callSignIn(cell.value, settings);
    const isRadio = cell.field === "from" && RADIO_ID.test(cell.value);
    if (isRadio && settings.signs.canonical(cell.value) === cell.value) {
      cells.radioId ??= cell;
      if (settings.signs.ofRadio(cell.value) || cell.value.length > 4) continue;
    }
    if (cell.field === "talkgroup" && !isKnown(cells.talkgroup) && isKnown(cell)) {
      cells.talkgroup = cell;
    }
    cells[cell.field] ??= cell;
  }
  return cells;
}

/** Data frames write the id 1201 as 1201.0. */
function wholeNumber(value: string): string {
  return value.replace(/^(\d+)\.0$/, "$1");
}

/** Some exports give AM or PM, or the zone, a column of its own. */
function wholeTime(time: string, { meridiem, zone }: Cells, row: Row, intake: Intake): string {
  let whole = time;
  for (const cell of [meridiem, zone]) {
    if (!cell || parseStamp(whole)?.utcOffsetMs !== undefined) continue;
    const longer = `${whole} ${cell.value}`;
    whole = optional(cell, () => parseStamp(longer) && longer, row, intake) ?? whole;
  }
  return whole;
}

function commonFields(cells: Cells, { extra }: Row): Fields {
  const fields: Fields = { ...extra };
  for (const name of COMMON_FIELDS) if (cells[name]) fields[name] = cells[name].value;
  return fields;
}

function stampOf(time: Cell, date?: Cell): Stamp | undefined {
  const stamp = parseStamp(time.value);
  if (time.field === "elapsed" || (time.unitMs && stamp?.bare)) {
    const elapsedMs = parseDurationMs(time.value.replace(/^\+/, ""), time.unitMs);
    if (elapsedMs !== undefined && !stamp?.date) return { elapsedMs };
  }
  if (!stamp) return undefined;
  if (time.zone) stamp.utcOffsetMs ??= parseStamp(`00:00 ${time.zone}`)?.utcOffsetMs;
  // A database's time of day comes with the day that its calendar starts on.
  if ((stamp.date?.year ?? Infinity) <= 1904) stamp.date = undefined;
  if (!date || date === time || stamp.date) return stamp;
  const day = parseStamp(date.value);
  stamp.date = day?.date ?? serialStamp(Number(day?.bare))?.date;
  // "Day" may hold only "Saturday", and a call's "Time" only the time.
  return stamp.date || day?.clock || !/\d/.test(date.value) ? stamp : undefined;
}

function eventsOf(cells: Cells, row: Row, intake: Intake): Fields[] {
  const written = cells.type?.value;
  const type = eventTypeOf(written);
  const text = cells.text?.value;
  if (type === "voice") return [voiceOf(cells, row, intake)];
  if (type === "dispatch") return [dispatchOf(cells, row, intake)];
  if (type === "mdt") return [statusOf(cells.status?.value ?? text, cells, row, intake)];
  // A logger's "Call Type" is the kind of event; a CAD's "Emergency Alarm" is a call to answer.
  const signal = signalOf(written ?? (cells.radioId && cells.callType?.value) ?? "");
  if (signal) {
    // Words beside a tone were said after it. Beside a button, they only describe it.
    const isSpoken = signal.tone && text && !signalOf(text);
    return isSpoken ? [signal, voiceOf(cells, row, intake)] : [signal];
  }
  if (type === "tone" || /\btones?$/i.test(written ?? "")) {
    const tone = keyOf(cells.tone?.value ?? text ?? written ?? "").replace(/tones?$/, "");
    return [{ type: "tone", tone }];
  }
  if (type) return [{ type }];
  if (EMERGENCY_CALL.test(written ?? "")) {
    return [
      text ? { ...voiceOf(cells, row, intake), emergency: true } : { type: "emergency_button" },
    ];
  }

  const events: Fields[] = [];
  const status = [cells.status?.value, written].find((value) =>
    mdtCodeOf(value, intake.settings.profile),
  );
  const isRadioCall = !!(cells.radioId ?? cells.duration ?? cells.audio ?? cells.emergency);
  if (status && cells.from) events.push(statusOf(status, cells, row, intake));
  else if (cells.units ? !cells.from : cells.callType && !text && !isRadioCall && !cells.status) {
    events.push(dispatchOf(cells, row, intake));
  }
  if (text) {
    if (written && events.length === 0) {
      intake.assume(`rows of type ${quoted(written)} are read as radio traffic`);
    }
    return [...events, voiceOf(cells, row, intake)];
  }
  if (events.length > 0) return events;
  const unknownStatus = cells.status?.value ?? written;
  if (unknownStatus && SPOKEN_EMERGENCY.test(unknownStatus)) {
    intake.assume(`the event ${quoted(unknownStatus)} is read as words that were said`);
    return [{ ...voiceOf(cells, row, intake), text: unknownStatus }];
  }
  if (unknownStatus && cells.from && !isRadioCall)
    return [statusOf(unknownStatus, cells, row, intake)];
  if (cells.tone && !isRadioCall) return [{ type: "tone", tone: keyOf(cells.tone.value) }];
  return isRadioCall || cells.talkgroup || cells.from ? [voiceOf(cells, row, intake)] : [];
}

/** A spoiled detail costs only that detail, not the transmission. */
function optional<Value>(
  cell: Cell | undefined,
  read: (written: string) => Value | undefined,
  { line }: Row,
  intake: Intake,
): Value | undefined {
  const value = cell && read(cell.value);
  if (cell && value === undefined) {
    const message = `line ${line}: ${cell.field} ${quoted(cell.value)} is not understood`;
    intake.assume(`${message}, so it and any like it are left out`, cell.field);
  }
  return value;
}

function voiceOf(cells: Cells, row: Row, intake: Intake): Fields {
  const text = cells.text?.value;
  const labelled = text && !cells.from && !row.extra?.type;
  const words = labelled ? eventOfWords(splitLabels(text, intake.settings)) : { text };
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
    durationMs: durationOf(cells, row, intake),
    confidence: optional(cells.confidence, confidenceOf, row, intake),
    emergency: isEmergencyCall || optional(cells.emergency, booleanOf, row, intake),
  };
}

function durationOf(cells: Cells, row: Row, intake: Intake): number | undefined {
  const plausible = (ms = Number.NaN): number | undefined =>
    ms >= 0 && ms <= LIMITS.transmissionMs ? ms : undefined;
  const { duration, end, time = cells.elapsed } = cells;
  if (duration) {
    const inMs = !duration.unitMs && Number(duration.value) >= LONGEST_SECONDS;
    if (inMs) intake.assume(`durations of ${LONGEST_SECONDS} or more are read as milliseconds`);
    const unitMs = inMs ? 1 : duration.unitMs;
    const read = (written: string): number | undefined =>
      plausible(
        parseDurationMs(unitMs === 1 ? written.replace(/[,. ](?=\d{3}$)/, "") : written, unitMs),
      );
    return optional(duration, read, row, intake);
  }
  if (!end || !time) return undefined;
  const [from, to] = [time, end].map((cell) => {
    const stamp = stampOf(cell);
    const bare = Number(stamp?.bare);
    return stamp?.elapsedMs ?? stamp?.clock?.ms ?? serialStamp(bare)?.clock?.ms ?? bare * 1000;
  });
  return plausible(Math.round((Number(to) - Number(from) + DAY_MS) % DAY_MS));
}

function dispatchOf(cells: Cells, row: Row, intake: Intake): Fields {
  const written = cells.type?.value;
  const fromType = eventTypeOf(written) || unitStatusOf(written) ? undefined : written;
  return {
    type: "dispatch",
    callType: cells.callType?.value ?? fromType ?? cells.text?.value.slice(0, LIMITS.nameChars),
    units: unitsOf((cells.units ?? cells.from)?.value ?? ""),
    address: cells.address?.value,
    box: cells.box?.value,
    hydrant: optional(cells.hydrant, booleanOf, row, intake),
    alarm: optional(cells.alarm, alarmOf, row, intake),
  };
}

function statusOf(written: string | undefined, cells: Cells, row: Row, intake: Intake): Fields {
  if (unitStatusOf(written) === "dispatched") return dispatchOf(cells, row, intake);
  const status = mdtCodeOf(written, intake.settings.profile);
  if (written && !status)
    intake.assume(`status ${quoted(written)} is not in the profile's mdtCodes`);
  return {
    type: "mdt",
    from: (cells.from ?? cells.units)?.value,
    status: status ?? written,
    staffing: optional(cells.staffing, numberOf, row, intake),
  };
}
