// Undoes the packing of `wire.py`.

/** @param {unknown} value */
const isChange = (value) => value && typeof value === "object" && !Array.isArray(value);

/** @param {Partial<Frame>[]} changes @returns {Frame[]} */
export function unpack(changes) {
  /** @type {Record<string, any>} */
  let frame = {};
  return changes.map((change) => {
    frame = { ...frame };
    for (const [key, value] of Object.entries(change)) {
      if (isChange(value)) {
        const merged = Array.isArray(frame[key]) ? [...frame[key]] : { ...frame[key] };
        for (const [index, entry] of Object.entries(/** @type {object} */ (value))) {
          if (entry === null) delete merged[index];
          else merged[index] = Array.isArray(merged[index]) && isChange(entry) ? Object.assign([...merged[index]], entry) : entry;
        }
        frame[key] = merged;
      } else frame[key] = value;
    }
    return /** @type {Frame} */ (frame);
  });
}
