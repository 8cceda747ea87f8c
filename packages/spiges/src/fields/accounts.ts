// The accounts of a cost unit. Each list is in the order of the federal rules that are numbered after it.

export const accounts = (numbers: string, suffix = ''): string[] =>
  numbers.split(' ').map((number) => `ktr_${number}${suffix}`);

export const REVENUES = accounts('61 62 65 66 68');

export const COSTS = [
  ...accounts('4001 4002 4012 4011 40_rest 4051 4052 3801 3802 3811 3812 480 485 486'),
  ...accounts('10 20 21 23 24 25 26 27 28 29 30 31_1_5 31_6a2 31_6b1 31_6b2 31_6a1 31_6b3 31_6b4 31_6b5'),
  ...accounts('32 33 34 35 36 38 39 40 41 42 43 44 45 77'),
];

/** Anlagenutzungskosten: the costs of using buildings and equipment. */
export const ASSET_COSTS = [
  ...accounts('10 20 21 23 24 25 26 27 28 29 30 31_1_5 31_6a1 31_6a2 31_6b1 31_6b2 31_6b3 31_6b4', '_ank'),
  ...accounts('32 33 34 31_6b5 35 36 38 39 40 41 42 43 44 45 77', '_ank'),
];

export const ALL_ACCOUNTS = [
  ...REVENUES,
  ...COSTS,
  ...ASSET_COSTS,
  ...accounts('60 69 697 nicht_pb 44_vkl 44_rekole kosten_65'),
];
