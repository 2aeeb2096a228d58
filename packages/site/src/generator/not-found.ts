/**
 * A server gives this page at any address, under a base that it does not know. So it loads no
 * style or script, and takes for its home the nearest folder above it that has VitePress's map.
 */
export const NOT_FOUND_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Page not found | dyn</title>
<main style="margin: 20vh 24px; font: 18px/1.5 system-ui, sans-serif; text-align: center">
  <h1>Page not found</h1>
  <p>There is no page at this address.</p>
  <p><a href="/">Go to the front page</a></p>
</main>
<script type="module">
for (let folder = new URL('.', location); folder.pathname !== '/'; folder = new URL('..', folder)) {
  const pages = await fetch(folder + 'hashmap.json').then((reply) => reply.json()).catch(() => {});
  if (!pages?.['index.md']) continue;
  document.querySelector('a').href = folder;
  break;
}
</script>
</html>
`;
