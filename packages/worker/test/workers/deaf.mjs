// Stays alive, and never serves a build.
setInterval(() => {}, 1000);
