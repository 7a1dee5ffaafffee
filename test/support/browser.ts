import { existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir, tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { chromium, type LaunchOptions } from "playwright-core";

const ON_PATH = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"].map((name) => `${name}.app/Contents/MacOS/${name}`);

function installedBrowser(): string | undefined {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const within = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  return [
    ...within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], ON_WINDOWS),
    ...within(["/Applications", join(homedir(), "Applications")], ON_MAC),
    ...within(PATH.split(delimiter), ON_PATH),
  ].find(existsSync);
}

/** The Chromium in @sparticuz/chromium, with the NSS libraries and the font that it brings for a bare Linux. */
async function packagedBrowser(): Promise<LaunchOptions> {
  if (process.platform !== "linux" || process.arch !== "x64")
    throw new Error("The tests need Chrome, Edge or Chromium. Install one, or set SPECTRASHEET_BROWSER to its path.");
  const { default: packaged } = await import("@sparticuz/chromium");
  const folder = join(dirname(createRequire(import.meta.url).resolve("@sparticuz/chromium")), "../..");
  // Left to itself, the package unpacks the libraries only on AWS Lambda.
  const { inflate } = await import(join(folder, "build/esm/lambdafs.js"));
  const [executablePath, libraries] = await Promise.all([packaged.executablePath(), inflate(join(folder, "bin/al2023.tar.br"))]);
  const LD_LIBRARY_PATH = [join(libraries, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  // Its own font configuration looks in /tmp, wherever the font was unpacked.
  const fonts = join(tmpdir(), "fonts");
  const FONTCONFIG_FILE = join(fonts, "here.conf");
  if (!existsSync(FONTCONFIG_FILE))
    writeFileSync(FONTCONFIG_FILE, `<fontconfig><include>${fonts}/fonts.conf</include><dir>${fonts}</dir></fontconfig>`);
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_FILE } };
}

/** SPECTRASHEET_BROWSER names a browser's path, or is `packaged` to pass over those installed. */
export async function findBrowser(): Promise<LaunchOptions> {
  const executablePath = process.env.SPECTRASHEET_BROWSER || installedBrowser();
  return executablePath && executablePath !== "packaged" ? { executablePath } : packagedBrowser();
}

/** Chromium draws its address bar's lists for each new window, unseen, which costs a second of CPU. */
const UNSEEN_FEATURES = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI";
/** Chromium heeds only the last --disable-features, so Playwright's own (in its chromiumSwitches) are given again. */
const PLAYWRIGHT_FEATURES = [
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable",
  "LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning",
  "AvoidCorsURLLoaderRestartOnRedirect,TcpPortRandomizationWin,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled",
  "PreconnectToSearch,msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion",
].join(",");

/** A headless browser that can look up no host, or only this computer. */
export const launchBrowser = async ({ reachesLoopback = false } = {}) =>
  chromium.launch({
    ...(await findBrowser()),
    args: [
      "--disable-gpu",
      "--disable-quic",
      `--disable-features=${PLAYWRIGHT_FEATURES},${UNSEEN_FEATURES}`,
      `--host-resolver-rules=MAP * ~NOTFOUND${reachesLoopback ? ", EXCLUDE localhost" : ""}`,
    ],
  });
