export const DEFAULT_PREFIX = "fireground";

/** Under the default prefix. Feeds publish to the first, and the server to the rest. */
export const MQTT_TOPICS = [
  "events/#",
  "findings/{severity}",
  "incidents/{id}",
  "talkgroups/{id}",
  "status",
  "rejected",
].map((topic) => `${DEFAULT_PREFIX}/${topic}`);

export class Topics {
  /** Feeds publish here, or anywhere below. */
  readonly events: string;
  readonly incidents: string;
  readonly status: string;
  readonly rejected: string;

  constructor(readonly prefix: string) {
    if (!/^[\w.-]+(\/[\w.-]+)*$/.test(prefix)) {
      throw new Error("an MQTT prefix is letters, digits and . _ -, with / between levels");
    }
    this.events = `${prefix}/events/#`;
    this.incidents = `${prefix}/incidents/+`;
    this.status = `${prefix}/status`;
    this.rejected = `${prefix}/rejected`;
  }

  /** An id stays one level of the topic, whatever is in it. */
  of(kind: "incidents" | "talkgroups" | "findings", id: string): string {
    return `${this.prefix}/${kind}/${encodeURIComponent(Buffer.from(id).toString())}`;
  }

  /** Whether only the server may publish there. */
  isOutput(topic: string): boolean {
    return matches(`${this.prefix}/#`, topic) && !matches(this.events, topic);
  }
}

/** Whether a subscription's filter takes a topic (MQTT 3.1.1, section 4.7). */
export function matches(filter: string, topic: string): boolean {
  const levels = topic.split("/");
  const wanted = filter.split("/");
  const open = wanted.at(-1) === "#";
  if (open) wanted.pop();
  if (open ? levels.length < wanted.length : levels.length !== wanted.length) return false;
  return wanted.every((level, index) => level === "+" || level === levels[index]);
}
