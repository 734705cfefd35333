import { wordSet } from '../../text/word-lists.ts';

/** Nouns whose kind in a table is not that of their commonest sense in WordNet. */
export const KINDS = `
person people customer client staff personnel user member contact lead agent rep representative admin: person
owner assignee reporter requester requestor approver reviewer attendee invitee payee mentee enrollee: person
advisor faculty host guest player driver manager head principal chair captain coach pilot guide patient: person
subscriber follower freelancer stakeholder author editor director producer artist friend individual: person
human operator employee candidate judge dependent crew: person
company department team organisation organization business firm vendor supplier manufacturer maker: organisation
publisher carrier shipper airline bank school college university institution agency club party brand: organisation
label band division employer committee partner provider distributor retailer reseller startup studio: organisation
charity ministry network account merchant: organisation
city address location country state province county region district town village street place site venue: place
area zone continent territory store shop branch office warehouse building room floor campus station: place
airport port stadium park hometown birthplace headquarters destination origin residence nation postcode: place
zipcode facility factory plant hospital museum farm property apartment hotel: place
restaurant market depot: place
event meeting appointment order booking reservation visit trip flight match game race concert: event
competition tournament election session conference sale purchase payment transaction shipment delivery: event
incident accident call interview performance exhibition festival wedding exam workshop webinar ceremony: event
campaign shift debate lesson outage: event
product item name type category class course number date time title rank status code line set series: thing
system record book film movie song model part unit stock style subject topic position role case ticket: thing
issue source level list table column field value rate score point result charge price cost grade share: thing
size section group job mobile membership outcome industry: thing`;

/** Nouns that may be everybody in a table of customers or staff, as "pensioners" and "nurses" may not. */
export const CROWDS =
  wordSet(`person people folk guy individual human customer client user member contact account buyer shopper purchaser consumer guest
  visitor diner patron subscriber follower reader player learner student pupil patient tenant resident donor supporter
  passenger rider borrower policyholder cardholder applicant participant attendee respondent lead prospect seller
  employee staff worker colleague teammate coworker personnel earner spender payer name`);

/** Nouns for one go of whatever is done, which say nothing of what befell it as "refund" or "complaint" do. */
export const OCCURRENCES = wordSet(`job load drop run fill trip visit event transaction interval reading case line
  parcel occurrence occasion entry lesson session booking appointment call game match ride journey shift order sale
  purchase payment charge ticket request application enquiry inquiry response submission delivery shipment stay meeting
  label pickup haul batch claim report inspection consultation consult class gig tour service`);
