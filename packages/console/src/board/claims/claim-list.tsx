import "./claims.css";
import type { ClaimView } from "@fireground/model";
import { clockTime, joined } from "@fireground/model/format";
import { CircleHelp } from "lucide-react";
import { type MouseEvent, type ReactNode, useEffect, useState } from "react";
import { PlayButton } from "../../ui/play-button.tsx";
import type { Ruling } from "../actions.ts";
import { useBoard } from "../context.ts";
import { isOfNoMayday } from "./unconfirmed.ts";

/** A new claim can take the place of the one being read, so it cannot be confirmed at once. */
const READING_MS = 1000;

export function UnconfirmedTag({ count }: { count?: number }): ReactNode {
  return (
    <span className="tag unconfirmed">
      <CircleHelp strokeWidth={2.5} /> {count ? `${count} unconfirmed` : "Unconfirmed"}
    </span>
  );
}

export function ClaimList({ claims }: { claims: ClaimView[] }): ReactNode {
  if (claims.length === 0) return null;
  return (
    <ul className="claims" aria-label="Unconfirmed claims">
      {claims.map((claim) => (
        <Claim key={`${claim.id} ${claim.summary}`} claim={claim} />
      ))}
    </ul>
  );
}

function Claim({ claim }: { claim: ClaimView }): ReactNode {
  const { audioUrl, timeZone } = useBoard();
  const url = audioUrl({ audio: claim.audio ?? undefined });
  return (
    <li className="claim" data-row data-claim={claim.id} tabIndex={-1}>
      <div className="claim-head">
        <UnconfirmedTag />
        <b>{claim.from ?? "Unknown"}</b>
        <span className="faint">{clockTime(claim.at, timeZone)}</span>
        <q>{claim.text}</q>
        {url && (
          <PlayButton
            url={url}
            offsetMs={claim.audioOffsetMs ?? undefined}
            durationMs={claim.durationMs ?? undefined}
          />
        )}
      </div>
      <p className="claim-doubt">
        {joined([`Not counted: ${claim.doubt}`, `Ask: “${claim.question}”`])}
      </p>
      <Rulings claim={claim} />
    </li>
  );
}

function Rulings({ claim }: { claim: ClaimView }): ReactNode {
  const { rule } = useBoard();
  const [isNew, setIsNew] = useState(true);
  useEffect(() => {
    const timer = setTimeout(() => setIsNew(false), READING_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!rule) return null;
  // The next claim slides under the pointer; a double click must not answer it too.
  const give = (ruling: Ruling) => (click: MouseEvent) => click.detail < 2 && rule(claim, ruling);
  return (
    <div className="claim-rulings">
      {isOfNoMayday(claim) ? (
        <span className="soft">Once you know whose MAYDAY, enter it on that card.</span>
      ) : (
        <button
          type="button"
          className="button small"
          aria-keyshortcuts="y"
          disabled={isNew}
          onClick={give("confirm")}
        >
          Confirm that {claim.summary} <kbd aria-hidden>Y</kbd>
        </button>
      )}
      <button
        type="button"
        className="button small quiet"
        aria-keyshortcuts="x"
        title="The board stays as it is"
        onClick={give("dismiss")}
      >
        Dismiss <kbd aria-hidden>X</kbd>
      </button>
    </div>
  );
}
