import type { Emergency } from "../machines/zone/machine.ts";
import type { Draft, RadioContext, RadioRule, Rule } from "./rule.ts";

/** The button of this radio, unless it has been reset or called accidental. */
function liveButton({ zones }: RadioContext, radio: string): Emergency | undefined {
  return zones.buttonsUp().find((each) => each.radio === radio);
}

const activated: RadioRule = {
  id: "button.activated",
  summary:
    "An emergency button or an emergency-flagged call; repeats from that radio are one finding. It clears on a reset or on word that it was accidental.",
  anywhere: true,
  on: {
    button_pressed(context, { radio, call }) {
      context.raise({
        key: radio,
        unit: call.unit,
        message: `Emergency button from ${radio}`,
        addressee: call.unit ?? radio,
      });
    },
  },
  settled(context, { key, unit }) {
    const emergency = context.zones.emergency(key);
    if (emergency?.accidental)
      context.amend({ key, unit, message: `Emergency button from ${key}: accidental` });
    return !emergency || emergency.accidental;
  },
};

const notifyCommand: Rule = {
  id: "button.notify-command",
  summary: "The radio is on an incident, until dispatch tells Command or Command speaks of it.",
  on: {
    button_pressed(context, { radio, call }) {
      const message = `Tell Command of the emergency button from ${radio}`;
      if (liveButton(context, radio)?.commandTold) return;
      context.raise({ key: radio, unit: call.unit, message, addressee: call.unit ?? radio });
    },
  },
  settled: (context, { key }) => liveButton(context, key)?.commandTold ?? true,
};

const silence = ({ radio, unit }: Emergency): Draft => ({
  key: radio,
  unit,
  message: `No word from ${radio} since its emergency button: send the closest unit and police`,
});

const unverified: RadioRule = {
  id: "button.unverified",
  summary: "Two challenges, or the time limit, pass with no word from that radio.",
  anywhere: true,
  notHeard: true,
  awaits: "Word from the radio",
  on: {
    button_pressed(context, { radio, call }) {
      const emergency = liveButton(context, radio);
      if (!emergency || emergency.verified) return;
      context.expect(call.atMs + call.doctrine.timerMs("buttonVerify"), silence(emergency));
    },
    button_challenged(context, { radio, call }) {
      const emergency = liveButton(context, radio);
      const limit = call.doctrine.profile.conventions.buttonChallenges;
      if (emergency && !emergency.verified && emergency.challenges >= limit)
        context.raise(silence(emergency));
    },
  },
  settled: (context, { key }) => liveButton(context, key)?.verified ?? true,
};

export const buttonRules = [activated, notifyCommand, unverified];
