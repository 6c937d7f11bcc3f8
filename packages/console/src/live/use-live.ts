import { createContext, useEffect, useEffectEvent, useState } from "react";
import { useSession } from "../shell/session.ts";
import { followStream, type Live } from "./stream.ts";

const CONNECTING: Live = { status: "connecting", heardAtMs: 0 };

/** The shell follows the stream, so that an emergency is heard on every page. */
export const LiveContext = createContext(CONNECTING);

export function useLiveStream(): Live {
  const { session, refresh } = useSession();
  const [live, setLive] = useState(CONNECTING);
  const follow = useEffectEvent(() =>
    followStream({ servers: session.servers ?? [], onChange: setLive, onDoubtfulLogin: refresh }),
  );
  useEffect(() => follow(), []);
  return live;
}

const TICK_MS = 200;

/** The server's time, to the second. A desk's own clock may be wrong, so it only fills the gaps. */
export function useServerNow({ picture, heardAtMs }: Live): number | undefined {
  const [, setTick] = useState<number>();
  const read = (): number | undefined =>
    picture && Math.floor((Date.parse(picture.now) + performance.now() - heardAtMs) / 1000) * 1000;
  const tick = useEffectEvent(() => setTick(read()));
  useEffect(() => {
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return read();
}
