// The address holds a page's state, and links take it along.

let pending;
let current = new URL(location);

export function setAddress(address) {
  current = address;
  updateLinks();
  // Safari throws if the history changes too often, as it would under a held key.
  clearTimeout(pending);
  pending = setTimeout(() => history.replaceState(null, "", current), 100);
}

export const currentAddress = () => current;

export const recall = (name) => current.searchParams.get(name);

export function remember(name, value) {
  const address = new URL(current);
  address.searchParams.set(name, value);
  setAddress(address);
}

function updateLinks() {
  for (const link of document.querySelectorAll("a[data-language]")) {
    const address = new URL(current);
    address.searchParams.set("lang", link.dataset.language);
    link.href = address;
  }
  for (const link of document.querySelectorAll("a[data-carries]")) {
    const address = new URL(link.href);
    for (const name of link.dataset.carries.split(" ")) {
      if (recall(name) === null) address.searchParams.delete(name);
      else address.searchParams.set(name, recall(name));
    }
    link.href = address;
  }
}

updateLinks();
