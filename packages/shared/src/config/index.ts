export { integerSetting, parsedSetting, readSetting, readSettings } from './read-settings.ts';
export { databaseSettings, keySettings, type ServiceSettings, serviceSettings } from './settings.ts';
