/** Particular words of business, then the general words that cover them. WordNet gives those of other subjects. */
export const BROADER = `
employee customer user member student contact candidate patient staff: person
engineer technician manager agent clerk secretary analyst teacher nurse representative driver: employee staff
manufacturer supplier bank: company; city country state region address county district town: location place
car truck van bus motorcycle bike: vehicle; laptop phone tablet printer: device
invoice report contract letter form: document; meeting party wedding conference: event
payment purchase sale refund deposit withdrawal transfer: transaction; bug incident complaint: ticket issue
email phone: contact; surname forename nickname first_name last_name: name; year month day: date
hour minute second: time duration; length width height area: size; price salary fee balance budget: amount`;

/** Words that are not synonyms, but that a schema may hold one of where a user says another. */
export const NEAR = `
price amount total value cost; revenue amount total value; sale order deal; spend amount total; budget money amount
customer user member guest subscriber; customer company account; supplier manufacturer brand; product service
product model; employee agent representative owner; manager head director leader; team department group
name title; description note comment detail text; status result outcome stage; type model class; category segment
city location address; country origin nationality; region state county district; room office; store branch location
branch depot yard site outlet; clinic practice site; warehouse depot site location
date time year; duration minute hour second; rating rank score; score result; size capacity; priority severity
job title role rank; order invoice; project task; channel source; shipment order; staff member; type method
rank level; trip route; event activity; age birth`;
