import { ORIGINS } from "../spectrum/origin.ts";
import { largest, type Spectrum } from "../spectrum/spectrum.ts";
import type { Unit } from "../spectrum/quantity.ts";
import { escapeMarkup } from "./escape-markup.ts";

export interface Tm27Lamp {
  readonly name: string;
  readonly spectrum: Spectrum;
  /** Without one, the spectrum is written as relative, with a peak of 1. */
  readonly unit?: Unit;
  /** Manufacturer, Model, Instrument, Laboratory, Report number and Date go into the header. */
  readonly details?: Readonly<Record<string, string | number | undefined>>;
}

/** XML 1.0 has no way to write control characters or half a surrogate pair. */
const asXml = (text: string): string => escapeMarkup(text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " "));

const isoDate = (date: Date): string =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => String(part).padStart(2, "0")).join("-");

/** A lamp as an IES TM-27 document (.spdx), with absolute values in SI units. Lines end in CRLF, as the IES calculator needs. */
export function writeTm27({ name, spectrum, unit, details = {} }: Tm27Lamp, created: Date = new Date()): string {
  const peak = largest(spectrum.values);
  const factor = unit?.watts ?? (peak > 0 ? 1 / peak : 1);
  const header = {
    Manufacturer: details.Manufacturer,
    CatalogNumber: details.Model,
    Description: name || "Spectral power distribution",
    DocumentCreator: "Spectrasheet",
    MeasurementEquipment: details.Instrument,
    Laboratory: details.Laboratory,
    ReportNumber: details["Report number"],
    ReportDate: details.Date,
    DocumentCreationDate: isoDate(created),
    Comments: spectrum.origin && `${ORIGINS[spectrum.origin]}, not measured. Every result is an estimate.`,
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<IESTM2714 xmlns="http://www.ies.org/iestm2714" version="1.0">',
    "  <Header>",
    ...Object.entries(header).flatMap(([element, text]) => (text ? `    <${element}>${asXml(String(text))}</${element}>` : [])),
    "  </Header>",
    "  <SpectralDistribution>",
    `    <SpectralQuantity>${unit?.quantity ?? "relative"}</SpectralQuantity>`,
    ...Array.from(
      spectrum.wavelengths,
      (nm, i) => `    <SpectralData wavelength="${nm}">${Number((spectrum.values[i] * factor).toPrecision(15))}</SpectralData>`,
    ),
    "  </SpectralDistribution>",
    "</IESTM2714>",
    "",
  ].join("\r\n");
}
