import { unzipSync } from "fflate";
import { checkCount } from "../../../src/cells/capacity.ts";
import { localName, type MarkupHandler, markupParser } from "../../../src/formats/markup.ts";
import { Archive } from "../../../src/formats/zip.ts";

/** An XML element, without the prefixes of its names. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Tag[];
  text: string;
}

export const childrenOf = (tag: Tag | undefined, name: string): Tag[] => tag?.children.filter((one) => one.name === name) ?? [];

export const childOf = (tag: Tag | undefined, ...path: string[]): Tag | undefined =>
  path.reduce((parent, name) => parent?.children.find((one) => one.name === name), tag);

export const isOn = (flag: string | undefined): boolean => flag === "1" || flag === "true";

/** Builds a part's tree. An element that `take` accepts is not kept, so the cells of a sheet are never all held as XML. */
function treeBuilder(top: Tag, take: (tag: Tag, parent: Tag) => boolean): MarkupHandler {
  const path = [top];
  let kept = 0;
  const keptBefore: number[] = [];
  return {
    open(name, prefixed) {
      const attributes = Object.fromEntries(Object.entries(prefixed).map(([key, value]) => [localName(key), value]));
      path.push({ name, attributes, children: [], text: "" });
      keptBefore.push(kept);
      checkCount(++kept, "different texts");
    },
    close(_, text) {
      const tag = path.pop() as Tag;
      const before = keptBefore.pop() as number;
      const parent = path[path.length - 1];
      tag.text = text;
      if (take(tag, parent)) kept = before;
      else parent.children.push(tag);
    },
  };
}

export interface Link {
  readonly id: string;
  /** The last word of the relationship's type, such as `worksheet`. */
  readonly kind: string;
  readonly path: string;
}

/** The parts of an xlsx, read within the limits on files. */
export class Package {
  private readonly archive: Archive;

  constructor(private readonly bytes: Uint8Array) {
    this.archive = new Archive(bytes);
  }

  get names(): readonly string[] {
    return this.archive.names;
  }

  tree(path: string | undefined, take: (tag: Tag, parent: Tag) => boolean = () => false): Tag | undefined {
    if (!path || !this.names.includes(path)) return undefined;
    const top: Tag = { name: "", attributes: {}, children: [], text: "" };
    this.archive.read((name) => (name === path ? markupParser(treeBuilder(top, take)) : undefined));
    return top.children[0];
  }

  linksOf(path: string): Link[] {
    const links = childrenOf(this.tree(path.replace(/[^/]+$/, "_rels/$&.rels")), "Relationship");
    return links
      .filter(({ attributes }) => attributes.TargetMode !== "External")
      .map(({ attributes: { Id = "", Type = "", Target = "" } }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf("/") + 1),
        path: decodeURI(new URL(Target, `file:///${path}`).pathname.slice(1)),
      }));
  }

  content(path: string): Uint8Array | undefined {
    return unzipSync(this.bytes, { filter: ({ name }) => name === path })[path];
  }
}
