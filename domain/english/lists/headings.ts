/** What tools wrap around a field's own name. The first group of each is the name. */
export const WRAPPINGS: readonly RegExp[] = [
  /^(?:custom ?field|custom attribute|property|attribute|metadata|meta|cf) ?[([](.+)[)\]]$/i,
  /^(?:custom[ _]?fields?|properties|attributes|fields|metadata|meta|user|resource ?tags)(?:\.|: ?)(?=\S)(?<!user\.)(.+)$/i,
  /^(?:cf|customfield|custom_field)_(\D.*)$/i,
  /^(.+?) ?\((?:metadata|custom|custom field|utc|gmt|local time|optional|required|from [^)]+|out of \d+)\)$/i,
  /^(.+?) ?\((?:(?:utc|gmt) ?[+-][\d:]+|[ecmp][sd]?t|bst|cest|cet|aest|y\/n|yes\/no|[dmy]{2,4}(?:[-/.][dmy]{2,4}){2})\)$/i,
  /^(.+?(?:date|time|timestamp|at|ed))[ _]utc$/i,
  /^(.+)__c$/,
  /^(.+) - (?:selected choice|(?:open-ended )?response)$/i,
  /^([^.]+)\.(?:login|nameWithOwner|displayName|totalCount)$/,
  /^(?:u|sys|hs)_([a-z]+_[a-z_]+)$/,
  /^(.+?) ?[*:]$/,
  /^(?:q\d{1,2}[a-z]?[.:)]|\d{1,2}[.)]) +(\p{L}.+)$/iu,
];

/** What a form tells those who fill it in. */
export const INSTRUCTIONS =
  /\(?(?:please )?(?:select|tick|check|choose|pick|mark) (?:all|any|one|up to|as many|the top)\b[^.)[\]]*?(?:[.)]|$|(?= +[-[]))|\((?:please |optional|\d+ ?(?:=|-|–|to) ?)[^)]*\)|\bon a scale (?:of|from) \d+ ?(?:-|–|to) ?\d+,?|\b(?:in|over|during) the (?:last|past|next) (?:\w+ )?(?:day|week|month|year)s?|\bwould (?:you )?like\b/gi;

export const QUESTION_OPENERS = `what which who whom where when why how do does did is are was were have has had will would can
could may should please overall in to if anything any`;

/** Words of a question that say nothing of what it asks. */
export const QUESTION_FILLERS = `typically usually normally generally currently ever often overall following best describe
describes please kind sort type extent many much else anything something any all get got make s t first most rate us`;

/** Words of a question, then what its answers are called. */
export const ANSWER_NAMES = `
hear heard: source channel way; live located based: location; earn earned: income; old: age; satisfied: satisfaction
recommend: recommendation; tell suggestions thoughts comments feedback: comment feedback; why: reason; easy: ease
add: addition request; like: likes; improve: improvement; often: frequency; far: distance; long: length
important: importance; happy: happiness; useful: usefulness; difficult: difficulty; agree: agreement`;

/** What people do when they fill in a form. */
export const ANSWERING_VERBS = 'answered said ticked selected chose picked voted reported gave';

/** These may stand beside any words of a question: "the income question", "each problem option". */
export const QUESTION_NOUNS = 'question answer option';
