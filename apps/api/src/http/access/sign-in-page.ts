// No file can be had before the sign-in, so this page holds all that it needs. Its colours are
// those of apps/web/src/app/theme.css.
import { SIGN_IN_DAYS } from './cookie';

const STYLE = `
:root { color-scheme: light dark; --paper: #f8f6f1; --surface: #fff; --ink: #15242f; --muted: #55636d;
  --line: #dddbd4; --edge: #848e95; --accent: #0b5c8a; --fail: #b0341a }
@media (prefers-color-scheme: dark) {
  :root { --paper: #0e171e; --surface: #16222b; --ink: #e9edf0; --muted: #a3b1bb;
    --line: #2c3b46; --edge: #6c7d89; --accent: #7cc0ea; --fail: #ff9a82 }
}
* { box-sizing: border-box; margin: 0 }
body { min-height: 100dvh; display: grid; place-items: center; padding: 1rem 1rem 12vh;
  background: var(--paper); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif }
main { width: 100%; max-width: 26rem }
h1, .name { font: 600 1.75rem/1.2 Georgia, serif }
.name { display: flex; align-items: center; gap: .5rem; margin-bottom: 1.25rem; font-size: 1.25rem }
svg { width: 1.75rem; stroke: var(--accent) }
form { padding: clamp(1.25rem, 6vw, 2rem); border: 1px solid var(--line); border-radius: .5rem;
  background: var(--surface) }
h1 + p { margin: .5rem 0 1.5rem; color: var(--muted) }
label { font-weight: 600 }
input, button { width: 100%; height: 2.75rem; padding: 0 .75rem; border-radius: .25rem; font: inherit }
input { margin-top: .5rem; border: 1px solid var(--edge); background: none; color: inherit }
input[aria-invalid=true] { border-color: var(--fail); box-shadow: 0 0 0 1px var(--fail) }
button { margin-top: 1rem; border: 1px solid var(--accent); background: var(--accent);
  color: var(--surface); font-weight: 600; cursor: pointer }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
#problem, .note { font-size: .875rem }
#problem:not(:empty) { margin-top: .5rem; color: var(--fail) }
.note { margin-top: 1rem; color: var(--muted) }`;

/** The page stands at the address that was asked for, so a reload goes there, with no redirect. */
const SCRIPT = `
const [form] = document.forms;
const { token } = form.elements;
const problem = document.getElementById('problem');
const ask = (init) => fetch('/session', init).catch(() => undefined);
async function problemIn(answer) {
  const { message } = (await answer?.json().catch(() => undefined)) ?? {};
  return message ?? 'The Wakeline server did not answer. Check that it is still running.';
}
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  problem.textContent = '';
  const answer = await ask({ method: 'POST', body: new URLSearchParams({ token: token.value }) });
  if (answer?.ok && (await ask())?.ok) return location.reload();
  problem.textContent = answer?.ok
    ? 'The token is right, but this browser did not keep the cookie. Allow cookies for this site.'
    : await problemIn(answer);
  token.setAttribute('aria-invalid', String(answer?.status === 401));
  token.focus();
  token.select();
});`;

const WAKE = 'M29 16 3 6m26 10L3 26m18-10H6';
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="${WAKE}" stroke="#0b5c8a" stroke-width="3"/></svg>`;

/** The same for every request: nothing that a visitor sends is in it. */
export const SIGN_IN_PAGE = `<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sign in · Wakeline</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${STYLE}</style>
<main>
  <p class="name">
    <svg viewBox="0 0 32 32" aria-hidden="true"><path d="${WAKE}" fill="none" stroke-width="2.6" stroke-linecap="round"/></svg>
    Wakeline
  </p>
  <form method="post" action="/session">
    <h1>Sign in</h1>
    <p>Whoever runs this server can give you its access token. Your link opens next.</p>
    <label for="token">Access token</label>
    <input id="token" name="token" type="password" autocomplete="current-password" aria-describedby="problem" required autofocus>
    <p id="problem" role="alert"></p>
    <button>Sign in</button>
    <noscript><p class="note">Wakeline’s pages need JavaScript. Turn it on, and reload.</p></noscript>
  </form>
  <p class="note">This browser stays signed in for ${SIGN_IN_DAYS} days.</p>
</main>
<script>${SCRIPT}</script>
</html>`;
