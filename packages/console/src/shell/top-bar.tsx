import { clockTime, elapsed } from "@fireground/model/format";
import { OctagonAlert, Volume2, VolumeX, Wifi, WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { type Emergency, headline, isSounding } from "../board/emergency/emergencies.ts";
import type { Live } from "../live/stream.ts";
import { useServerNow } from "../live/use-live.ts";
import { playSound, useSoundBlocked } from "../sound/speaker.ts";
import icon from "./icon.svg";
import { PAGES, type Page } from "./pages.ts";
import { useSession } from "./session.ts";

interface TopBarProps {
  live: Live;
  page?: Page;
  emergencies: Emergency[];
  /** Whether this page shows the live picture's alarms. */
  watching: boolean;
  onLogIn(): void;
}

const STATUS_NAMES = { connecting: "Connecting", live: "Connected", lost: "Not connected" };

export function TopBar({ live, page, emergencies, watching, onLogIn }: TopBarProps): ReactNode {
  const { picture, status } = live;
  const nowMs = useServerNow(live);
  const soundBlocked = useSoundBlocked();
  const alarm = emergencies.some(isSounding)
    ? "alarm sounding"
    : emergencies.length > 0
      ? "alarm"
      : "";
  return (
    <header className={`top-bar ${alarm}`}>
      <p className="brand">
        <img src={icon} alt="" /> <span>fireground</span>
      </p>
      <nav aria-label="Pages">
        {PAGES.map(({ path, name }) => (
          <Link key={path} href={path} aria-current={path === page?.path ? "page" : undefined}>
            {name}
          </Link>
        ))}
      </nav>
      {picture?.simulation && watching && <b className="simulation">Simulation</b>}
      <div className="top-bar-middle">
        {emergencies.length === 0 && <span className="department">{picture?.department}</span>}
        {emergencies.map((emergency) => (
          <Link key={emergency.lead.id} href="/" className="top-bar-emergency">
            <OctagonAlert /> {headline(emergency)} {elapsed(emergency.lead.at, nowMs ?? 0)}
            {page?.path !== "/" && <u>Go to the monitor</u>}
          </Link>
        ))}
      </div>
      <p className="top-bar-status" role="status">
        {status === "live" ? <Wifi /> : <WifiOff />} <span>{STATUS_NAMES[status]}</span>
      </p>
      <button
        type="button"
        className="top-bar-status"
        title="Play the alarm once"
        onClick={() => playSound("emergency")}
      >
        {soundBlocked ? <VolumeX /> : <Volume2 />}{" "}
        <span>{soundBlocked ? "No sound" : "Test sound"}</span>
      </button>
      <Account onLogIn={onLogIn} />
      {picture && nowMs !== undefined && (
        <time className="top-bar-clock">{clockTime(nowMs, picture.timezone)}</time>
      )}
    </header>
  );
}

function Account({ onLogIn }: Pick<TopBarProps, "onLogIn">): ReactNode {
  const { session, logOut, refresh } = useSession();
  const operates = session.can.includes("operate");
  return (
    <p className="top-bar-account">
      {session.user && <b>{session.user}</b>}
      {!operates && <span>Watching only</span>}
      {session.user && (
        <button type="button" onClick={() => logOut().catch(refresh)}>
          Log out
        </button>
      )}
      {!session.user && !operates && (
        <button type="button" onClick={onLogIn}>
          Log in
        </button>
      )}
    </p>
  );
}
