// `cad try`: what a layout makes of sample pages.
import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import {
  CAD_LIMITS,
  CadCalls,
  type CadPage,
  layoutsOf,
  messagesIn,
  readPage,
  redactor,
  sentMsOf,
} from "@fireground/feeds";
import {
  callSigns,
  type FiregroundEvent,
  messageOf,
  type Profile,
  talkgroupResolver,
} from "@fireground/model";
import { words } from "@fireground/model/format";
import { localTime } from "@fireground/review";
import { columns, printable } from "./terminal.ts";

export interface TryOptions {
  layout?: string;
  json?: boolean;
}

type Trial =
  | { file: string; page: CadPage; events: FiregroundEvent[] }
  | { file: string; page?: undefined; reason: string; kept?: string };

/** Gives the exit code: 1 if some page could not be read, 2 if none could. */
export async function tryPages(
  files: string[],
  profile: Profile,
  options: TryOptions,
): Promise<number> {
  const all = layoutsOf(profile);
  const layouts = all.filter(({ name }) => name === (options.layout ?? name));
  if (layouts.length === 0) {
    throw new Error(
      printable(
        `there is no layout ${options.layout}, only ${all.map(({ name }) => name).join(", ")}`,
      ),
    );
  }
  const nearMs = Date.now();
  const calls = new CadCalls();
  const trials: Trial[] = [];
  for (const file of files) {
    const bytes = await bytesOf(file).catch(
      (error) => void trials.push({ file, reason: messageOf(error) }),
    );
    for (const message of bytes ? await messagesIn(bytes) : []) {
      const { page, reason } = readPage(message, { layouts, timezone: profile.timezone, nearMs });
      if (page) {
        const { call, events } = calls.follow(page, sentMsOf(page) ?? nearMs);
        if (call) calls.remember(call);
        trials.push({ file, page, events });
      } else trials.push({ file, reason, kept: redactor(profile, all)(message) });
    }
  }
  const shown = options.json
    ? [JSON.stringify(trials, null, 2)]
    : trials.map((trial) => describe(trial, profile).join("\n"));
  console.log(shown.join("\n\n"));
  const read = trials.filter(({ page }) => page).length;
  return read === 0 ? 2 : Number(read < trials.length);
}

async function bytesOf(file: string): Promise<Uint8Array> {
  const facts =
    file === "-"
      ? undefined
      : await stat(file).catch(() => Promise.reject(new Error("no such file")));
  if ((facts?.size ?? 0) > CAD_LIMITS.pageBytes)
    throw new Error(`it is over ${CAD_LIMITS.pageBytes} bytes`);
  return facts ? readFile(file) : buffer(process.stdin);
}

function describe(trial: Trial, profile: Profile): string[] {
  if (!trial.page) {
    const kept = trial.kept
      ? [
          "  A server would keep it as:",
          ...columns(
            trial.kept.split("\n").map((line) => [line]),
            "    ",
          ),
        ]
      : [];
    return [printable(`${trial.file}: not read: ${trial.reason}`), ...kept];
  }
  const { file, page, events } = trial;
  return [
    printable(`${file}: ${words(page.kind).toLowerCase()}, by the layout ${page.layout}`),
    ...columns([["Field", "On the page", "Read as"], ...fieldRows(page, profile)]),
    events.length > 0 ? "  Events:" : "  It gives no events.",
    ...columns(
      events.map(({ id: _id, source: _source, ...event }) => [JSON.stringify(event)]),
      "    ",
    ),
  ];
}

function fieldRows(page: CadPage, profile: Profile): string[][] {
  const { written, steps, talkgroup } = page;
  const signs = callSigns(profile);
  const time = (ms: number | undefined): string =>
    ms === undefined ? "" : localTime(new Date(ms).toISOString(), profile.timezone);
  const unit = (name: string): string =>
    signs.role(name) === "other" ? `${name} (type not known)` : name;
  const meanings: Record<string, string | number | undefined> = {
    incident: page.incident,
    call_id: page.callId,
    call_type: page.callType,
    address: page.address,
    box: page.box,
    units: steps.map((step) => unit(step.unit)).join(" "),
    talkgroup:
      talkgroup && (talkgroupResolver(profile)(talkgroup) ?? `${talkgroup} (not in the profile)`),
    alarm: page.alarm,
    time: page.writtenMs === undefined ? undefined : `${time(page.writtenMs)} ${profile.timezone}`,
    status: page.kind === "closing" ? "closed" : "open",
  };
  return [
    ...Object.entries(written).map(([field, text]) => [
      field,
      text || "(nothing)",
      page.faults.some((fault) => fault === field) ? "not understood" : `${meanings[field] ?? ""}`,
    ]),
    ...("units" in written ? [] : steps).map((step) => [
      "unit",
      "",
      `${unit(step.unit)} ${words(step.status).toLowerCase()} ${time(step.atMs)}`,
    ]),
  ];
}
