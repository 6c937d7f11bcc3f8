import type { FiregroundEvent, Rejection } from "@fireground/model";

const MOST_NOTICES = 200;
const PASSED_OVER = /^(?:not read|left out): a recording needs/;

export const AUDIO_FILE = /\.(?:wav|mp3|m4a|mp4|aac|ogg|opus|flac|webm)$/i;

interface FilesRead {
  rejected: Rejection[];
  assumptions: { file: string; message: string; isWarning?: boolean }[];
  bundles: { notices: string[] }[];
}

/** The last part of a path from any system, in lower case. */
export function leafOf(path: string): string {
  return (path.split(/[\\/]/).at(-1) ?? "").toLowerCase();
}

/** What a reader of the review must know of how its files were read. Like messages are joined. */
export function noticesOf(
  { rejected, assumptions, bundles }: FilesRead,
  events: FiregroundEvent[],
  nameOf: (file: string) => string,
): string[] {
  // The file reader passes over a recording that only an event names.
  const recordings = new Set(
    events.flatMap((event) => (event.type === "voice" && event.audio ? leafOf(event.audio) : [])),
  );
  const all = [
    ...rejected.map(({ file, line, reason }) => ({ file, line, message: `left out: ${reason}` })),
    ...assumptions.map(({ file, message, isWarning }) => ({
      file,
      line: 0,
      message: isWarning ? `warning: ${message}` : message,
    })),
  ].filter(({ file, message }) => !(recordings.has(leafOf(file)) && PASSED_OVER.test(message)));
  const groups = new Map<string, string[]>();
  for (const { file, line, message } of all) {
    const place = line ? `${nameOf(file)} line ${line}` : nameOf(file);
    if (!groups.get(message)?.push(place)) groups.set(message, [place]);
  }
  const notices = [...groups].map(
    ([message, [first, ...others]]) =>
      `${first}${others.length > 0 ? ` and ${others.length} more` : ""}: ${message}`,
  );
  const unlisted = notices.splice(MOST_NOTICES).length;
  if (unlisted > 0) notices.push(`And ${unlisted} more such notices`);
  return [...bundles.flatMap((bundle) => bundle.notices), ...notices];
}
