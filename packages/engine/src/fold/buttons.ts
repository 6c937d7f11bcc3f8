// Emergency buttons: pressing, resetting, and what the radio then says about them.
import { COMMAND, MINUTE_MS, SECOND_MS } from "@fireground/model";
import type { Judge } from "../findings/judge.ts";
import { inDistress } from "../machines/incident/queries.ts";
import type { Incidents } from "../machines/incidents.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Emergency } from "../machines/zone/machine.ts";
import { NO_TALKGROUP, type Zones } from "../machines/zone/zones.ts";
import { isCommandRadio } from "../routing/parties.ts";
import { type Call, reportIn } from "../signals.ts";

/** After "accidental", the radio's calls stay flagged until its owner finds the reset. */
const ACCIDENT_GRACE_MS = 2 * MINUTE_MS;
/** The control channel, the voice channel and the flagged call tell of one press within this. */
const SAME_PRESS_MS = 10 * SECOND_MS;
/** How long a trunking system usually holds a channel for an emergency. */
const HELD_CHANNEL_MS = 30 * SECOND_MS;
const UNKNOWN_RADIO = "an unknown radio";

const radioName = ({ from, radioId, talkgroup }: Call): string =>
  from ?? (radioId ? `radio ${radioId}` : `${UNKNOWN_RADIO}${talkgroup ? ` on ${talkgroup}` : ""}`);

/** A feed that knows only the company cannot tell its portables apart. */
function isFrom(emergency: Emergency, call: Call): boolean {
  if (call.radioId !== undefined && emergency.radioId !== null)
    return call.radioId === emergency.radioId;
  if (emergency.radio === call.from) return true;
  return (
    emergency.unit === call.unit && (call.from === call.unit || emergency.radio === emergency.unit)
  );
}

const isNameless = ({ radio, radioId }: Emergency): boolean =>
  radioId === null && radio.startsWith(UNKNOWN_RADIO);

/** One report may lack the talkgroup, if the radio is one of ours. */
function isSamePlace(
  named: Pick<Emergency, "talkgroup" | "incident" | "unit">,
  nameless: Pick<Emergency, "talkgroup" | "incident">,
): boolean {
  if (named.talkgroup === nameless.talkgroup) return true;
  return (
    named.talkgroup === NO_TALKGROUP && named.unit !== null && named.incident === nameless.incident
  );
}

/** Whether a radio with no button of its own up only shows that `emergency` is. */
function isEchoOf(
  emergency: Emergency,
  open: OpenIncident | undefined,
  call: Call,
  flagged: boolean,
): boolean {
  const place = { talkgroup: call.talkgroup ?? NO_TALKGROUP, incident: open?.id ?? null };
  if (!isSamePlace(emergency, place)) return false;
  const apartMs = Math.abs(call.atMs - emergency.pressedMs);
  if (call.from === undefined && call.radioId === undefined) return apartMs <= SAME_PRESS_MS;
  // While the channel is held for an emergency, those who answer it are flagged too.
  const isCommand = isCommandRadio(call.from, open?.facts) && apartMs <= HELD_CHANNEL_MS;
  return flagged && (call.byDispatch || isCommand);
}

/** Whether `fresh` is the same press, with the radio or the talkgroup that `vague` lacked. */
function isMadeClearBy(vague: Emergency, fresh: Emergency): boolean {
  if (Math.abs(fresh.pressedMs - vague.pressedMs) > SAME_PRESS_MS) return false;
  if (isNameless(vague)) return !isNameless(fresh) && isSamePlace(fresh, vague);
  return (
    vague.radio === fresh.radio &&
    vague.talkgroup === NO_TALKGROUP &&
    fresh.talkgroup !== NO_TALKGROUP
  );
}

export class Buttons {
  constructor(
    private readonly zones: Zones,
    private readonly incidents: Incidents,
    private readonly judge: Judge,
  ) {}

  /** `flagged` is a call marked as an emergency, as against the alarm itself. */
  press(open: OpenIncident | undefined, call: Call, flagged: boolean): void {
    const commanding =
      isCommandRadio(call.from, open?.facts) && open && !inDistress(open.facts, call.unit);
    // Command presses to gain priority on the air.
    if (commanding && open.phase.mayday !== "none") return;
    for (const each of this.zones.emergencies()) {
      if (each.accidental && call.atMs - each.pressedMs > ACCIDENT_GRACE_MS) this.remove(each);
    }
    const radio = radioName(call);
    const known = this.zones
      .emergencies()
      .find((each) => each.radio === radio || each.radioId === call.radioId);
    const up = this.zones.buttonsUp();
    if (!known && up.some((each) => isEchoOf(each, open, call, flagged))) return;
    if (known?.accidental && flagged) return;
    if (known?.accidental) this.remove(known);
    const fresh: Emergency = {
      radio,
      radioId: call.radioId ?? null,
      unit: call.unit ?? null,
      talkgroup: call.talkgroup ?? NO_TALKGROUP,
      incident: open?.id ?? null,
      pressedMs: call.atMs,
      challenges: 0,
      verified: open !== undefined && inDistress(open.facts, call.unit),
      commandTold: false,
      accidental: false,
    };
    const standing = known?.accidental ? undefined : known;
    const vague = up.find((each) => isMadeClearBy(each, fresh));
    const emergency = vague ? this.replace(vague, standing, fresh, call) : (standing ?? fresh);
    if (emergency !== known) this.zones.send(emergency.talkgroup, { type: "emergency", emergency });
    const home = this.incidents.get(emergency.incident);
    this.judge.hear(home, { type: "button_pressed", call, radio: emergency.radio });
    if (home) this.incidents.changed.add(home);
  }

  /** A flagged call's later report, or its words, may say whose button it was. It raises no other. */
  name(open: OpenIncident | undefined, call: Call): void {
    const isIts = (each: Emergency): boolean =>
      isNameless(each) &&
      each.talkgroup === call.talkgroup &&
      Math.abs(call.atMs - each.pressedMs) <= SAME_PRESS_MS;
    if ((call.from ?? call.radioId) && this.zones.buttonsUp().some(isIts))
      this.press(open, call, true);
  }

  /** A reset that names no radio is the console clearing its talkgroup. */
  reset(call: Call): void {
    const nameless = call.radioId === undefined && (call.from === undefined || call.byDispatch);
    for (const emergency of this.zones.emergencies()) {
      const here = emergency.talkgroup === (call.talkgroup ?? NO_TALKGROUP);
      if (nameless ? here : isFrom(emergency, call)) this.end(emergency, call);
    }
  }

  end(emergency: Emergency, call: Call): void {
    this.remove(emergency);
    this.settle(emergency, call);
  }

  /** Reads a call with words for what it says of the buttons that are up. */
  hear(open: OpenIncident | undefined, call: Call): void {
    const live = this.zones.buttonsUp();
    for (const emergency of live) {
      const change = this.news(emergency, live, open, call);
      if (Object.keys(change).length === 0) continue;
      this.zones.send(emergency.talkgroup, {
        type: "emergency",
        emergency: { ...emergency, ...change },
      });
      if (change.challenges) {
        this.judge.hear(this.incidents.get(emergency.incident), {
          type: "button_challenged",
          call,
          radio: emergency.radio,
        });
      }
      this.settle(emergency, call);
    }
  }

  /** The alarm that is already sounding takes the new name, unless another stands or must be raised. */
  private replace(
    vague: Emergency,
    standing: Emergency | undefined,
    fresh: Emergency,
    call: Call,
  ): Emergency {
    const isOther = standing !== undefined && standing !== vague;
    if (isOther || (fresh.incident ?? vague.incident) !== vague.incident) {
      this.end(vague, call);
      return isOther ? standing : fresh;
    }
    this.remove(vague);
    this.judge.renameButton(this.incidents.get(vague.incident), vague.radio, fresh.radio);
    const { radio, radioId, unit } = fresh;
    const talkgroup = fresh.talkgroup === NO_TALKGROUP ? vague.talkgroup : fresh.talkgroup;
    return {
      ...vague,
      radio,
      radioId,
      unit,
      talkgroup,
      verified: vague.verified || fresh.verified,
    };
  }

  private news(
    emergency: Emergency,
    live: Emergency[],
    open: OpenIncident | undefined,
    call: Call,
  ): Partial<Emergency> {
    const said = reportIn(call, "button");
    const nearby = (each: Emergency): boolean =>
      each.talkgroup === call.talkgroup || each.incident === open?.id;
    const official = call.byCommand || call.byDispatch;
    const named =
      said?.unit ??
      (call.to === COMMAND || !official ? undefined : call.toUnit) ??
      (official ? undefined : call.unit);
    const onlyOne = nearby(emergency) && live.filter(nearby).length === 1;
    const own = isFrom(emergency, call);
    // Of two buttons on one company, a speaker with its own up speaks for that one alone.
    const speaksOfOwn =
      !official && said?.unit === undefined && live.some((each) => isFrom(each, call));
    const meant =
      own ||
      (!speaksOfOwn &&
        (named ? named === emergency.unit || (emergency.unit === null && onlyOne) : onlyOne));
    if (
      said?.about === "accidental" &&
      meant &&
      (own || official || call.unit === emergency.unit || emergency.unit === null)
    ) {
      return { accidental: true, pressedMs: call.atMs };
    }
    const mayday = open?.facts.maydays.find(
      ({ unit, clearedMs }) => unit === emergency.unit && clearedMs === null,
    );
    const told =
      (said &&
        meant &&
        (call.byCommand ||
          (call.byDispatch &&
            (call.to === COMMAND || call.toUnit !== emergency.unit) &&
            said.about !== "challenge"))) ||
      (mayday?.acknowledgedMs ?? null) !== null;
    const asked =
      (call.byDispatch && call.to !== COMMAND && call.toUnit === emergency.unit) ||
      (official && said?.about === "challenge" && meant);
    return {
      ...(!emergency.verified && (own || mayday) ? { verified: true } : {}),
      ...(!emergency.commandTold && told ? { commandTold: true } : {}),
      ...(!emergency.verified && asked ? { challenges: emergency.challenges + 1 } : {}),
    };
  }

  private remove({ talkgroup, radio }: Emergency): void {
    this.zones.send(talkgroup, { type: "reset", radio });
  }

  private settle(emergency: Emergency, call: Call): void {
    const home = this.incidents.get(emergency.incident);
    this.judge.settle(home, call);
    if (home) this.incidents.changed.add(home);
  }
}
