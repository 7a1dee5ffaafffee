import {
  type BrandVariants,
  createDarkTheme,
  createHighContrastTheme,
  createLightTheme,
  type Theme as FluentTheme,
} from "@fluentui/react-components";
import { createContext, useContext } from "react";
import type { Theme } from "../workbook.ts";

/** Around Excel's own green. */
// prettier-ignore
const GREENS: BrandVariants = {
  10: "#03160b", 20: "#052212", 30: "#073019", 40: "#094021", 50: "#0a4f2a", 60: "#0c5f32", 70: "#0f703b", 80: "#107c41",
  90: "#2f9660", 100: "#55b17e", 110: "#6fc093", 120: "#88cda6", 130: "#a0d8b9", 140: "#b7e2ca", 150: "#cfecdb", 160: "#e7f5ed",
};

const LIGHT = createLightTheme(GREENS);
const DARK = createDarkTheme(GREENS);
const HIGH_CONTRAST = createHighContrastTheme();

/** Under forced colours the browser repaints all but the charts, so a light scheme needs only the light theme. */
export function fluentTheme({ dark, highContrast }: Theme): FluentTheme {
  if (!dark) return LIGHT;
  return highContrast ? HIGH_CONTRAST : DARK;
}

export const ThemeContext = createContext<Theme>({ dark: false, highContrast: false });

export const useTheme = (): Theme => useContext(ThemeContext);
