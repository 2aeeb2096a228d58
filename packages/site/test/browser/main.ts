// Drives the built site in Chromium. `npm run test:browser` runs it.
import './charts';
import './figures';
import './map';
import './pages';
import './race';
import './served';
