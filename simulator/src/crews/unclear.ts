import { type CallSigns, COMMAND } from "@fireground/model";
import type { Transmission } from "../happenings.ts";
import type { Message } from "../speech/message.ts";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

/** "Go ahead" to words that were only a call, and "say again" to others that meant nothing. */
export function replyToUnclear(
  { text, radio, to = "" }: Transmission,
  signs: CallSigns,
): Pick<Message, "reports" | "remark"> {
  const ofTheCall = wordsOf(`${signs.spoken(radio)} ${signs.spoken(to)} ${COMMAND} to from`);
  const words = wordsOf(text);
  // Two words are let pass for a unit's number spelt out, or another name for the dispatcher.
  const isOnlyCall =
    words.length <= 6 &&
    words.filter((word) => !ofTheCall.includes(word)).length <= 2 &&
    words.some((word) => word === "to" || word === "from");
  return isOnlyCall ? { reports: [], remark: "go ahead" } : { reports: [{ kind: "say_again" }] };
}
