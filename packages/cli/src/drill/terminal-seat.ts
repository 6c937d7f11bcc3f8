// A seat at a terminal. The drill moves in turns: it runs until something is due, then waits.
import { alarmSchema, messageOf, toneSchema } from "@fireground/model";
import { duration, joined } from "@fireground/model/format";
import {
  type Debrief,
  type DrillRun,
  debriefOf,
  linesOf,
  type SeatAction,
  type SeatRole,
  type SeatView,
  seatViewOf,
  TRAINING_LIMITS,
} from "@fireground/simulator/training";
import { lineText, promptText, sceneText } from "./drill-text.ts";
import type { Keyboard } from "./keyboard.ts";

/** The time allowed for a reply to start, and to end. */
const [REPLY_START_MS, REPLY_END_MS] = [3_000, 30_000];

export function helpFor(role: SeatRole): string[] {
  const own =
    role === "dispatcher"
      ? [
          "/tone NAME     command, announcement, alert or evacuation",
          "/alarm N       sends alarm 2, 3… or the rid",
        ]
      : ["/button        the orange emergency button; /reset resets it"];
  return [
    "Type your words and press Enter to transmit. An empty line skips to the next thing due.",
    "/select NAME   turns to a talkgroup",
    ...own,
    "/words         shows the model words for what is due",
    "/look          shows what you can see",
    "/fix WORDS     replaces your last transmission, at no cost",
    "/retry M:SS    goes back to that time",
    "/end           ends the drill and gives the debrief",
  ];
}

export class TerminalSeat {
  readonly #run: DrillRun;
  readonly #role: SeatRole;
  readonly #keyboard: Keyboard;
  readonly #coaching: { coach: boolean; revealed: Set<number> };
  #shown = { lines: 0, scene: new Set<string>(), signals: 0 };

  constructor(run: DrillRun, role: SeatRole, keyboard: Keyboard, coach: boolean) {
    this.#run = run;
    this.#role = role;
    this.#keyboard = keyboard;
    this.#coaching = { coach, revealed: new Set() };
  }

  /** When the input ends, the rest of the drill runs with the seat silent. */
  async play(): Promise<Debrief> {
    const run = this.#run;
    if (!run.isDue(this.#role)) this.#skip();
    while (!run.ending) {
      const { radio, callSign, scene } = this.#show();
      const air = scene.inside && `${scene.inside.airPsi} psi`;
      const status = joined([duration(run.nowMs), callSign, radio.talkgroup, air], " ");
      const typed = await this.#keyboard.ask(`[${status}] `);
      if (typed?.text === "/end" || (!typed && process.stdin.isTTY)) break;
      if (!typed) run.advance(Number.POSITIVE_INFINITY);
      else this.#obey(typed.text, typed.thoughtMs);
    }
    this.#showTraffic();
    const { coach, revealed } = this.#coaching;
    const aids = [
      coach && "Coach hints",
      revealed.size > 0 && `Model words shown: ${revealed.size}`,
    ];
    return debriefOf(run, this.#role, { isTimed: true, aids: aids.filter((aid) => aid !== false) });
  }

  #view(): SeatView {
    return seatViewOf(this.#run, this.#role, this.#coaching);
  }

  #showTraffic(): void {
    const lines = linesOf(this.#run, this.#role, this.#shown.lines);
    this.#shown.lines += lines.length;
    this.#keyboard.print(lines.flatMap(lineText));
  }

  /** Only the parts of the scene that have changed are printed again. */
  #show(): SeatView {
    const view = this.#view();
    const { signal } = view.radio;
    const scene = sceneText(view.scene);
    const isRefused = signal && signal.count > this.#shown.signals && signal.tone !== "permit";
    this.#showTraffic();
    this.#keyboard.print([
      ...(isRefused ? [`  !!   ${signal.meaning}`] : []),
      ...scene.filter((line) => !this.#shown.scene.has(line)),
      ...promptText(view.prompts),
    ]);
    this.#shown = { ...this.#shown, scene: new Set(scene), signals: signal?.count ?? 0 };
    return view;
  }

  #obey(text: string, thoughtMs: number): void {
    const [, name, rest = ""] = /^\/(\S*)\s*(.*)$/.exec(text) ?? [];
    try {
      if (text.length > TRAINING_LIMITS.textChars) throw new Error("That is too long to send.");
      if (text === "") this.#skip();
      else if (name === undefined) this.#act({ type: "transmit", text }, thoughtMs);
      else this.#command(name.toLowerCase(), rest, thoughtMs);
    } catch (error) {
      this.#keyboard.print([`  !!   ${messageOf(error)}`]);
    }
  }

  #command(name: string, rest: string, thoughtMs: number): void {
    const run = this.#run;
    const action = this.#actionOf(name, rest);
    if (action) this.#act(action, thoughtMs);
    else if (name === "look") this.#shown.scene.clear();
    else if (name === "words") {
      if (!this.#coaching.coach) throw new Error("The coach is off.");
      const [first] = this.#view().prompts;
      if (first?.spoken) this.#coaching.revealed.add(first.id);
    } else if (name === "fix" && rest) {
      run.correct(this.#role, this.#view().correctable ?? "", rest);
      this.#wentBack();
      this.#hearReply();
    } else if (name === "retry") {
      const [, minutes, seconds] = /^(\d+):(\d\d)$/.exec(rest) ?? [];
      if (!minutes) throw new Error("Give the time to go back to, as in /retry 4:30.");
      run.retry((Number(minutes) * 60 + Number(seconds)) * 1000);
      this.#wentBack();
    } else this.#keyboard.print(helpFor(this.#role));
  }

  #actionOf(name: string, rest: string): SeatAction | undefined {
    if (name === "button" || name === "reset") return { type: name };
    if (name === "select" && rest) {
      return { type: name, talkgroup: this.#run.talkgroups.resolve(rest) ?? rest };
    }
    const word = rest.toLowerCase();
    const alarm = alarmSchema.safeParse(Number(word) || word).data;
    if (name === "alarm" && alarm) return { type: name, alarm };
    const tone = toneSchema.safeParse(word).data;
    if (name !== "tone" || !tone) return undefined;
    const { talkgroup, main } = this.#view().scene.dispatch;
    const isEmergency = tone === "alert" || tone === "evacuation";
    return { type: name, tone, talkgroups: isEmergency ? [talkgroup, main] : [] };
  }

  /** The time taken to think passes first. A typist cannot hear the gap, so it is found for them. */
  #act(action: SeatAction, thoughtMs: number): void {
    this.#run.advance(thoughtMs);
    this.#run.actInGap(this.#role, action);
    this.#hearReply();
  }

  #hearReply(): void {
    const [run, role] = [this.#run, this.#role];
    run.advance(Number.POSITIVE_INFINITY, () => !run.isKeyed(role));
    run.advance(REPLY_START_MS, () => run.isDue(role) || !run.isClear(role));
    run.advance(REPLY_END_MS, () => run.isDue(role) || run.isClear(role));
  }

  #skip(): void {
    this.#run.advance(Number.POSITIVE_INFINITY, this.#run.somethingNew());
  }

  #wentBack(): void {
    const signals = this.#view().radio.signal?.count ?? 0;
    this.#shown = { lines: linesOf(this.#run, this.#role).length, scene: new Set(), signals };
    this.#keyboard.print([`Back to ${duration(this.#run.nowMs)}.`]);
  }
}
