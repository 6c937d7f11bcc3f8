export interface Message {
  topic: string;
  payload: string;
  /** State is retained; news is not. An empty payload removes what was retained. */
  retain: boolean;
}

/** A broker, embedded or outside, for as long as this server leads. */
export interface Broker {
  publish(message: Message): void;
  stop(): Promise<void>;
}

export interface Inbound {
  topic: string;
  payload: Buffer;
  retained: boolean;
  /** The sender can be kept waiting without holding up the messages behind this one. */
  patient: boolean;
}

/** What a broker needs of the server. */
export interface Traffic {
  /** What it wants to hear besides events. */
  filters: string[];
  /** Resolves when the message may be acknowledged. */
  receive(message: Inbound): Promise<void>;
  /** Everything that is retained, as it stands now. */
  state(): Message[];
  isOpenIncident(topic: string): boolean;
}
