import {
  type CallSigns,
  COMMAND,
  ECC,
  isPosition,
  LIMITS,
  type Report,
  type ReportKind,
  type ReportOf,
  reportSchema,
  type Span,
} from "@fireground/model";
import type { ParseContext } from "../context.ts";
import type { Mark, Refusal } from "../lexicon/scan.ts";
import type { Found, Range } from "../text/token.ts";
import { echoStart } from "./calls.ts";
import { Heard } from "./heard.ts";
import type { CallUp } from "./parties.ts";

/** The confidence of a report that rests on a mishearing, an echo or an inference. */
export const UNSURE = 0.6;

/** A report's fields, each as a bare value or with the words that gave it. */
export type Fields<Kind extends ReportKind> = {
  [Name in Exclude<keyof ReportOf<Kind>, "kind" | "words">]?:
    | ReportOf<Kind>[Name]
    | Found<NonNullable<ReportOf<Kind>[Name]>>
    | undefined;
};

/** Finds one kind of report, or a few that exclude each other, and adds it to the turn. */
export type Reader = (turn: Turn) => void;

interface Setting {
  context: ParseContext;
  signs: CallSigns;
  /** The department has a formal transfer of command, and keeps "assuming" for it. */
  formalTransfer: boolean;
  /** Collected only for an explanation. */
  refusals: Refusal[] | undefined;
}

const FIELD_SCHEMAS = new Map(
  reportSchema.options.map(({ shape }) => [
    shape.kind.value,
    shape as Record<string, { safeParse(value: unknown): { success: boolean } }>,
  ]),
);

/** Types vouch for everything but a number's range and a text's or a list's length. */
function fitsModel(kind: ReportKind, field: string, value: unknown): boolean {
  if (typeof value === "boolean") return true;
  if (typeof value === "string" && value.length > 0 && value.length <= LIMITS.nameChars)
    return true;
  return FIELD_SCHEMAS.get(kind)?.[field]?.safeParse(value).success === true;
}

/** What one speaker says to one receiver, and the reports read from it so far. */
export class Turn extends Heard {
  readonly call: CallUp;
  readonly context: ParseContext;
  readonly signs: CallSigns;
  readonly formalTransfer: boolean;
  /** The words after the call. */
  readonly body: Range;
  /** Where the receiver's echo starts, if the recording holds one. */
  readonly echo: number | undefined;
  readonly speaker: string | undefined;
  readonly receiver: string | undefined;
  readonly byCommand: boolean;
  readonly byDispatch: boolean;
  readonly reports: Report[] = [];
  private readonly kinds = new Set<ReportKind>();
  private readonly refusals: Refusal[] | undefined;

  constructor(heard: Heard, range: Range, call: CallUp, setting: Setting) {
    super(heard.text, heard.tokens, heard.marks, range);
    const { context } = setting;
    this.call = call;
    this.context = context;
    this.signs = setting.signs;
    this.formalTransfer = setting.formalTransfer;
    this.refusals = setting.refusals;
    this.body = { start: Math.max(range.start, call.end), end: range.end };
    this.echo = context.from === undefined ? echoStart(this, this.body) : undefined;
    this.speaker = context.from ?? call.from?.value;
    this.receiver = call.to?.value;
    this.byDispatch = this.speaker === ECC;
    // Of a company in command, only the officer is Command, and not while calling Command.
    const isCommander =
      context.commander !== undefined &&
      [context.commander, `${context.commander}-A`].includes(this.speaker ?? "");
    this.byCommand =
      (call.from?.value === COMMAND && !this.byDispatch) ||
      this.speaker === COMMAND ||
      (isCommander && this.receiver !== COMMAND);
  }

  /** Dispatch or Command is speaking, and not a crew. */
  get byControl(): boolean {
    return this.byCommand || this.byDispatch;
  }

  /** The speaker calls itself by a position, such as "Division 2", and so speaks for its crews. */
  get bySupervisor(): boolean {
    return isPosition(this.call.from?.value ?? "") || isPosition(this.speaker ?? "");
  }

  /** Whether a report of one of these kinds has been read. */
  gave(...kinds: ReportKind[]): boolean {
    return this.kinds.size > 0 && kinds.some((kind) => this.kinds.has(kind));
  }

  /** Adds a report that the words at `mark` gave. A value outside the model's range is left out. */
  add<Kind extends ReportKind>(
    kind: Kind,
    mark: Range & { loose?: boolean },
    fields: Fields<Kind> = {},
  ): void {
    const report: Record<string, unknown> = { kind };
    const words: Record<string, Span> = { kind: this.span(mark) };
    for (const name in fields) {
      const field: unknown = fields[name as keyof Fields<Kind>];
      if (field === undefined) continue;
      const hasWords = typeof field === "object" && !Array.isArray(field);
      const value = hasWords ? (field as Found<unknown>).value : field;
      if (!fitsModel(kind, name, value)) continue;
      report[name] = value;
      if (hasWords) words[name] = this.span(field as Range);
    }
    const isGuessed = this.tokens.slice(mark.start, mark.end).some(({ misheard }) => misheard);
    if (mark.loose || isGuessed || mark.start >= (this.echo ?? this.end))
      report.confidence ??= UNSURE;
    report.words = words;
    this.kinds.add(kind);
    this.reports.push(report as Report);
  }

  /** Notes why the words at `mark` gave no report. */
  refuse({ concept, start, end }: Mark, reason: string): false {
    this.refusals?.push({ concept, start, end, reason });
    return false;
  }

  private span({ start, end }: Range): Span {
    const from = this.tokens[start]?.start ?? 0;
    return [from, Math.max(from, this.tokens[end - 1]?.end ?? 0)];
  }
}
