import "./radio.css";
import { type Alarm, toneSchema } from "@fireground/model";
import { words } from "@fireground/model/format";
import type { SeatAction, SeatView, Zones } from "@fireground/simulator/training/protocol";
import { Mic } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { playSound } from "../../sound/speaker.ts";
import { activityOf, Display, Selector, tuningOf } from "./display.tsx";

interface RadioProps {
  seat: SeatView;
  zones: Zones;
  act(action: SeatAction): void;
  switchProps: ComponentProps<"button">;
}

const DETENT_DEGREES = 20;
const ALARMS: [Alarm, string][] = [
  ["rid", "RID"],
  [2, "Alarm 2"],
  [3, "Alarm 3"],
  [4, "Alarm 4"],
];

function TalkSwitch({ seat, switchProps }: RadioProps): ReactNode {
  const isKeyed = seat.radio.ptt !== "idle";
  return (
    <button type="button" className={`training-ptt ${isKeyed ? "keyed" : ""}`} {...switchProps}>
      <Mic /> Hold to talk <kbd>Space</kbd>
    </button>
  );
}

function Face({ seat: { radio, callSign }, zones, act }: RadioProps): ReactNode {
  return (
    <>
      <Display radio={radio} zones={zones} callSign={callSign} />
      <Selector
        radio={radio}
        zones={zones}
        onSelect={(talkgroup) => act({ type: "select", talkgroup })}
      />
    </>
  );
}

export function Portable(props: RadioProps): ReactNode {
  const { seat, zones, act } = props;
  const { radio } = seat;
  const { position } = tuningOf({ radio, zones });
  function pressButton(): void {
    act({ type: "button" });
    void playSound("button");
  }
  return (
    <section className="training-portable" aria-label="Your radio">
      <div className="training-crown">
        <span className="antenna" />
        <button
          type="button"
          className="orange"
          aria-pressed={radio.emergency}
          onClick={pressButton}
        >
          Emergency
        </button>
        <span className={`lamp ${activityOf(radio)[0]}`} />
        <span className="knob" style={{ backgroundPositionX: position * DETENT_DEGREES }} />
      </div>
      <div className="training-case">
        <Face {...props} />
        <div className="training-grille" />
        <TalkSwitch {...props} />
        {radio.emergency && (
          <button type="button" className="button small" onClick={() => act({ type: "reset" })}>
            Reset the emergency
          </button>
        )}
      </div>
    </section>
  );
}

export function DispatchConsole(props: RadioProps): ReactNode {
  const { seat, act } = props;
  const { main, talkgroup } = seat.scene.dispatch;
  const [onBoth, setOnBoth] = useState(true);
  const both = [...new Set([talkgroup, main])];
  const hasAlarm = seat.scene.board.some(({ alarm }) => alarm);
  useEffect(() => void (hasAlarm && playSound("button")), [hasAlarm]);
  function sound(tone: (typeof toneSchema.options)[number]): void {
    const isEmergency = tone === "alert" || tone === "evacuation";
    act({ type: "tone", tone, talkgroups: isEmergency && onBoth ? both : [] });
    void playSound(tone);
  }
  return (
    <section className="training-case training-console" aria-label="Your console">
      <Face {...props} />
      <div className="training-keys">
        {both.toReversed().map((id) => (
          <button
            key={id}
            type="button"
            aria-pressed={id === seat.radio.talkgroup}
            onClick={() => act({ type: "select", talkgroup: id })}
          >
            {id} {id === main ? "Main" : "Incident"}
          </button>
        ))}
      </div>
      <fieldset className="training-keys">
        <legend>Tones</legend>
        {toneSchema.options.map((tone) => (
          <button key={tone} type="button" className={tone} onClick={() => sound(tone)}>
            {words(tone)}
          </button>
        ))}
        <label>
          <input type="checkbox" checked={onBoth} onChange={() => setOnBoth(!onBoth)} /> Alert and
          evacuation go out on {both.join(" and ")}
        </label>
      </fieldset>
      <fieldset className="training-keys">
        <legend>Send units</legend>
        {ALARMS.map(([alarm, name]) => (
          <button key={alarm} type="button" onClick={() => act({ type: "alarm", alarm })}>
            {name}
          </button>
        ))}
      </fieldset>
      <TalkSwitch {...props} />
    </section>
  );
}
