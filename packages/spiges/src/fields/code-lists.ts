/** The values that SpiGes allows, in the order shown. Their labels are in `wording`. */
export const CODE_LISTS = {
  yesNo: '0 1',
  yesNoUnknown: '0 1 9',
  statisticalCase: 'A B C',
  sex: '1 2',
  origin: '1 2 3 4 5 55 6 66 7 8 83 84 9',
  admissionType: '1 2 3 4 5 6 7 8 9',
  referrer: '1 2 3 4 5 6 8 9',
  wardClass: '1 2 3 9',
  insuranceClass: '1 2 3 8 9',
  score: 'S P P3 C',
  mainPayer: '1 2 3 4 5 8 9',
  tariff: '0 1 2 3 4 5 6 7',
  dischargeDecision: '1 2 3 4 5 8 9',
  destination: '0 1 2 3 4 44 5 55 6 66 7 8 9',
  interimStay: '1 2 3 4 44 5 55 6 66 7 8 9',
  furtherCare: '0 1 2 3 4 5 8 9',
  vitalStatus: '0 1',
  multipleBirth: '1 2 3 4 5 6',
  maritalStatus: '1 2 3 4 5 6 7 9',
  psychiatricOrigin: '11 12 21 22 30 40 41 50 55 60 66 70 81 82 83 84 90',
  psychiatricReferrer: '11 12 20 31 32 33 34 36 37 39 40 50 60 81 82 83 84 90',
  placement: '1 2',
  psychiatricTreatment: '1 2 3 4 5 6 7 8 9 10 11 12',
  psychiatricDecision: '11 12 20 30 40 51 52 80 90',
  psychiatricDestination: '00 11 12 20 31 32 40 44 50 55 60 66 70 81 82 90',
  psychiatricFurtherCare: '0 10 21 22 23 24 25 26 27 28 30 41 42 43 51 81 82 90',
  psychiatricField: '1 2 3 4 5',
  side: '0 1 2 3 9',
  presentOnAdmission: '1 2 3 9',
  external: '1 2 3 9',
  surgeonRole: '1 2 3',
  route: 'ET IL IM IMPL Inhal IT IV IVITR N O P R SC SL T TD U VAG',
  invoicePayer: '0 1 2 3 4 5 6 7 8 9',
  costMethod: '1 2 3 4 5 6 9',
  episodeType: '1 2 3 4 5',
  readmissionReason: '1 2 3 9',
};

export type CodeList = keyof typeof CODE_LISTS;

const SPLIT = new Map(Object.entries(CODE_LISTS).map(([list, values]) => [list, values.split(' ')]));

export function valuesOf(list: CodeList): readonly string[] {
  return SPLIT.get(list) ?? [];
}

export const CANTONS = 'AG AI AR BE BL BS FR GE GL GR JU LU NE NW OW SG SH SO SZ TG TI UR VD VS ZG ZH'.split(' ');
export const SERVICE_UNITS = 'M000 M050 M100 M200 M300 M400 M500 M600 M700 M800 M850 M900 M950 M960 M970 M990'.split(
  ' ',
);
