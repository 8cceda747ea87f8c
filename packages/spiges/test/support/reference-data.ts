import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const directory = process.env.REFERENCE_DATA_DIR;

export const withReferenceData = { skip: directory ? false : 'REFERENCE_DATA_DIR is not set' };

export const REAL_FILES = {
  icd: 'catalogues/icd10gm2024syst_kodes.txt',
  french: 'catalogues/CIM10GM2024_CSV_S_FR_codes_rebuilt.csv',
  index: 'catalogues/icd10gm2023alpha_edvtxt_rebuilt.txt',
  oldIndex: 'catalogues/icd10gm2010alpha_edv_ascii_20091030.txt',
  chop: 'catalogues/CHOP2026_Systematisches_Verzeichnis_DE_CSV_2025_07_16.csv',
};

export const referencePath = (name: string): string => join(directory ?? '', name);
export const referenceFile = (name: string): Buffer => readFileSync(referencePath(name));
