import type { Realm } from './realms.ts';

export function signInPage({ name, users }: Realm): string {
  const buttons = users.map((user) => `<button name="user" value="${user}">Sign in as ${user}</button>`);
  return page(
    `Realm “${name}”`,
    `<p>A demo: there are no passwords.</p><form method="post">${buttons.join('')}</form>`,
  );
}

/** `form` is the provider's own, with the id that the button names. */
export function signOutPage(form: string): string {
  return page('Sign out?', `${form}<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`);
}

export function noticePage(title: string, text: string): string {
  return page(title, `<p>${text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}</p>`);
}

function page(title: string, content: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title} · Sandbox identity provider</title>
<style>
  body { font: 16px system-ui, sans-serif; color: #1c2430; background: #f3f5f8; }
  main { max-width: 20rem; margin: 15vh auto; padding: 1rem 2rem 2rem; background: white; border-radius: 10px; }
  h1 { font-size: 1.3rem; }
  button { width: 100%; margin-top: .6rem; padding: .7rem; font: inherit; color: white; background: #0f6b5c;
    border: 0; border-radius: 6px; cursor: pointer; }
</style>
<main><h1>${title}</h1>${content}</main>
</html>`;
}
