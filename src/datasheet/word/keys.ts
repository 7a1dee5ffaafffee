// The keys that stand for placeholders in a template's XML.

/** Characters that no text holds, so that a lamp called "{{Ra}}" is not filled in in its turn. */
export const KEY = /\uFDD0(\d+)\uFDD1/g;
export const KEY_MARKS = /[\uFDD0\uFDD1]/g;

export const keyFor = (at: string): string => `\uFDD0${at}\uFDD1`;
