import { EXPORTS, type ExportName, fileNameOf, MASKING_LIMITS, reviewOf } from "@fireground/review";
import { Download, Printer } from "lucide-react";
import { type ReactNode, useCallback, useDeferredValue, useMemo, useRef, useState } from "react";
import { TextField } from "../../ui/fields.tsx";
import { Empty, Panel } from "../../ui/panel.tsx";
import { useOutcome } from "../../ui/use-answer.ts";
import { useShortcuts } from "../../ui/use-shortcuts.ts";
import { Check } from "../check.tsx";
import { download } from "../download.ts";
import { useCase } from "./context.ts";

/** In a frame with no address of its own, a link within the page would leave it. */
function keepLinksInside({ contentDocument: page }: HTMLIFrameElement): void {
  for (const link of page?.links ?? []) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      page?.getElementById(link.hash.slice(1))?.scrollIntoView();
    });
  }
}

export function ReportTab(): ReactNode {
  const { file, subject } = useCase();
  const isMany = subject.views.length > 1;
  const [mask, setMask] = useState(false);
  const [typed, setTyped] = useState("");
  const [whole, setWhole] = useState(true);
  const extra = useDeferredValue(typed);
  const frame = useRef<HTMLIFrameElement>(null);
  const { value, problem, busy } = useOutcome(
    useCallback(
      (signal) =>
        reviewOf(file, { madeAt: new Date().toISOString(), mask, maskWords: [extra], signal }),
      [file, mask, extra],
    ),
  );
  // The last one may be unmasked, and must not be saved or printed as if it were the new one.
  const review = busy ? undefined : value;
  const page = useMemo(
    () => review && EXPORTS.html.write(review, { brief: !whole }),
    [review, whole],
  );

  const print = (): void => frame.current?.contentWindow?.print();
  useShortcuts({ "$mod+p": print }, { whileTyping: true });

  function save(name: ExportName): void {
    if (!review) return;
    const { extension, write } = EXPORTS[name];
    const ending = (name === "html" || name === "json" ? "report" : name) + (mask ? "-masked" : "");
    const at = new Date(subject.span[0]).toISOString();
    download(fileNameOf({ ...file, at }, ending), extension, write(review, { brief: !whole }));
  }

  return (
    <div className="review-report">
      {page ? (
        // It runs no script. Being of this origin lets the button print it.
        <iframe
          key={page}
          ref={frame}
          title="After-action report"
          sandbox="allow-same-origin allow-modals"
          srcDoc={page}
          onLoad={({ currentTarget }) => keepLinksInside(currentTarget)}
        />
      ) : (
        <Empty title={problem ?? "Writing the report…"} />
      )}
      <Panel title="After-action report" className="review-options">
        <button type="button" className="button primary" disabled={!review} onClick={print}>
          <Printer /> Print, or save as PDF
        </button>
        <button type="button" className="button" disabled={!review} onClick={() => save("html")}>
          <Download /> Save as one HTML file
        </button>
        <Check checked={whole} onChange={setWhole}>
          {isMany
            ? "Include radio logs and incidents' own pages"
            : "Include the radio log (ICS 309)"}
        </Check>
        <Check checked={mask} onChange={setMask}>
          Mask names, addresses and patient details
        </Check>
        {mask && (
          <TextField
            label="Also mask these words"
            hint={MASKING_LIMITS}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
        <Exports disabled={!review} isOneIncident={review?.incidents.length === 1} onSave={save} />
      </Panel>
    </div>
  );
}

function Exports({
  disabled,
  isOneIncident,
  onSave,
}: {
  disabled: boolean;
  isOneIncident: boolean;
  onSave(name: ExportName): void;
}): ReactNode {
  const names = (Object.keys(EXPORTS) as ExportName[]).filter((name) => name !== "html");
  return (
    <>
      <h3 className="label">Export</h3>
      <ul>
        {names.map((name) => (
          <li key={name}>
            <button
              type="button"
              className="button quiet"
              disabled={disabled || (name === "neris" && !isOneIncident)}
              title={name === "neris" ? "Of one incident. Nothing is submitted." : undefined}
              onClick={() => onSave(name)}
            >
              <Download /> {EXPORTS[name].title}
              <span className="tag">{EXPORTS[name].extension.toUpperCase()}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
