// Finds the browser for the browser tests. It is CommonJS so that ts-node can load it too.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

exports.findChromium = ({ CHROMIUM, PATH = '', PROGRAMFILES = '' } = process.env) => {
  const candidates = [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((name) => join(folder, name))),
    // Chrome does not put itself on the PATH of Windows or macOS.
    join(PROGRAMFILES, 'Google', 'Chrome', 'Application', 'chrome.exe'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ];
  const found = CHROMIUM || candidates.find((file) => existsSync(file));
  if (found) return found;
  throw new Error('Chromium was not found. Install it, or set CHROMIUM to its executable.');
};
