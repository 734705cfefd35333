/** Words that people say, then the words of columns that are near them in English and another figure in business. */
export const CONTRASTS = `
price: cost; profit margin markup: revenue sale income earnings amount total value price cost
revenue sale turnover: profit margin cost price fee; budget forecast target: cost amount total spend actual price
discount: refund cost price; refund: discount payment transaction; salary wage: bonus; tax: fee cost; balance: amount total
rating: price fee cost`;
