// Pages from a dispatch system: by HTTP always, and by e-mail or from folders when asked.
import { CAD_LIMITS } from "@fireground/feeds";
import { messageOf } from "@fireground/model";
import { z } from "zod";
import type { Extension, ServerContext, Stop } from "../context.ts";
import { HttpError } from "../errors.ts";
import { tooFast } from "../http/guard.ts";
import { repeat } from "../timing.ts";
import { watchFolder } from "./folder.ts";
import { outcomeSchema, PageInbox, unreadPageSchema } from "./inbox.ts";
import { type MailOptions, mailListener } from "./mail.ts";

export interface CadOptions {
  folders?: string[];
  mail?: MailOptions;
}

const LISTEN_AGAIN_MS = 5_000;
const answerSchema = z.object({ pages: z.array(outcomeSchema), error: z.string().optional() });

/** Throws if the mail options are unusable. */
export function cad({ folders = [], mail }: CadOptions = {}): Extension {
  const listen = mail && mailListener(mail);
  return (context) => {
    const inbox = new PageInbox(context);
    mountRoutes(context, inbox);
    context.whileLeading(async () => {
      const stops = await Promise.all([
        ...folders.map((path) => watchFolder(path, context, inbox)),
        ...(listen ? [keepListening(context, () => listen(context, inbox))] : []),
      ]);
      return async () => {
        await Promise.all(stops.map((stop) => stop()));
        inbox.forget();
      };
    });
  };
}

/** A mail port that is taken must not keep a server from leading: the last leader may still hold it. */
async function keepListening(
  { troubles }: ServerContext,
  listen: () => Promise<Stop>,
): Promise<Stop> {
  let stopListening: Stop | undefined;
  async function attempt(): Promise<void> {
    stopListening ??= await listen();
    troubles.clear("cad-mail");
  }
  const show = (error: unknown): void =>
    troubles.raise("cad-mail", `CAD pages are not being taken by e-mail: ${messageOf(error)}.`);
  await attempt().catch(show);
  const stopTrying = repeat(LISTEN_AGAIN_MS, attempt, show);
  return async () => {
    await stopTrying();
    await stopListening?.();
    troubles.clear("cad-mail");
  };
}

function mountRoutes({ app }: ServerContext, inbox: PageInbox): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
  app.post(
    "/api/cad",
    {
      config: { access: "submit", standby: "forward" },
      bodyLimit: CAD_LIMITS.pageBytes,
      schema: {
        summary: "Submit a CAD page: text, HTML, XML, JSON or a whole e-mail",
        description:
          "2xx only once on disk. With 207 some pages of a list, and with 422 all, are kept as unread.",
        response: { 200: answerSchema, 207: answerSchema, 422: answerSchema },
      },
    },
    async ({ body, headers, overRate }, reply) => {
      if (overRate) throw tooFast();
      if (headers["content-type"]?.startsWith("multipart/form-data")) {
        throw new HttpError(415, "send the page as the body, not a form: curl --data-binary @FILE");
      }
      if (!Buffer.isBuffer(body) || body.length === 0)
        throw new HttpError(400, "the body holds no page");
      const pages = await inbox.take(body, "HTTP", Date.now());
      const unread = pages.filter(({ reason }) => reason);
      if (unread.length === 0) return { pages };
      const error = `a page could not be read: ${unread[0]?.reason}`;
      return reply.code(unread.length < pages.length ? 207 : 422).send({ pages, error });
    },
  );
  app.get(
    "/api/cad/unread",
    {
      config: { access: "operate" },
      schema: {
        summary: "The CAD pages that could not be read, latest first, with personal words blanked",
        response: { 200: z.array(unreadPageSchema) },
      },
    },
    () => inbox.unread(),
  );
}
