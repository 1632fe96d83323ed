// The state is in the URL's hash, which only the browser sees: the built page is an empty shell.
export const ssr = false;
export const prerender = true;
