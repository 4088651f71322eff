// A value kept on an object for as long as that lives. A WeakMap does the same, but V8's young collections hold its
// values strongly, so a value that refers to its key would carry each whole problem into the old generation.

export interface Attachment<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): void;
}

/** A subclass puts its private fields on the object that this returns. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Given {
  constructor(object: object) {
    return object;
  }
}

export function attachment<Key extends object, Value>(): Attachment<Key, Value> {
  return class Holder extends Given {
    #value: Value | undefined;

    static get(key: Key): Value | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: Key, value: Value): void {
      (#value in key ? key : new Holder(key)).#value = value;
    }
  };
}
