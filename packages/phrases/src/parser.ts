import {
  COMMAND,
  callSigns,
  companyOf,
  hasFormalTransfer,
  LIMITS,
  type Profile,
  type Reading,
} from "@fireground/model";
import type { ParseContext } from "./context.ts";
import { explanationOf } from "./explain.ts";
import type { Explanation } from "./explanation.ts";
import { opinionsOf, readConcerns } from "./learned/reader.ts";
import { mishearingMender } from "./lexicon/by-ear.ts";
import { createScanner, type Refusal } from "./lexicon/scan.ts";
import { doubtBesideTrouble, weighClaims } from "./proof/gate.ts";
import { readersFor } from "./readers/index.ts";
import { readingOf } from "./reading.ts";
import { withCorrections } from "./text/corrections.ts";
import { type Sequel, sequelOf } from "./text/sequel.ts";
import { unitJoiner } from "./text/spoken-units.ts";
import type { Range } from "./text/token.ts";
import { tokenise } from "./text/tokenise.ts";
import { findCalls } from "./turns/calls.ts";
import { Heard } from "./turns/heard.ts";
import type { CallUp } from "./turns/parties.ts";
import { Turn } from "./turns/turn.ts";

export interface Parser {
  /** Reads one transcript. Text beyond `LIMITS.textChars` is not read. */
  read(text: string, context?: ParseContext): Reading;
  /** The same, with the words behind each field and the near misses that were refused. */
  explain(text: string, context?: ParseContext): Explanation;
  /** Two transmissions of one speaker as one, if the second finishes or corrects the first. */
  sequel(first: string, second: string): Sequel | undefined;
}

/** What is known of the sender does not hold for another speaker in the same recording. */
const ANOTHER_SPEAKER = { from: undefined, senderInside: undefined };

/** Readers look across their whole turn, so reading stays linear only if turns are bounded. */
const LONGEST_TURN_WORDS = 200;

/** The words of each call, up to the next. */
function stretchesOf(calls: readonly CallUp[], words: number): { call: CallUp; range: Range }[] {
  const stretches = [];
  for (const [index, call] of calls.entries()) {
    const end = calls[index + 1]?.start ?? words;
    let start = index === 0 ? 0 : call.start;
    do {
      stretches.push({ call, range: { start, end: Math.min(end, start + LONGEST_TURN_WORDS) } });
      start += LONGEST_TURN_WORDS;
    } while (start < end);
  }
  return stretches;
}

export function createParser(profile: Profile): Parser {
  const signs = callSigns(profile);
  const formalTransfer = hasFormalTransfer(profile);
  const sensitivity = profile.conventions.learnedReader;
  const joinUnits = unitJoiner(profile);
  const mend = mishearingMender(profile);
  const scan = createScanner(profile, (text) =>
    joinUnits(tokenise(text), { units: [] }).map(({ word }) => word),
  );

  function hear(whole: string, context: ParseContext, refusals?: Refusal[]): Heard {
    const text = whole.slice(0, LIMITS.textChars);
    const { units = [], from } = context;
    const present = { units, sender: from && companyOf(from) };
    const spoken = joinUnits(mend(text, tokenise(text), present), present);
    const tokens = withCorrections(text, spoken);
    return new Heard(text, tokens, scan(tokens, refusals), { start: 0, end: tokens.length });
  }

  function readTurns(heard: Heard, context: ParseContext, refusals?: Refusal[]): Turn[] {
    const calls = findCalls(heard, context.from);
    const readers = readersFor(heard.marks);
    const opener = calls[0]?.from?.value;
    let { asked } = context;
    const turns = stretchesOf(calls, heard.end).map(({ call, range }, index) => {
      const isOther =
        opener !== undefined && call.from?.value !== opener && call.from?.value !== COMMAND;
      const known = index === 0 ? context : { ...context, asked, ...(isOther && ANOTHER_SPEAKER) };
      const turn = new Turn(heard, range, call, {
        context: known,
        signs,
        formalTransfer,
        refusals,
      });
      for (const reader of readers) reader(turn);
      if (turn.gave("par_request")) asked = "par";
      return turn;
    });
    weighClaims(turns);
    readConcerns(turns, sensitivity);
    doubtBesideTrouble(turns);
    return turns;
  }

  return {
    read(text, context = {}) {
      const heard = hear(text, context);
      return readingOf(heard, readTurns(heard, context), context);
    },
    sequel: (first, second) =>
      sequelOf(
        first,
        second,
        (text) => joinUnits(tokenise(text), { units: [] }),
        (text) => findCalls(hear(text, {}), undefined).some(({ from, to }) => from ?? to),
      ),
    explain(text, context = {}) {
      const refusals: Refusal[] = [];
      const heard = hear(text, context, refusals);
      const turns = readTurns(heard, context, refusals);
      const explanation = explanationOf(heard, turns, readingOf(heard, turns, context), refusals);
      return { ...explanation, learned: opinionsOf(turns, sensitivity) };
    },
  };
}
