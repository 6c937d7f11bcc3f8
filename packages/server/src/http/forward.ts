import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { messageOf } from "@fireground/model";
import type { FastifyReply, FastifyRequest } from "fastify";
import { HttpError } from "../errors.ts";

const FORWARDED = "x-fireground-forwarded";
const LEADER_TIMEOUT_MS = 10_000;
const HOP_HEADERS = ["host", "connection", "upgrade", "http2-settings", "expect"];

/** Passes a feed's request on, so that a feed aimed at the standby works before a takeover too. */
export async function forwardToLeader(
  request: FastifyRequest,
  reply: FastifyReply,
  leader: string,
  local: boolean,
): Promise<FastifyReply> {
  if (FORWARDED in request.headers) throw new HttpError(503, "no server is leading yet");
  const headers = { ...request.headers, [FORWARDED]: "1" };
  for (const name of HOP_HEADERS) Reflect.deleteProperty(headers, name);
  // Or the leader might take it for someone at its own machine.
  if (!local) Object.assign(headers, { "x-forwarded-for": request.ip });

  const send = leader.startsWith("https:") ? httpsRequest : httpRequest;
  const answer = await new Promise<IncomingMessage>((resolve, reject) => {
    const { method, url: path } = request;
    const onward = send(leader, { method, path, headers, timeout: LEADER_TIMEOUT_MS }, resolve);
    onward.on("timeout", () => onward.destroy(new Error("no answer")));
    onward.on("error", (error) => {
      reject(new HttpError(503, `the leader cannot be reached (${messageOf(error)})`));
    });
    request.raw.pipe(onward);
  });
  const type = answer.headers["content-type"] ?? "text/plain";
  return reply
    .code(answer.statusCode ?? 502)
    .type(type)
    .send(answer);
}
