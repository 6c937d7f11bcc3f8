import { joined } from "@fireground/model/format";
import { memo, type ReactNode, Suspense, useState } from "react";
import { useLocation } from "wouter";
import { emergenciesOf, headline, isSounding } from "../board/emergency/emergencies.ts";
import { LiveContext, useLiveStream } from "../live/use-live.ts";
import { Boundary } from "../ui/boundary.tsx";
import { Drawer } from "../ui/drawer.tsx";
import { Empty } from "../ui/panel.tsx";
import { Banners, SoundBlocked } from "./banners.tsx";
import { LoginForm } from "./login.tsx";
import { type Page, pageAt } from "./pages.ts";
import { TopBar } from "./top-bar.tsx";
import { useAlarms } from "./use-alarms.ts";

/** The frame around every page. A real emergency shows and sounds on all of them. */
export function Desk(): ReactNode {
  const live = useLiveStream();
  const [path] = useLocation();
  const [loggingIn, setLoggingIn] = useState(false);
  const page = pageAt(path);
  // The demonstration's made-up emergencies must not interrupt a drill or a review.
  const watching = path === "/" || !live.picture?.simulation;
  const emergencies = watching && live.picture ? emergenciesOf(live.picture.state) : [];
  const hush = useAlarms(live, emergencies, watching);
  const [foremost] = emergencies;
  return (
    <div className="desk">
      <title>{joined([foremost && headline(foremost), page?.name, "fireground"])}</title>
      <TopBar
        live={live}
        page={page}
        emergencies={emergencies}
        watching={watching}
        onLogIn={() => setLoggingIn(true)}
      />
      <Banners live={live} watching={watching} onHush={hush} />
      <p className="visually-hidden" role="alert">
        {emergencies.filter(isSounding).map(headline).join(". ")}
      </p>
      <main className="page">
        <LiveContext value={live}>
          <Boundary key={page?.path} name="This page">
            <Suspense fallback={<Empty title="Loading…" />}>
              {page ? <PageContent page={page} /> : <Empty title="There is no such page" />}
            </Suspense>
          </Boundary>
        </LiveContext>
        {loggingIn && (
          <Drawer title="Log in" onClose={() => setLoggingIn(false)}>
            <LoginForm onDone={() => setLoggingIn(false)} />
          </Drawer>
        )}
      </main>
      {watching && <SoundBlocked />}
    </div>
  );
}

/** Keeps the stream's every heartbeat from redrawing a page that does not read it. */
const PageContent = memo(({ page }: { page: Page }): ReactNode => <page.Content />);
