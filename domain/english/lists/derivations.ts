/** Words of one family that WordNet joins weakly, through a third word or not at all. */
export const DERIVATIONS = `
found founder foundation founding; hire hiring; nation national nationality; weigh weight; high height; long length
wide width; deep depth; enrol enroll enrollment enrolment; direct director; sell sale seller; bear born birth
die dead death; pay payment payer payee; assign assignee assignment; ship shipment shipping shipper
own owner ownership; member membership; citizen citizenship; lose loss loser; win winner winning
expire expiry expiration; rate rating; populate population populous; rank ranking; sign_up signup; log_in login
check_in checkin; check_out checkout; advise advisor adviser; manage manager management
cancel cancellation; resign resignation; terminate termination; renew renewal; approve approval approver; clean cleanliness
convert conversion; subscribe subscription subscriber; donate donation donor; refer referral referrer; complain complaint
earn earner earnings; apply application applicant applied; employ employee employer employment; produce product production producer; attend attendance attendee`;
