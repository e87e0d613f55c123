export { settingsSchema } from './sites.js';
