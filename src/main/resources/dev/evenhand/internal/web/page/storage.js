// What outlives a reload. Each tab keeps its own copy, and a new tab starts from the latest.

export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(`evenhand.${key}`) ?? localStorage.getItem(`evenhand.${key}`));
  } catch {
    return null;
  }
}

/** Returns whether the value was stored. Browsers refuse when storage is full or switched off. */
export function remember(key, value, { tabOnly = false } = {}) {
  const text = JSON.stringify(value);
  try {
    sessionStorage.setItem(`evenhand.${key}`, text);
    if (!tabOnly) localStorage.setItem(`evenhand.${key}`, text);
    return true;
  } catch {
    return false;
  }
}
