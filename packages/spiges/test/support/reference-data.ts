import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const directory = process.env.REFERENCE_DATA_DIR;

export const withReferenceData = { skip: directory ? false : 'REFERENCE_DATA_DIR is not set' };

export const REAL_FILES = {
  icd: 'catalogues/icd10gm2024syst_kodes.txt',
  chop: 'catalogues/CHOP2026_Systematisches_Verzeichnis_DE_CSV_2025_07_16.csv',
};

export const referencePath = (name) => join(directory, name);
export const referenceFile = (name) => readFileSync(referencePath(name));
