// Undoes the packing of `wire.py`.

/** @param {Partial<Frame>[]} changes @returns {Frame[]} */
export function unpack(changes) {
  /** @type {Record<string, any>} */
  let frame = {};
  return changes.map((change) => {
    frame = { ...frame };
    for (const [key, value] of Object.entries(change)) {
      if (value && typeof value === "object" && !Array.isArray(value)) {
        const merged = Array.isArray(frame[key]) ? Object.assign([...frame[key]], value) : { ...frame[key], ...value };
        for (const [index, entry] of Object.entries(value)) if (entry === null) delete merged[index];
        frame[key] = merged;
      } else frame[key] = value;
    }
    return /** @type {Frame} */ (frame);
  });
}
