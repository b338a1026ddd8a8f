/** The names of folders in which no package is looked for. */
export const SKIPPED_FOLDER = /^[._]|^(?:node_modules|testdata|vendor)$/;
