const MB = 1_048_576;

/** What the server takes from, and holds for, any one party. */
export const SERVER_LIMITS = {
  bodyBytes: 1 * MB,
  eventBodyBytes: 10 * MB,
  eventsPerRequest: 20_000,
  actionsPerRequest: 100,
  rejectionsListed: 100,
  /** Events waiting for the engine, and again those waiting for the disk. */
  waitingEvents: 50_000,
  requestsPerSecond: 1_000,
  /** Text that is parsed to find an emergency in traffic that is over the rate, or the queue. */
  overLimitCharsPerSecond: 200_000,
  overLimitCharsPerBatch: 20_000,
  requestMs: 60_000,
  failedLoginsPerMinute: 10,
  desks: 200,
  deskBacklogBytes: 8 * MB,
  resumeBytes: 8 * MB,
  socketMessageBytes: 64 * 1024,
  mqttClients: 200,
  mqttPacketBytes: 32 * MB,
  /** Findings held for an outside broker that is away. */
  mqttWaitingFindings: 1_000,
} as const;
