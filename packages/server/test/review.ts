import { mountReview, reviewRecordings, type ServerOptions } from "../src/index.ts";
import { startTestServer, type TestServer } from "./server.ts";

export interface ReviewServer extends TestServer {
  /** Calls a route under /api/review/. An object is sent as JSON. */
  call(
    route: string,
    query?: Record<string, string>,
    body?: object,
    method?: string,
  ): Promise<Response>;
  get(route: string, query?: Record<string, string>): ReturnType<Response["json"]>;
  upload(
    files: Record<string, BlobPart>,
    query?: Record<string, string>,
    route?: string,
  ): Promise<Response>;
}

export async function startReviewServer(
  options: Partial<ServerOptions> = {},
  recognition: Parameters<typeof reviewRecordings>[0] = {},
): Promise<ReviewServer> {
  const server = await startTestServer({
    ...options,
    extensions: [mountReview, reviewRecordings(recognition)],
  });
  const call: ReviewServer["call"] = (route, query, body, method = body ? "POST" : "GET") => {
    const json = { body: JSON.stringify(body), headers: { "content-type": "application/json" } };
    const content = body instanceof FormData ? { body } : body && json;
    return fetch(`${server.url}/api/review/${route}?${new URLSearchParams(query)}`, {
      method,
      ...content,
    });
  };
  return {
    ...server,
    call,
    get: async (route, query) => (await call(route, query)).json(),
    upload(files, query, route = "imports") {
      const form = new FormData();
      for (const [name, content] of Object.entries(files))
        form.append("file", new Blob([content]), name);
      return call(route, query, form);
    },
  };
}

export const jsonLines = (events: object[]): string =>
  events.map((event) => JSON.stringify(event)).join("\n");
