/** Particular words, then the general words that cover them. */
export const BROADER = `
employee customer user member student contact candidate patient player author staff: person
engineer technician manager agent clerk secretary analyst teacher nurse representative driver: employee staff
singer musician painter sculptor actor composer band: artist
gymnast swimmer wrestler runner cyclist boxer: athlete player; surgeon dentist pediatrician: doctor physician
senator governor mayor president congressman: politician official
airline manufacturer publisher supplier bank studio: company
school university college hospital: institution organization
city country state region address county district town: location place; church museum library tower hotel: building
car truck van bus motorcycle bike: vehicle; dog cat bird horse cow pig sheep: animal pet
laptop phone tablet printer: device; invoice report contract letter form: document
book magazine journal newspaper: publication; song album: music
meeting concert party wedding conference festival match competition exhibition: event; sport game hobby: activity
payment purchase sale refund deposit withdrawal transfer: transaction; bug incident complaint: ticket issue
email phone: contact; surname forename nickname first_name last_name: name; year month day: date
hour minute second: time duration; length width height area: size; price salary fee balance budget: amount
fruit vegetable cake bread meat: food; wine beer coffee tea juice: drink beverage; medal trophy: award
film episode: show`;

/** Words that are not synonyms, but that a schema may hold one of where a user says another. */
export const NEAR = `
price amount total value cost; revenue amount total value; sale order deal; spend amount total; budget money amount
customer user member guest subscriber; customer company account; supplier manufacturer brand; product service
product model; employee agent representative owner; manager head director leader; team department group
faculty department school; name title; description note comment detail text; status result outcome stage
type model class series; category segment; city location address hometown; country origin nationality
region state county district; room office; store branch location; date time year; duration minute hour second
rating rank score; score result; size capacity; priority severity; job title role rank; code abbreviation symbol
order invoice; project task; course program section; channel source; shipment order; match race competition
staff member; type method; rank level; coach instructor; audience attendee; flight trip route; event activity
author creator artist; subject content; population people; age birth`;
