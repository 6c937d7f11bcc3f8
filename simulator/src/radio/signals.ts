// What passes between the radios and the controller.

export type DenyReason = "talkgroup_busy" | "not_permitted" | "out_of_range" | "queue_full";
export type CutReason = "preempted" | "console" | "time_out" | "signal";

/** One line of the control channel's trace. */
export interface ControlMessage {
  atMs: number;
  kind:
    | "register"
    | "deregister"
    | "affiliate"
    | "request"
    | "grant"
    | "deny"
    | "queue"
    | "callback"
    | "unkey"
    | "cut"
    | "release"
    | "alarm"
    | "alarm_acknowledged"
    | "alarm_reset"
    | "patch"
    | "access_list"
    | "channels"
    | "failsoft";
  radio?: string;
  talkgroups?: readonly string[];
  channel?: number;
  emergency?: boolean;
  /** On a grant or callback: how long the request waited after reaching the controller. */
  waitedMs?: number;
  /** Why it was denied or cut, or what a system message changed. */
  detail?: string;
  /** On a cut: the radio that took over. */
  by?: string;
}

/** One press of a push-to-talk switch, as the controller sees it. */
export interface CallRequest {
  readonly radio: string;
  readonly isConsole: boolean;
  readonly emergency: boolean;
  /** Several make an announcement call. */
  readonly talkgroups: readonly string[];
  /** False once the switch is let go; a grant then comes as a callback. */
  readonly held: boolean;
  permit(reach: readonly string[]): void;
  wait(): void;
  callBack(): void;
  deny(reason: DenyReason): void;
  cut(reason: CutReason): void;
}
