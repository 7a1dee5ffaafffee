// What headings call a lamp's values, and the things that stand beside them. Each pattern matches a whole heading.
import { namesPhotons, splitHeading } from "./units.ts";

/** The labels of the header rows in which the user has the last word. */
export const ROLE_ROW = "Role";
export const UNIT_ROW = "Unit";

/** What the Unit row says of values that have no unit of light. */
export const NO_UNIT = {
  relative: "not stated",
  counts: "counts",
  maybeCounts: "perhaps counts",
  maybePhotons: "perhaps photons",
  unknown: "unknown",
} as const;

const RELATIVE = String.raw`a\.?\s?u\.?|arb(\.|itrary)?( units?)?|rel(\.|ative)?|counts?|cts|%|-`;
const RELATIVE_UNIT = new RegExp(String.raw`^[([]?(${RELATIVE})[)\]]?$|^[([]W[)\]]$`, "i");
const RELATIVE_UNIT_AT_THE_END = new RegExp(String.raw`\s*[([](${RELATIVE}|W)[)\]]$`, "i");

/** A heading without its unit. */
export const withoutUnit = (heading: string): string => splitHeading(heading).name.replace(RELATIVE_UNIT_AT_THE_END, "");

const QUALIFIER =
  "spectral|spec|relative|rel|absolute|abs|normali[sz]ed|norm|calibrated|corrected|radiant|energy|measured|s e|spektrale";
const QUANTITY =
  "values?|val|intensit(y|ies|ät)|irrad(iance)?|radiance|power|pwr|flux|energy|spd|spectrum|spectra|data|measurement|mean|average|avg" +
  "|[ely]e?|p[le]?|processed|signal|counts?|weight|amplitude|wert|bestrahlungsstärke|(相对|绝对)?光谱(辐照度)?|分光放射照度";
const SUFFIX = String.raw`data|values?|points|distribution|density|\((λ|wavelength)\)|(per|by|vs) (wavelength|nm)`;
const GENERIC = new RegExp(`^((${QUALIFIER}) ?)*(|${QUANTITY})( ?(${SUFFIX}))*$`, "i");

/** Whether a heading says only what was measured, and nothing of which lamp. */
export function isGeneric(heading: string): boolean {
  const { name, unit } = splitHeading(heading);
  if (unit?.unparsed === name) return !/^\p{L}{3,} /u.test(name);
  const bare = name.replace(RELATIVE_UNIT_AT_THE_END, "").slice(0, 100);
  if (GENERIC.test(bare.replace(/[\s._[\]-]+/g, " ").trim()) || RELATIVE_UNIT.test(bare)) return true;
  return unit !== undefined && namesPhotons(bare.replace(/\(.*/, ""));
}

const FILLER =
  /^(spectr(al|um|a)|spec|spd|intensit(y|ies|ät)|signal|data|values?|readings?|scan|mode|norm|irr(ad(iance)?)?|rad(iance)?|ee?|le?)$/;
const SHORT_BRACKETS = /(\S)\s*[([][^)\]]{0,8}[)\]]$/;

/** The words that tell a heading from its neighbours: `raw` of `spd_raw`, `Raw data #1` and `RawIntensity`. */
export function keywordsOf(heading: string): string {
  const words = heading
    .slice(0, 100)
    .replace(SHORT_BRACKETS, "$1")
    .replace(/#\d+$/, "")
    .replace(/([a-z]{2})(?=[A-Z])/g, "$1 ")
    .toLowerCase()
    .match(/\p{L}+|\d+/gu);
  return (words ?? []).filter((word) => !FILLER.test(word)).join(" ");
}

/** These match a heading's keywords, so that a lamp may be called "Dark sky" or "Raw linen". */
export const KEYWORDS = {
  // Ocean Optics heads its dark reading D, its reference R and its sample S.
  dark: /^(raw )?(dark|dk|drk|bkg|bkgd|bg|bckg|background|baseline|offset|noise|blank|dunkel(spektrum|strom|signal|messung)?|obscurité|oscuro|buio|shutter closed|lamp off|暗(电流|光谱)?)( (counts?|current|frame|level|measurement|noise|floor|ref(erence)?|raw|avg|before|after|\d+|ms))*$|^d$/,
  raw: /^(raw|scope|uncalibrated|uncorrected|roh(daten|werte?|signal))( (counts?|adc|avg|\d+))*$|^(dark|background) (corrected|subtracted)( counts?)?$|^(net|corrected) counts?$|^dn( target| tgt)?$|^(target|tgt) dn$/,
  scan: /^(dn )?(s|sample|probe|r|ref(erence|erenz)?|white ref(erence)?)( (counts?|dn))?$/,
  index: /^(pixel|index|idx|n[or]|row|column|channel)( (no|number))?$/,
  setting:
    /^(time ?stamp|time|band ?(width|pass)|fwhm|integration time|exposure|temperature|gain|range|cct|duv|lux|lx|illuminance|lumens?|ra|cri|current|voltage|id|row|frame)$/,
  uncertainty:
    /^(st(an)?d(ard)? ?(dev(iation)?|err(or)?)|st ?dev|(expanded |relative |rel )?uncertainty( k \d)?|variance|cov(ariance)? \d+)$/,
  /** Lamps are called these too. */
  maybeUncertainty: /(^| )(std|sd|sem|sigma|σ|u|unc|err(or)?|var)$/,
  calibration: /^(cal(ibration)? (factors?|coefficients?)|responsivity|correction (ratio|factor)|snr)$/,
};

const SURFACE =
  "reflectance|reflectivity|transmittance|transmissivity|absorptance|reflexions(grad|faktor)|transmissionsgrad|remission" +
  "|réflectance|reflectancia|transmitancia|riflettanza|trasmittanza|(分光)?(反射|透过|透射|透過)率";
const SURFACE_SHORT = String.raw`refl\.?|trans\.?|reflect(ion|ive|\.)|reflexion|transmissi(on|ve)|absorption|[RT]-?factor|t(ar)?ge?t\.?/ref\.?`;
const SURFACE_QUALIFIER = "spectral|relative|diffuse|total|internal|filter|gel|glass|lens|sample|surface|spektrale[r]?";
const REMARK = String.raw`( ?([([%].*|#\d+)|(,| ?/| in) ?%)?`;

/** These match a heading as it is written, or a line of the notes that says what the values are. */
export const HEADINGS = {
  curve: new RegExp(
    String.raw`^([xyz][ _-]?bar ?\d*|[xyz]\u0304.*|cmf[ _]?[xyz]|v'?\((λ|lambda|l)\)|s_?(sc|mc|lc|rh|mel|c) ?\((λ|lambda)\)` +
      "|(photopic|scotopic|melanopic|rhodopic|[sml][ -]cone([ -]opic)?)( (curve|function|response|sensitivity|action spectrum))?" +
      `|action spectrum|colou?r[ -]matching functions?|spectral sensitivity)${REMARK}$`,
    "i",
  ),
  density: new RegExp(
    String.raw`^\W*(spectral ?)?(optical ?density|absorbance|extinction|od)( ?(spectrum|data|of .*))?${REMARK}$|[([](od|abs|absorbance|optical density)[)\]]$`,
    "i",
  ),
  surface: new RegExp(
    String.raw`^\W*((${SURFACE_QUALIFIER}) ?)*(${SURFACE}|${SURFACE_SHORT})( ?(spectr(um|a)|data|factors?|of .*))?${REMARK}$` +
      String.raw`|(^|[\s([])(% ?(R|TR?)|[RT] ?%|${SURFACE})[)\]]?${REMARK}$`,
    "i",
  ),
  weighted: /^photometric$|^(spd|[els]e?) ?[*×·] ?v\b|^(photopic|scotopic|melanopic)(ally)?[ _-]weighted/i,
};

/** Units that are not those of radiant power or photons by wavelength. */
export const OTHER_UNITS = {
  counts: /(^|[([])\s*((adc|raw) )?(counts?|cts|adc|adu)\s*($|[)\]])|^(signal|(photo)?current) ?[([][pnµμum]?[AV][)\]]/i,
  lumens: /\b(lm|lumens?|lx|lux|cd ?\/ ?m\^?[2²]) ?(\/|per) ?nm/i,
  logarithm:
    /(^|[([])dB[mW]?( ?\/ ?nm)?($|[)\]])|\sdBm$|\bin (dB|decibels)$|(^|[([])[Ll]og(10|₁₀)?[ ([].*(\D\/|[Ii]rradiance|[Pp]hoton|[Qq]uant)/,
  perEnergy: /(\/|\bper )\(?(eV|T?Hz|cm\^?(-1|⁻¹))($|[/)\]\s])/,
};

/** A detector's settings, which a calibrated result seldom carries alone. */
export const DETECTOR_SETTING = /integration time|dark spectrum|electric(al)? dark|boxcar|number of pixels|scans to average/i;
