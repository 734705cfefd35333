/** Values that say what they are, under whatever heading. */

/** Keys and tokens with their issuers' prefixes, password hashes, private keys, and URLs that hold a password. */
const SECRETS = [
  /[sr]k_(?:live|test)_\w{8}/,
  /whsec_\w{16}/,
  /sk-[\w-]{20}/,
  /xox[abeprs]-[\w-]{10}/,
  /gh[opsur]_\w{20}|github_pat_\w{20}|glpat-[\w-]{16}/,
  /A[KS]IA[A-Z\d]{16}$/,
  /AIza[\w-]{30}|ya29\.[\w-]{20}/,
  /SG\.[\w-]{16,}\.|shp(?:at|ss)_\w{20}|npm_\w{30}/,
  /(?:Bearer )?eyJ[\w-]{10,}\.[\w-]{10}/,
  /\$(?:2[abxy]|argon2(?:id?|d)|scrypt|pbkdf2[\w-]*|[156yPH])\$\S{16}|(?:pbkdf2|scrypt)[\w:]*\$\S{16}/,
  /-----BEGIN [A-Z ]*PRIVATE KEY/,
  /[a-z][\w+]*:\/\/[^\s:/@]*:[^\s/@]+@/,
  /https:\/\/hooks\.slack\.com\/services\//,
];
const SECRET = new RegExp(`^\\s*(?:${SECRETS.map(({ source }) => source).join('|')})`);

export const isSecret = (value: string | number): boolean => typeof value === 'string' && SECRET.test(value);

/** A United States social security number, a British national insurance number, or a Brazilian CPF. */
export const isNationalId = (value: string): boolean =>
  /^(?:\d{3}-\d\d-\d{4}|[A-Z]{2} ?\d\d ?\d\d ?\d\d ?[A-D]|\d{3}\.\d{3}\.\d{3}-\d\d)$/.test(value);

export function isIban(value: string): boolean {
  const plain = value.replaceAll(' ', '');
  if (!/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(plain)) return false;
  const digits = (plain.slice(4) + plain.slice(0, 4)).replace(/[A-Z]/g, (letter) => `${Number.parseInt(letter, 36)}`);
  return BigInt(digits) % 97n === 1n;
}

/** It starts as the card networks' numbers do, and passes Luhn's check. */
export function isCardNumber(value: string): boolean {
  const digits = value.replace(/[ -]/g, '');
  if (!/^(?:3[47]\d{13}|(?:4\d|5[1-5]|2[2-7]|35|6[0245])\d{14})$/.test(digits)) return false;
  const weighted = [...digits].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)));
  return weighted.reduce((sum, each) => sum + (each > 9 ? each - 9 : each), 0) % 10 === 0;
}
