// The server draws the page. A browser fetches it again every second, and changes only the nodes that differ, so
// that a selection and the focus stay where they are.
export const SCRIPT = `
const notice = document.getElementById('offline');
let lastAnswer = new Date();

function update(shown, fresh) {
  if (shown.nodeType === Node.TEXT_NODE) {
    if (shown.data !== fresh.data) shown.data = fresh.data;
    return;
  }
  for (const name of shown.getAttributeNames()) if (!fresh.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);

  let next = shown.firstChild;
  for (const child of [...fresh.childNodes]) {
    let twin = next;
    while (twin && (twin.nodeName !== child.nodeName || twin.dataset?.name !== child.dataset?.name)) twin = twin.nextSibling;
    if (!twin) {
      shown.insertBefore(child, next);
      continue;
    }
    while (next !== twin) next = removeAndAdvance(next);
    update(twin, child);
    next = twin.nextSibling;
  }
  while (next) next = removeAndAdvance(next);
}

function removeAndAdvance(node) {
  const following = node.nextSibling;
  node.remove();
  return following;
}

async function refresh() {
  try {
    const reply = await fetch(location.href, { cache: 'no-store', signal: AbortSignal.timeout(5000) });
    const fresh = new DOMParser().parseFromString(await reply.text(), 'text/html').querySelector('main');
    if (!reply.ok || !fresh) throw new Error('This is not the status page.');
    update(document.querySelector('main'), fresh);
    lastAnswer = new Date();
    notice.hidden = true;
    document.title = 'Mirrors';
  } catch {
    if (notice.hidden) {
      notice.textContent = 'Out of date since ' + lastAnswer.toLocaleString() + ': the server does not answer, ' +
        'so no schedule may be running. Start "comida serve" again, and this page catches up.';
    }
    notice.hidden = false;
    document.title = 'Mirrors (out of date)';
  }
  setTimeout(refresh, 1000);
}
setTimeout(refresh, 1000);
`;
