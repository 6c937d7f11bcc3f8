import { clockTime, joined } from "@fireground/model/format";
import { caseLink, type Listing } from "@fireground/review";
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { SeverityIcon, SeverityTag } from "../../ui/severity.tsx";

const UNITS_SHOWN = 9;

/** The text with each word that begins as one of `words` does marked. */
function marked(text: string, words: string): ReactNode {
  const starts = words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...text.matchAll(/[\p{L}\p{N}]+|[^\p{L}\p{N}]+/gu)].map(({ 0: piece, index }) =>
    starts.some((start) => piece.toLowerCase().startsWith(start)) ? (
      <mark key={index}>{piece}</mark>
    ) : (
      piece
    ),
  );
}

export function ListingRow({ listing, words }: { listing: Listing; words: string }): ReactNode {
  const { key, timezone, units, counts } = listing;
  const others = units.length - UNITS_SHOWN;
  const crews = joined([...units.slice(0, UNITS_SHOWN), others > 0 && `+${others}`], " ");
  return (
    <li className="review-listing">
      <time dateTime={listing.openedAt}>{clockTime(listing.openedAt, timezone).slice(0, 5)}</time>
      <div>
        <Link className="review-listing-title" href={caseLink(key)}>
          {listing.title}
        </Link>
        <p className="faint">
          {joined([
            listing.incident ?? "No incident",
            crews,
            listing.imported && `Imported: ${listing.imported}`,
          ])}
        </p>
        {listing.matches.map(({ id, at, from, text }) => (
          <Link key={id} className="review-match" href={caseLink(key, at)}>
            <span className="faint">{joined([clockTime(at, timezone), from], " ")}</span>{" "}
            {marked(text, words)}
          </Link>
        ))}
      </div>
      <div className="review-listing-tags">
        {listing.emergencies.map(({ label, at }) => (
          <Link key={label + at} href={caseLink(key, at)} title="Open at this moment">
            <SeverityTag severity="emergency">
              {label} {clockTime(at, timezone).slice(0, 5)}
            </SeverityTag>
          </Link>
        ))}
        {listing.held && (
          <span className="tag">
            <Lock /> Held
          </span>
        )}
        {(["warning", "note"] as const).map(
          (severity) =>
            counts[severity] && (
              <span key={severity} className={`review-count review-${severity}`}>
                <SeverityIcon severity={severity} /> {counts[severity]}
              </span>
            ),
        )}
      </div>
    </li>
  );
}
