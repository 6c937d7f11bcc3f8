// The ECC's duties in a MAYDAY, an emergency alarm and an evacuation.
import { COMMAND, companyOf, type Report } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import type { Transmission } from "../happenings.ts";
import type { Radio } from "../radio/radio.ts";
import type { Dispatcher } from "./dispatcher.ts";
import { has } from "./talker.ts";

/** From an alarm's showing on the console to the dispatcher's acting on it. */
const REACTION_MS = 3500;
const CHALLENGE_WAIT_MS = 10_000;

export function* handleMayday(dispatcher: Dispatcher, unit: string, byCommand: boolean): Script {
  const { scene, maydays, tac } = dispatcher;
  const { maydayAnswerSeconds } = scene.world.profile.timers;
  if (maydays.has(unit)) return;
  maydays.add(unit);
  const alarms = [...scene.alarms].filter((alarm) => alarm !== "rid");
  scene.stage.run(dispatcher.dispatch(Math.min(20, Math.max(1, ...alarms) + 1)));
  let answered = byCommand;
  tac.onHeard((heard) => {
    answered ||=
      heard.radio === scene.commander.officer.radio.name && has(heard, "mayday_readback");
  });
  if (!(yield* until(() => answered, maydayAnswerSeconds * 1000))) {
    const reports: Report[] = [{ kind: "mayday_mention", unit }];
    yield* dispatcher.say({ to: COMMAND, reports }, { urgency: "answer", unless: () => answered });
  }
  // Command should ask for the tone; if it does not, the tone goes out anyway.
  if (!(yield* tac.listenFor((heard) => has(heard, "tone_request"), 20_000)))
    yield* dispatcher.sound("alert");
  yield* sleep(40_000);
  const reports: Report[] = [{ kind: "notification", about: "dedicated_dispatcher" }];
  yield* dispatcher.say(
    { to: COMMAND, reports },
    { urgency: "urgent", unless: () => !maydays.has(unit) },
  );
}

export function* announceEnd(dispatcher: Dispatcher): Script {
  if (dispatcher.maydays.size === 0) return;
  dispatcher.maydays.clear();
  const message = dispatcher.toAll(
    { kind: "mayday_cleared" },
    { kind: "notification", about: "normal_operations" },
  );
  dispatcher.scene.stage.run(dispatcher.broadcast(message, { urgency: "urgent" }));
  yield* dispatcher.say(message, { urgency: "answer" });
}

/** Acknowledges the alarm, tells Command, and challenges the radio until it is heard from. */
export function* handleButton(dispatcher: Dispatcher, radio: Radio): Script {
  const { scene, tac } = dispatcher;
  const unit = companyOf(radio.name);
  let word: Transmission | undefined;
  tac.onHeard((heard) => {
    if (heard.radio === radio.name && heard.text !== "") word = heard;
  });
  yield* sleep(REACTION_MS);
  radio.acknowledgeAlarm("console");
  const isCommand = radio === scene.commander.officer.radio;
  if (!isCommand && scene.said("command_established")) {
    yield* dispatcher.say(
      { to: COMMAND, reports: [{ kind: "button", about: "notice", unit }] },
      { urgency: "urgent" },
    );
  }
  const isVerified = (): boolean =>
    word !== undefined || !radio.inEmergency || (isCommand && dispatcher.maydays.size > 0);
  for (let tries = 0; tries < scene.world.profile.conventions.buttonChallenges; tries++) {
    const reports: Report[] = [{ kind: "button", about: "challenge", unit }];
    yield* dispatcher.say({ to: unit, reports }, { urgency: "urgent", unless: isVerified });
    yield* until(isVerified, CHALLENGE_WAIT_MS);
  }
  yield* until(() => !radio.inEmergency);
  dispatcher.alarms.delete(radio.name);
}

/** The tone and the order go to the fireground and Main together, as an announcement call. */
export function* handleEvacuation(dispatcher: Dispatcher): Script {
  const { scene, tac, main } = dispatcher;
  if (!dispatcher.claimTone("evacuation")) return;
  const talkgroups = [...new Set([scene.talkgroup, main.radio.talkgroup])];
  yield* tac.sound("evacuation", { urgency: "first", talkgroups });
  yield* dispatcher.say(dispatcher.toAll({ kind: "evacuation" }), { urgency: "first", talkgroups });
}
