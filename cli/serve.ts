import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createSecureContext } from "node:tls";
import { type Command, InvalidArgumentError, Option } from "commander";
import { attempt, InvalidInput, Refusal } from "../src/spectrum/refusal.ts";
import { print } from "./messages.ts";
import { PACKAGE_FOLDER } from "./package.ts";
import type { ServeOptions } from "./server.ts";

interface Options {
  readonly port?: number;
  readonly cert?: string;
  readonly key?: string;
  readonly http?: boolean;
}

const SITE = join(PACKAGE_FOLDER, "dist");
const USUAL_PORT = 3000;
/** The address that the site is built for. */
const BUILT_FOR = `https://localhost:${USUAL_PORT}/`;
const PAGES_WITH_THE_ADDRESS = {
  "manifest.xml": "application/xml",
  "manifest-spare.xml": "application/xml",
  "functions.json": "application/json",
  "functions-spare.json": "application/json",
  "index.html": "text/html",
};

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
  return Number(text);
}

function certificateFrom(certFile: string, keyFile: string): ServeOptions["tls"] {
  const tls = { cert: readFileSync(certFile), key: readFileSync(keyFile) };
  try {
    createSecureContext(tls);
  } catch {
    throw new InvalidInput(`${certFile} and ${keyFile} are not a certificate and its key in PEM format.`);
  }
  if (new Date(new X509Certificate(tls.cert).validTo) < new Date())
    throw new InvalidInput(`The certificate ${certFile} has expired.`);
  return tls;
}

/** The certificate for localhost that Microsoft's add-in tools make, if it is there and still good. */
function officeCertificate(): ServeOptions["tls"] {
  const [cert, key] = ["localhost.crt", "localhost.key"].map((name) => join(homedir(), ".office-addin-dev-certs", name));
  const tls = existsSync(cert) && existsSync(key) ? attempt(() => certificateFrom(cert, key)) : undefined;
  return tls instanceof Refusal ? undefined : tls;
}

/** On another port, the manifest must point to that port. */
const pagesFor: ServeOptions["replace"] = (url) =>
  Object.fromEntries(
    Object.entries(PAGES_WITH_THE_ADDRESS).map(([name, type]) => [
      `/${name}`.replace("index.html", ""),
      {
        type: `${type}; charset=utf-8`,
        body: readFileSync(join(SITE, name), "utf8").replaceAll(BUILT_FOR, url.replace("http:", "https:")),
      },
    ]),
  );

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the add-in and the playground to this computer")
    .option("--port <number>", `the port; 0 takes any (default: ${USUAL_PORT}, or the next free one)`, parsePort)
    .option("--cert <file>", "a certificate for localhost (default: that of office-addin-dev-certs, if installed)")
    .option("--key <file>", "the certificate's key")
    .addOption(new Option("--http", "serve without a certificate, which is enough for the playground").conflicts(["cert", "key"]))
    .action(async ({ port, cert, key, http }: Options, command: Command) => {
      if (!cert !== !key) command.error("error: --cert and --key go together");
      if (!existsSync(join(SITE, "manifest.xml")))
        throw new InvalidInput('The site has not been built. Run "npm run build" first.');
      let tls = cert && key ? certificateFrom(cert, key) : undefined;
      if (!tls && !http) tls = officeCertificate();
      const { serveFolder } = await import("./server.ts");
      const { url, close } = await serveFolder(SITE, {
        port: port ?? USUAL_PORT,
        orNextFree: port === undefined,
        tls,
        replace: pagesFor,
      });
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void close());
      const addIn = tls
        ? `${url}manifest.xml`
        : 'Excel needs https. Run "npx office-addin-dev-certs install" once, then serve again.';
      await print(`Spectrasheet is at ${url}\n  Playground  ${url}playground/\n  Add-in      ${addIn}\nPress Ctrl+C to stop.\n`);
    });
}
