import type { LogLine } from "@fireground/model";
import { Pencil, Play } from "lucide-react";
import { memo, type ReactNode, useMemo, useState } from "react";
import { Empty } from "../../ui/panel.tsx";
import { Transmission } from "../../ui/transmission.tsx";
import { useCase } from "../case/context.ts";
import { ListRow } from "./list-row.tsx";
import { usePlayerState } from "./player.ts";
import { lineIndexAt } from "./tracks.ts";

/** Of a longer transcript, the block of lines around the moment and its neighbours are drawn. */
const BLOCK = 150;

type Correct = (line: LogLine) => void;

export function Transcript({ onCorrect }: { onCorrect?: Correct }): ReactNode {
  const { subject, player } = useCase();
  const [words, setWords] = useState("");
  const muted = usePlayerState(player, (state) => state.muted);
  const lines = useMemo(() => {
    const wanted = words.toLowerCase().split(/\s+/);
    return subject.lines.filter(({ talkgroup, from, text }) => {
      const said = `${from} ${text}`.toLowerCase();
      return !muted.has(talkgroup ?? "") && wanted.every((word) => said.includes(word));
    });
  }, [subject, words, muted]);
  const current = usePlayerState(player, ({ boardMs }) => lineIndexAt(lines, boardMs));
  const first = Math.max(0, Math.floor(current / BLOCK) - 1) * BLOCK;
  const shown = lines.slice(first, first + 3 * BLOCK);
  return (
    <>
      <input
        type="search"
        aria-label="Find in the transcript"
        placeholder="Find words or a unit"
        value={words}
        onChange={({ target }) => setWords(target.value)}
      />
      <div className="panel-body">
        {lines.length === 0 && <Empty title="No transmission matches" />}
        <ol>
          {shown.map((line, index) => (
            <Row
              key={line.id}
              line={line}
              isCurrent={first + index === current}
              onCorrect={onCorrect}
            />
          ))}
        </ol>
        {shown.length < lines.length && (
          <p className="faint review-padded">Move along the timeline for the rest.</p>
        )}
      </div>
    </>
  );
}

interface RowProps {
  line: LogLine;
  isCurrent: boolean;
  onCorrect?: Correct;
}

const Row = memo(function Row({ line, isCurrent, onCorrect }: RowProps): ReactNode {
  const { file, player } = useCase();
  function playFromHere(): void {
    player.seek(Date.parse(line.at));
    player.play();
  }
  return (
    <ListRow isCurrent={isCurrent} onClick={playFromHere}>
      <Transmission line={line} timeZone={file.timezone} />
      <div className="review-line-tools">
        {onCorrect && line.type === "voice" && (
          <button
            type="button"
            className="button small"
            aria-label="Correct"
            title="Correct the words or sender"
            onClick={() => onCorrect(line)}
          >
            <Pencil />
          </button>
        )}
        <button
          type="button"
          className="button small"
          aria-label="Play from here"
          onClick={playFromHere}
        >
          <Play />
        </button>
      </div>
    </ListRow>
  );
});
