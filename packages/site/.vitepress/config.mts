import { siteConfig } from '../src/generator/config';

export default siteConfig;
