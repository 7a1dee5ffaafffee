import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import sirv, { type RequestHandler } from "sirv";
import { InvalidInput } from "../src/spectrum/refusal.ts";
import { siteFont } from "./site-fonts.ts";

export interface ServeOptions {
  /** 0 takes any free one. */
  readonly port: number;
  /** Try the following ports when this one is taken. */
  readonly orNextFree?: boolean;
  readonly tls?: { readonly key: string | Buffer; readonly cert: string | Buffer };
  /** Files to answer with in place of the folder's own, by path; it is given the server's address. */
  readonly replace?: (url: string) => Readonly<Record<string, { readonly type: string; readonly body: string }>>;
}

export interface Served {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

const PORTS_TRIED = 20;
/** A page elsewhere can point its own name at this computer; such requests carry that name. */
const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
/** Excel on the web fetches these from its own origin. */
const FETCHED_BY_EXCEL = ["/functions.json", "/functions-spare.json", "/shortcuts.json"];

/** No request, and no file that has just gone or cannot be read, may end the server. */
function sendFile(files: RequestHandler, request: IncomingMessage, response: ServerResponse, ifMissing: () => void): void {
  // RFC 9110 §14.2 lets a server ignore ranges. No page needs them, and sirv misreads some and throws on others.
  delete request.headers.range;
  response.once("pipe", (file) => {
    file.once("error", () => response.destroy());
    response.once("close", () => file.destroy());
  });
  try {
    files(request, response, ifMissing);
  } catch {
    response.destroy();
  }
}

/** Serves a folder's files to this computer alone. */
export async function serveFolder(folder: string, { port, orNextFree, tls, replace }: ServeOptions): Promise<Served> {
  const files = sirv(folder, { dev: true, etag: true });
  let replaced: ReturnType<NonNullable<typeof replace>> = {};
  const answer: RequestListener = (request, response) => {
    const path = (request.url ?? "").split("?")[0];
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { "Content-Type": "text/plain" }).end(`${text}\n`);
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (FETCHED_BY_EXCEL.includes(path)) response.setHeader("Access-Control-Allow-Origin", "*");
    if (!OWN_HOST.test(request.headers.host ?? "")) refuse(403, "This server answers only to localhost.");
    else if (request.method !== "GET" && request.method !== "HEAD") refuse(405, "This server only gives files.");
    else if (/%00|(^|\/|%2f|%5c|\\)(\.|%2e)/i.test(path)) refuse(404, "Not found.");
    else if (Object.hasOwn(replaced, path))
      response.writeHead(200, { "Content-Type": replaced[path].type }).end(replaced[path].body);
    // A page's relative links need the slash after its folder.
    else if (/^(\/[\w-]+)+$/.test(path)) response.writeHead(302, { Location: `${path}/` }).end();
    else {
      // Office shows an icon of its own in place of one that it may not keep.
      if (/^\/assets\/icon-\d+\.png$/.test(path)) response.setHeader("Cache-Control", "max-age=86400");
      sendFile(files, request, response, () => {
        const font = siteFont(path);
        if (font) response.writeHead(200, { "Content-Type": "font/woff2" }).end(font);
        else refuse(404, "Not found.");
      });
    }
  };
  const server = tls ? createSecureServer(tls, answer) : createServer(answer);
  for (let tried = port; !server.listening; tried++) {
    await once(server.listen(tried, "127.0.0.1"), "listening").catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE") throw error;
      if (!orNextFree || tried >= Math.min(65_535, port + PORTS_TRIED))
        throw new InvalidInput(`Port ${port} is in use. Stop what runs there, or choose another port.`);
    });
  }
  const url = `${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/`;
  replaced = replace?.(url) ?? {};
  return {
    url,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
