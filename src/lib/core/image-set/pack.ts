import type { ExtraName, ImageSetOutline } from './outline';

/** Where one file lies in a pack. */
export interface PackEntry {
  offset: number;
  length: number;
}

/** A PNG, with its colour chunks removed. */
export interface PackImage extends PackEntry {
  width: number;
  height: number;
}

/** A pack's bytes, wherever they are kept: in a file, on the server or in the iPad's store. */
export interface PackSource {
  read(offset: number, length: number): Promise<Uint8Array<ArrayBuffer>>;
}

/** An image set as one immutable file with an index. */
export interface Pack {
  outline: ImageSetOutline;
  /** A stimulus's images, in the order that they play. A still has one. */
  frames(level: string, stimulus: string): PackImage[];
  /** A sound's width and height are 0. */
  extra(name: ExtraName): PackImage | undefined;
  read(entry: PackEntry): Promise<Uint8Array<ArrayBuffer>>;
}
