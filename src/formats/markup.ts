import { Parser } from "htmlparser2";
import { InvalidInput } from "../spectrum/refusal.ts";
import { checkDepth } from "../cells/capacity.ts";

export interface MarkupHandler {
  /** Names come without their namespace prefix. `textBefore` is what stood between the last tag and this one. */
  readonly open: (name: string, attributes: Readonly<Record<string, string>>, textBefore: string) => void;
  /** `text` is what stood in the element after its last child. */
  readonly close: (name: string, text: string) => void;
}

/** Room for the longest spectrum as one text. */
const MAX_TEXT_LENGTH = 4_000_000;

const cutShort = (): InvalidInput => new InvalidInput("The XML ends too early: the file was cut short.");

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A parser that takes XML piece by piece, within the limits. It forgives a stray `&` or `<` in a note, but not a missing end. */
export function markupParser(
  { open, close }: MarkupHandler,
  isHtml: boolean = false,
): { write(piece: string): void; end(): void } {
  let depth = 0;
  let unparsed = 0;
  let text = "";
  const parser = new Parser(
    {
      onprocessinginstruction(_, data) {
        if (/!ENTITY/i.test(data))
          throw new InvalidInput("The XML defines entities of its own, which is not allowed. Remove its DOCTYPE.");
      },
      onopentag(name, attributes) {
        checkDepth(++depth);
        unparsed = 0;
        open(localName(name), attributes, text);
        if (!isHtml || /^t[dh]$/.test(name)) text = "";
      },
      ontext(piece) {
        unparsed = 0;
        if (text.length < MAX_TEXT_LENGTH) text += piece;
      },
      onclosetag(name) {
        // A start tag that breaks off is closed, though it was never opened.
        if (--depth < 0 && !isHtml) throw cutShort();
        close(localName(name), text);
        if (!isHtml) text = "";
      },
    },
    { xmlMode: !isHtml },
  );
  return {
    write(piece) {
      unparsed += piece.length;
      if (unparsed > MAX_TEXT_LENGTH) throw new InvalidInput("The XML is damaged: a tag or comment does not end.");
      parser.write(piece);
    },
    end() {
      if (depth > 0 && !isHtml) throw cutShort();
      parser.end();
    },
  };
}

const PIECE = 65_536;

export function parseMarkup(text: string, handler: MarkupHandler, isHtml: boolean = false): void {
  const parser = markupParser(handler, isHtml);
  for (let start = 0; start < text.length; start += PIECE) parser.write(text.slice(start, start + PIECE));
  parser.end();
}
