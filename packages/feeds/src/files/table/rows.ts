// One row of a table, or one loosely written JSON object, as events.

import { quoted } from "../../quoted.ts";
import type { FileSink } from "../sink.ts";
import { OVERNIGHT_MS } from "../time/incident-times.ts";
import { clockMsOf, hasNoYear, milestonesOf } from "./milestones.ts";
import { type Cell, type Cells, chooseCells, type Row, stampOf, wholeTime } from "./row-cells.ts";
import { dispatchOf, eventsOf, type Fields, statusOf } from "./row-events.ts";

const COMMON_FIELDS = ["id", "incident", "source", "talkgroup", "from", "radioId"] as const;
const SIGNALLING = /^(?:group |unit |radio )?(?:de-?)?(?:affiliat|regist)\w+$/i;

export function readRow(row: Row, sink: FileSink): void {
  const cells = chooseCells(row.cells, sink);
  const kind = (cells.type ?? cells.callType)?.value ?? "";
  if (SIGNALLING.test(kind) && !cells.text) {
    sink.assume(`rows of type ${quoted(kind)} are not calls, and are left out`);
    return;
  }
  if (cells.time) cells.time.value = wholeTime(cells.time.value, cells, row, sink);

  const add = (cell: Cell, events: Fields[], date?: Cell, follows = false): void => {
    const stamp = stampOf(cell, date);
    if (!stamp) {
      const written = [date !== cell && date?.value, cell.value].filter(Boolean).join(" ");
      sink.reject(row.line, `${quoted(written)} is not a date or time`);
      return;
    }
    if (!follows) stamp.date ??= row.titleDate;
    // A call taken before midnight may be dispatched after it.
    const waitMs =
      cell === cells.time
        ? 0
        : Number(clockMsOf(cell.value)) - Number(clockMsOf(cells.time?.value));
    if (stamp.hasRowDate && waitMs < -OVERNIGHT_MS) stamp.isNextDay = true;
    for (const event of events) {
      const fields = Object.assign(commonFields(cells, row), event);
      sink.draft({
        line: row.line,
        written: cell.value,
        stamp,
        fields,
        follows,
        looseId: !row.extra?.type,
      });
    }
  };

  const milestones = milestonesOf(cells, sink);
  for (const [index, cell] of milestones.entries()) {
    const event =
      cell.field === "dispatched"
        ? dispatchOf(cells, row, sink)
        : statusOf(cell.field, cells, row, sink);
    // The row's date is that of its first time; later ones may be past midnight.
    add(cell, [event], index === 0 ? (cells.date ?? cells.time) : undefined, index > 0);
  }
  if (milestones.length > 0) return;

  const time = cells.time ?? cells.elapsed ?? cells.date;
  if (!time) sink.reject(row.line, row.extra ? '"at" is missing' : "the row has no time");
  else if (cells.status && !cells.text && hasNoYear(time.value) && !clockMsOf(time.value)) {
    sink.assume(`a status timed ${quoted(time.value)} is taken never to have happened`, "never");
  } else {
    const events = eventsOf(cells, row, sink);
    if (events.length > 0) add(time, events, cells.date);
    else sink.reject(row.line, "it has a time, but no words, status or dispatch");
  }
}

function commonFields(cells: Cells, { extra }: Row): Fields {
  const fields: Fields = { ...extra };
  for (const name of COMMON_FIELDS) if (cells[name]) fields[name] = cells[name].value;
  return fields;
}
