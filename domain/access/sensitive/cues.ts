/** The words by which sensitive columns are known. Each is tried on a heading in lower case, with single spaces. */

import { exactly } from '../../text/word-lists.ts';

const any = (phrases: string): string => `(?:${phrases.trim().split(/,\s+/).join('|')})`;
const having = (phrases: string): RegExp => new RegExp(`\\b${any(phrases)}\\b`);

/** What may follow the name of a thing in a column that still holds the thing itself. */
const FORMS =
  any(`hash, hashed, digest, encrypted, enc, plain, plaintext, text, salt, value, string, raw, number, num, no, nr,
  code, full, md, sha, bcrypt, live, test, prod, production, staging, sandbox, old, new, current, temp, optional, required`);
const ending = (phrases: string): RegExp => new RegExp(`\\b${any(phrases)}(?: ${FORMS})*(?: for .+)?$`);

export const CREDENTIAL = ending(`pass ?words?, passwd, pwd, pswd, pass ?code, pass ?phrase, user pass, secrets?,
  (?:stripe|aws|openai|sendgrid|twilio|mailgun|mailchimp|github|slack|google|azure) keys?,
  (?:api|access|secret|private|signing|encryption|auth|licen[cs]e|activation|recovery|master|ssh|session|stream|app) ?keys?,
  (?:api|access|refresh|auth|authentication|oauth|bearer|session|reset|bot|login|security|remember|confirmation|unlock) ?tokens?,
  (?:recovery|backup|door|alarm|gate|lockbox|key safe|access|mfa|otp) codes?, t?otp, t?otp seed, cvv, cvc, card security code,
  security answer, secret answer, connection string, seed phrase, passwort, kennwort, mot de passe, contrasena, senha, wachtwoord`);
/** A credential only if its values are no words: a token may also be a coin, and credentials a degree. */
export const TOKEN = ending('tokens?, jwt, cookie, credentials?');
/** A credential only beside a login. */
export const LOGIN_SECRET = exactly('pass pw hash salt digest');
export const LOGIN = having('user ?name, login');
export const PIN = ending('pin');
/** India's postcode is a PIN code. */
export const POSTAL = having('city, state, district, address');
export const SETTING_VALUE = exactly(`value val setting_value setting_val config_value config_val option_value
  option_val meta_value meta_val`);

export const NATIONAL_ID =
  ending(`ssn, ssn last, ssn last four, social security, social insurance, sin, nino, ni (?:number|no),
  national insurance, national (?:id|identity|identification|identifier), (?:government|govt|citizen|resident) id, passport,
  passport id, driv(?:er|ers|er s|ing) licen[cs]e, identity (?:card|document), itin, tfn, tax file, nhs, medicare number, aadhaa?r,
  cpf, curp, dni, nie, nric, bsn, pesel, pps, ppsn, personnummer, codice fiscale, sozialversicherungsnummer, emirates id`);
/** A company's is printed on its invoices. */
export const TAX_ID = ending('tax ?(?:payer )?(?:id|identification|reference|number|no), tin, utr, pan, nif');
export const BANK = ending(`iban, bban, clabe, bank (?:account|acct|acc|a c|details), sort ?code, bsb, aba, kontonummer,
  (?:routing|transit) (?:number|no), (?:bank|aba|ach) routing, (?:checking|savings|deposit|payee|beneficiary) (?:account|acct)`);
/** A bank account only beside the marks of a bank: most are a ledger's or a customer's. */
export const ACCOUNT = ending('account, acct, acc, a c, routing');
export const OF_BANK = having(
  'bank(?: name)?$, sort ?code, routing, bsb, iban, swift, bic, ifsc, direct (?:deposit|debit)',
);
export const CARD = ending('card, cc, ccn, pan, credit ?card');
export const OTHER_CARD = having('loyalty, library, membership, member, rewards?, sim, job, time, id');
/** Codes that are no person's, whatever they look like. */
export const OF_GOODS = having(
  'sku, part, item, product, order, invoice, tracking, serial, phone, parcel, barcode, imei',
);

export const BIRTH =
  having(`dob, d o b, birth ?(?:date|day|year|dt), (?:date|day|year) (?:of )?birth, bday, yob, born, born on,
  geburtsdatum, date de naissance, fecha de nacimiento, data de nascimento, geboortedatum`);
export const OF_ANIMALS = having('species, breed, pet, animal');

export const HOME =
  having(`(?:home|residential|residence|private|personal) (?:mailing |postal )?(?:address|addr|street),
  home (?:post ?code|postal code|zip), address (?:home|residential)`);
export const STREET = having('address, addr, street');
/** A heading of only these words is the address of whoever the row is about. */
export const OWN_ADDRESS = new RegExp(
  `^(?:${any(`address, addr, street, line, and, full, primary, current, permanent, default, mailing, postal, ship, shipping, bill,
    billing, delivery, to, of, name, number, customer, client, buyer, recipient, employee, patient, member, donor, student, guest,
    tenant, parent, contact, card`)}(?: |$))+$`,
);
export const GIVEN_NAME = having('(?:first|last|given|family) ?name, forename, surname');
export const NAMING =
  /^(?:(?:full|customer|client|contact|billing|shipping|ship|ship to|card) )?name$|^(?:customer|client|recipient)$/;
export const COMPANY = /^(?:company|organi[sz]ation|account|business)(?: name)?$/;
export const COMPANY_SUFFIX = /\b(?:ltd|limited|llc|llp|inc|corp|co|plc|gmbh|pty|group|company)\b|&/i;

const WORKING = `employees?, emp, staff, workers?, personnel, people, contractors?, freelancers?, crew, team members?, payees?,
  headcount, hr`;
export const WORKER = having(WORKING);
export const INDIVIDUAL =
  having(`${WORKING}, persons?, patients?, donors?, members?, students?, pupils?, guests?, candidates?,
  applicants?, volunteers?, buyers?, tenants?, residents?, parents?, borrowers?, policyholders?, attendees?`);
/** People whom a business does not pay. */
export const CUSTOMER =
  having(`customers?, clients?, users?, members?, patients?, donors?, students?, guests?, leads?, contacts?,
  players?, subscribers?, tenants?, borrowers?, accounts?, buyers?`);

export const PAY =
  having(`salary, salaries, wages?, pay, payroll, pay ?rate, remuneration, stipend, severance, paycheck, take home,
  ctc, ote, compa ratio, (?:total|annual|base|target|cash) comp(?:ensation)?, gehalt, salaire, salario, sueldo, stipendio, salaris`);
export const PAY_SCALE = having('budget, min, minimum, max, maximum, mid, midpoint');
/** Says something about pay, or about paying, that is nobody's pay. */
export const ABOUT_PAY = having(`date, id, number, no, code, count, period, run,
  grade, step, level, frequency, cycle, schedule, terms?, days, weeks, hours, year$, month$, ref, reference, method, type, group,
  currency, satisfaction, rating, score, to pay, (?:apple|google|samsung|amazon|shop|co|auto|self|patient|customer|insurance) pay,
  pay (?:per (?:click|view|use|lead)|in|out|later)`);
export const SALARY = exactly('salary wage pay');
export const AMOUNT = /^(?:amount|value|total|figure|rate)(?: \w{3})?$/;
/** Nothing but pay is called this, so with amounts of that size the rest of the heading is beside the point. */
export const PLAIN_PAY = having(
  'salary, wage, (?:gross|net|base|basic|annual|hourly|total|regular) pay, pay (?:rate|per (?:period|year|month))',
);
export const TOTAL_PAY = having('salaries, wages, payroll, expenses?, costs?, bill, spend');
/** Beside a name, these make a table one of staff, whatever it is called. */
export const OF_STAFF = exactly('dept department job_title role position hire_date date_hired manager');
/** Pay where the rows are people who work. */
export const EARNINGS =
  having(`bonus, bonuses, commissions?, comm, comp, compensation, earnings, overtime, tips, pension,
  (?:car|housing|travel|meal|shift|living) allowance,
  deductions?, equity, stock options, rsus?, raise, merit increase, incentive, (?:hourly|daily|day|weekly|monthly|annual) rate,
  rate (?:per )?(?:hour|hr|day), ^rate$, ^base$, ^hourly$`);
export const INCOME = /^(?:(?:annual|monthly|yearly|weekly|household|gross|net) )?income(?: \w{3})?$/;
export const COST_RATE = having('cost rate, hourly cost, cost per (?:hour|hr)');
/** Gives pay away where it stands beside it. */
export const FROM_PAY =
  having(`gross, net, tax, taxes, paye, ni, nic, fica, medicare, social security, withholding, withheld, w h, fed,
  retirement, super, superannuation, benefits, ^k$, contributions?, student loan, ot, regular, (?:labou?r|employer|staff|total) cost`);
/** Hours times a rate. */
export const FROM_RATE = having('cost, amount, total, paid');
export const NOT_PAY =
  having(`sales, revenue, quota, budget, price, bill, billable, billed, billing, charge, invoiced, expenses?,
  hours$, hrs$, days, weeks, years, fte, count, age, leave, score, code`);
export const HOURS = having('hours, hrs, duration');
export const PAYROLL = having(
  'payroll, pay ?slips?, pay ?runs?, pay ?stubs?, paychecks?, salary, salaries, wages?, compensation, bonuses',
);
export const OF_PAYROLL = having('pay (?:date|period|run|element|component), earnings? (?:code|type)');
export const SHIFTS = having('shifts?, rotas?, rosters?, time ?sheets?, time ?cards?');
export const BILLING = having('client, customer, billable');
export const NOBODY = having(
  'jobs?, postings?, positions?, roles?, vacanc(?:y|ies), requisitions?, openings?, bands?, grades?, budgets?',
);
