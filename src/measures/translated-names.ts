// What datasheets and meters in other languages call the measures. The names are model-made.
import type { MeasureName } from "./table.ts";

/** German, French, Spanish, Italian and Chinese names, in that order. A few more stand among the measures' own aliases. */
// prettier-ignore
export const TRANSLATED_NAMES: Readonly<Partial<Record<MeasureName, readonly string[]>>> = {
  CCT: [
    "ähnlichste Farbtemperatur", "korrelierte Farbtemperatur", "température de couleur", "température de couleur proximale",
    "température de couleur corrélée", "temperatura de color", "temperatura de color correlacionada", "TCC", "temperatura di colore",
    "temperatura colore", "temperatura di colore correlata", "色温", "相关色温",
  ],
  Duv: ["Abstand zur Planck-Kurve", "écart au corps noir", "distancia al cuerpo negro", "distanza dal corpo nero", "色偏差"],
  x: ["Farbwertanteil x", "Farbort x", "chromaticité x", "cromaticidad x", "cromaticità x", "色坐标 x", "色品坐标 x"],
  y: ["Farbwertanteil y", "Farbort y", "chromaticité y", "cromaticidad y", "cromaticità y", "色坐标 y", "色品坐标 y"],
  SDCM: ["Farbkonsistenz", "Farbtoleranz", "constance des couleurs", "consistencia cromática", "coerenza dei colori", "色容差"],
  "Dominant wavelength": [
    "dominante Wellenlänge", "farbtongleiche Wellenlänge", "longueur d’onde dominante", "longitud de onda dominante",
    "lunghezza d’onda dominante", "主波长",
  ],
  Purity: ["Farbreinheit", "pureté", "pureza", "purezza", "色纯度"],
  Ra: [
    "Farbwiedergabe", "allgemeiner Farbwiedergabeindex", "indice de rendu des couleurs", "indice de rendu de couleur",
    "rendu des couleurs", "índice de reproducción cromática", "índice de rendimiento de color", "reproducción cromática",
    "indice di resa cromatica", "resa cromatica", "显色指数", "一般显色指数", "平均显色指数", "显指",
  ],
  R9: ["gesättigtes Rot", "rouge saturé", "rojo saturado", "rosso saturo", "饱和红色", "特殊显色指数 R9"],
  "CRI reference": ["CRI-Bezugslichtart", "référence de l’IRC", "referencia del IRC", "riferimento del CRI", "CRI 参照光源"],
  Rf: [
    "Farbtreue", "Farbtreueindex", "indice de fidélité", "fidélité", "índice de fidelidad", "fidelidad", "indice di fedeltà", "fedeltà",
    "保真度", "保真度指数", "色彩保真度", "色保真度",
  ],
  Rg: ["Farbgamut", "indice de gamut", "índice de gama", "indice di gamut", "色域指数", "色彩饱和度指数"],
  "Luminous flux": ["flux lumineux", "flujo luminoso", "flusso luminoso", "光通量"],
  Illuminance: ["Beleuchtungsstärke", "éclairement lumineux", "éclairement", "iluminancia", "illuminamento", "照度", "光照度"],
  Luminance: ["Leuchtdichte", "luminancia", "luminanza", "亮度"],
  "Radiant flux": ["Strahlungsfluss", "Strahlungsleistung", "flux énergétique", "flujo radiante", "flusso radiante", "辐射通量"],
  Irradiance: ["Bestrahlungsstärke", "éclairement énergétique", "irradiancia", "irradianza", "辐照度"],
  "S/P": ["S/P-Verhältnis", "rapport S/P", "relación S/P", "rapporto S/P", "S/P 比"],
  "Melanopic DER": ["melanopischer DER", "DER mélanopique", "DER melanópico", "黑视素 DER"],
  "Melanopic EDI": ["melanopische EDI", "EDI mélanopique", "EDI melanópica", "EDI melanopico", "黑视素 EDI"],
  "Blue-light hazard": [
    "Blaulichtgefährdung", "risque lié à la lumière bleue", "risque lumière bleue",
    "riesgo por luz azul", "rischio da luce blu", "蓝光危害",
  ],
  PPF: ["photosynthetischer Photonenfluss", "光合光子通量"],
  PPFD: ["photosynthetische Photonenflussdichte", "光合光子通量密度"],
  Power: ["Leistung", "Leistungsaufnahme", "puissance", "potencia", "potenza", "功率", "输入功率"],
  Efficacy: ["Lichtausbeute", "efficacité lumineuse", "eficacia luminosa", "efficienza luminosa", "光效", "发光效率"],
  "Total mains efficacy": [
    "Gesamt-Netzspannungslichtausbeute", "efficacité totale secteur", "eficacia total de la red", "efficacia totale di rete", "总市电光效",
  ],
  "Energy class": [
    "Energieeffizienzklasse", "Energieklasse", "classe énergétique", "classe d’efficacité énergétique", "clase energética",
    "clase de eficiencia energética", "classe energetica", "classe di efficienza energetica", "欧盟能效等级",
  ],
  "Peak wavelength": [
    "Peakwellenlänge", "Spitzenwellenlänge", "longueur d’onde de crête", "longitud de onda de pico", "lunghezza d’onda di picco",
    "峰值波长",
  ],
  FWHM: ["Halbwertsbreite", "largeur à mi-hauteur", "anchura a media altura", "larghezza a metà altezza", "半波宽", "半峰全宽"],
  Centroid: [
    "Schwerpunktwellenlänge", "longueur d’onde centroïde", "longitud de onda centroide", "lunghezza d’onda baricentrica", "质心波长",
  ],
};
