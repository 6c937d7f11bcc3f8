// The screen and the selector, which a portable and a console share.
import type { RadioPanel, Zones } from "@fireground/simulator/training/protocol";
import { ChevronDown, ChevronUp, SignalHigh, SignalZero } from "lucide-react";
import type { ReactNode } from "react";

interface TunedProps {
  radio: RadioPanel;
  zones: Zones;
}

interface Tuning {
  zone: string;
  talkgroups: Zones[number]["talkgroups"];
  /** The selector's, among `talkgroups`. */
  position: number;
}

export function tuningOf({ radio, zones }: TunedProps): Tuning {
  const zone = zones.find(({ talkgroups }) => talkgroups.some(({ id }) => id === radio.talkgroup));
  const talkgroups = zone?.talkgroups ?? [];
  const position = talkgroups.findIndex(({ id }) => id === radio.talkgroup);
  return { zone: zone?.zone ?? "", talkgroups, position };
}

export function activityOf({ ptt, receiving, inCoverage }: RadioPanel): [string, string] {
  if (ptt === "transmitting") return ["sending", "Transmitting"];
  if (ptt === "cut") return ["refused", "Cut off"];
  if (ptt === "waiting") return ["refused", "Busy: in the queue"];
  if (ptt === "requesting") return ["idle", "Wait for the chirp"];
  if (!inCoverage) return ["refused", "Out of range"];
  return receiving ? ["receiving", receiving.from] : ["idle", "Clear to talk"];
}

export function Display({ radio, zones, callSign }: TunedProps & { callSign: string }): ReactNode {
  const { zone, talkgroups, position } = tuningOf({ radio, zones });
  const [activity, text] = activityOf(radio);
  const label = talkgroups[position]?.label;
  return (
    <div className={`training-display ${activity}`}>
      <p className="top">
        {radio.inCoverage ? <SignalHigh /> : <SignalZero />} <span>Zone {zone}</span>
        <span>{callSign}</span>
      </p>
      <p className="talkgroup">
        {radio.talkgroup} {label !== radio.talkgroup && <small>{label}</small>}
      </p>
      {radio.emergency && <p className="emergency">Emergency</p>}
      <p className="activity">{text}</p>
    </div>
  );
}

export function Selector(props: TunedProps & { onSelect(talkgroup: string): void }): ReactNode {
  const { radio, zones, onSelect } = props;
  const { zone, talkgroups, position } = tuningOf(props);
  const turnTo = (talkgroup: { id: string } | undefined): void =>
    talkgroup && onSelect(talkgroup.id);
  const changeZone = (name: string): void => {
    const others = zones.find((each) => each.zone === name)?.talkgroups ?? [];
    turnTo(others[position] ?? others[0]);
  };
  return (
    <div className="training-selector">
      <label>
        <span>Zone</span>
        <select value={zone} onChange={(event) => changeZone(event.target.value)}>
          {zones.map((each) => (
            <option key={each.zone}>{each.zone}</option>
          ))}
        </select>
      </label>
      <label>
        <span>Talkgroup</span>
        <select value={radio.talkgroup} onChange={(event) => onSelect(event.target.value)}>
          {talkgroups.map(({ id, label }) => (
            <option key={id} value={id}>
              {label === id ? id : `${id} ${label}`}
            </option>
          ))}
        </select>
      </label>
      <button
        type="button"
        aria-label="Turn the selector down"
        onClick={() => turnTo(talkgroups[position - 1])}
      >
        <ChevronDown />
      </button>
      <button
        type="button"
        aria-label="Turn the selector up"
        onClick={() => turnTo(talkgroups[position + 1])}
      >
        <ChevronUp />
      </button>
    </div>
  );
}
