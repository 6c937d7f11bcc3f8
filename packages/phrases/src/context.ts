/** What is known around a transmission. Every part is optional. */
export interface ParseContext {
  /** The sender, known from the event or its radio id. It wins over the words. */
  from?: string | undefined;
  /** The companies on the incident. */
  units?: readonly string[] | undefined;
  /** The company that holds command. */
  commander?: string | undefined;
  /** The question that is open for this sender or talkgroup. */
  asked?: "par" | "can" | "exit" | "mayday" | "button" | undefined;
  /** The party just addressed on this talkgroup: the likely sender of a bare answer. */
  lastCalled?: string | undefined;
  /** The sender's crew is counted inside. */
  senderInside?: boolean | undefined;
  /** The sender has called a MAYDAY of their own, and is not yet out. */
  senderDown?: boolean | undefined;
  /** How many of each company are counted inside. */
  inside?: Readonly<Record<string, number>> | undefined;
  /** The surnames of members heard of on the incident, in lower case. */
  names?: readonly string[] | undefined;
  /** The transmission was ended early. */
  cutOff?: boolean | undefined;
  /** Any crew on the incident is. */
  crewsInside?: boolean | undefined;
  /** `fire` is a call to a structure, or smoke or fire seen, until it is under control. */
  callKind?: "fire" | "medical" | undefined;
  maydayOpen?: boolean | undefined;
  evacuating?: boolean | undefined;
  /** The recogniser's confidence, from 0 to 1. */
  confidence?: number | undefined;
}
