import { joined, placeName, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { UnconfirmedTag } from "../../board/claims/claim-list.tsx";
import { unconfirmedOn } from "../../board/claims/unconfirmed.ts";
import { useCase } from "../case/context.ts";
import { usePlayerState } from "./player.ts";

/** Who is inside at this moment. On the board, an emergency pushes that out of sight. */
export function InsideNow(): ReactNode {
  const { file, subject, player } = useCase();
  const { state } = usePlayerState(player, ({ boardMs }) => subject.playback.at(boardMs));
  const incidents = state.incidents.filter(({ id }) => id === (file.incident ?? id));
  const unconfirmed = incidents.flatMap(unconfirmedOn).length;
  const crews = incidents.flatMap(({ units }) => units.filter(({ inside }) => inside > 0));
  const total = crews.reduce((sum, { inside }) => sum + inside, 0);
  return (
    <section className="review-crews" aria-label="Inside now">
      <h2 className="label">
        Inside<span className="count">{total}</span>
      </h2>
      {crews.map((crew) => (
        <span
          key={`${crew.id} ${crew.insideSince}`}
          className="tag"
          title={joined([placeName(crew), crew.task && words(crew.task)])}
        >
          {crew.id} × {crew.inside}
        </span>
      ))}
      {unconfirmed > 0 && <UnconfirmedTag count={unconfirmed} />}
    </section>
  );
}
