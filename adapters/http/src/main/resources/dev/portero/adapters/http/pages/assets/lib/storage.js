/**
 * Web storage that forgets, and does not throw, where the browser forbids it.
 * @param {"localStorage" | "sessionStorage"} area
 * @param {string} name
 * @returns {{get(): string | null, set(value: string | null): void}}
 */
export function slot(area, name) {
  const key = `portero.${name}`;
  /** @type {<T>(use: (store: Storage) => T) => T | null} */
  const attempt = (use) => {
    try {
      return use(window[area]);
    } catch {
      return null;
    }
  };
  return {
    get: () => attempt((store) => store.getItem(key)),
    set: (value) => attempt((store) => (value ? store.setItem(key, value) : store.removeItem(key))),
  };
}
