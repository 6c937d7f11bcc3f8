import "./table-preview.css";
import { messageOf } from "@fireground/model";
import { counted, joined } from "@fireground/model/format";
import { COLUMN_FIELDS, type ImportPreview, localTime } from "@fireground/review";
import { type ReactNode, useRef, useState } from "react";
import { Drawer } from "../../ui/drawer.tsx";
import { SelectField } from "../../ui/fields.tsx";
import { Problem } from "../problem.tsx";
import type { NamedFile } from "./dropped-files.ts";
import { type ImportSettings, preview } from "./send-files.ts";

export interface Previewed {
  files: NamedFile[];
  settings: ImportSettings;
  shown: ImportPreview;
}

type Table = ImportPreview["tables"][number];

interface TablePreviewProps {
  first: Previewed;
  onImport(settings: ImportSettings): void;
  onClose(): void;
}

const NO_COLUMN = "0";
const LONGEST_HEADING = 60;
/** The command's way to settle a note. */
const FLAG = / \(--[^()]*\)$/;

/** The settings with one column given to `field`, or to none. */
function withColumn(
  settings: ImportSettings,
  { columns }: Table,
  index: number,
  field: string,
): ImportSettings {
  const { heading = "", field: before } = columns[index] ?? {};
  // A heading also finds the column in other files, where its number may be another's.
  const isTelling =
    /\p{L}/u.test(heading) &&
    heading.length <= LONGEST_HEADING &&
    columns.filter((column) => column.heading === heading).length === 1;
  const name = isTelling ? heading : `${index + 1}`;
  const others = Object.entries(settings).filter(
    ([key, value]) => !(key.startsWith("column.") && value === name),
  );
  const chosen = field ? { [`column.${field}`]: name } : { [`column.${before}`]: NO_COLUMN };
  return { ...Object.fromEntries(others), ...chosen };
}

export function TablePreview({ first, onImport, onClose }: TablePreviewProps): ReactNode {
  const [{ settings, shown }, setCurrent] = useState(first);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const asked = useRef(settings);
  const sheets = [...new Set(first.shown.tables.flatMap(({ sheet }) => sheet ?? []))];

  async function choose(chosen: ImportSettings): Promise<void> {
    asked.current = chosen;
    setBusy(true);
    setProblem(undefined);
    const next = await preview(first.files, chosen).catch((error) => setProblem(messageOf(error)));
    if (asked.current !== chosen) return;
    if (next) setCurrent({ ...first, settings: chosen, shown: next });
    else asked.current = settings;
    setBusy(false);
  }

  return (
    <div className="table-preview" aria-busy={busy}>
      <Drawer title="Check the columns" onClose={onClose}>
        {sheets.length > 1 && (
          <SelectField
            label="Sheet"
            value={settings.sheet ?? ""}
            onChange={({ target }) => choose({ ...asked.current, sheet: target.value })}
          >
            <option value="">All that hold traffic</option>
            {sheets.map((sheet) => (
              <option key={sheet}>{sheet}</option>
            ))}
          </SelectField>
        )}
        {shown.tables.map((table, place) => (
          <Columns
            key={place}
            table={table}
            onChoose={(index, field) => choose(withColumn(asked.current, table, index, field))}
          />
        ))}
        <Result shown={shown} />
        <Problem>{problem}</Problem>
        <div className="table-preview-actions">
          <button
            type="button"
            className="button primary"
            disabled={busy || shown.events === 0}
            onClick={() => onImport(settings)}
          >
            Import {counted(shown.events, "event")}
          </button>
        </div>
      </Drawer>
    </div>
  );
}

interface ColumnsProps {
  table: Table;
  onChoose(index: number, field: string): void;
}

function Columns({ table: { file, sheet, columns, rows }, onChoose }: ColumnsProps): ReactNode {
  const name = joined([file, sheet]);
  const numbered = columns.map((column, index) => ({ ...column, index }));
  return (
    <section aria-label={name}>
      <h3>{name}</h3>
      <div className="table-preview-scroll">
        <table className="table">
          <thead>
            <tr>
              {numbered.map(({ heading, field = "", index }) => (
                <th key={index} scope="col">
                  <SelectField
                    label={heading || `Column ${index + 1}`}
                    value={field}
                    disabled={field !== "" && !(field in COLUMN_FIELDS)}
                    onChange={({ target }) => onChoose(index, target.value)}
                  >
                    <option value="">Not used</option>
                    {field && !(field in COLUMN_FIELDS) && <option>{field}</option>}
                    {Object.entries(COLUMN_FIELDS).map(([value, label]) => (
                      <option key={value} value={value}>
                        {label}
                      </option>
                    ))}
                  </SelectField>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...rows.entries()].map(([place, cells]) => (
              <tr key={place}>
                {numbered.map(({ field, index }) => (
                  <td key={index} className={field ? undefined : "faint"}>
                    {cells[index]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function Result({ shown: { lines, notices, timezone } }: { shown: ImportPreview }): ReactNode {
  return (
    <section aria-label="It is read as">
      <h3>It is read as</h3>
      {lines.length === 0 && <p>Nothing yet. Choose the columns of times and of words.</p>}
      <table className="table">
        <tbody>
          {lines.map(({ id, at, talkgroup, from, text }) => (
            <tr key={id}>
              <td>{localTime(at, timezone)}</td>
              <td>{talkgroup}</td>
              <td>{from}</td>
              <td>{text}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <ul>
        {notices.map((notice) => (
          <li
            key={notice}
            className={/: (?:warning|left out): /.test(notice) ? "problem" : "faint"}
          >
            {notice.replace(FLAG, "")}
          </li>
        ))}
      </ul>
    </section>
  );
}
