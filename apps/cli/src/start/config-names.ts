export const CONFIG_NAMES = ['json', 'yaml', 'yml'].map((type) => `wakeline.config.${type}`);
