import { wordSet } from '../../text/word-lists.ts';

/** Common given names of many countries. Enough of them in a column show that it holds people, whatever its heading. */
export const GIVEN_NAMES =
  wordSet(`aaron abdul abigail ada adam adrian ahmed aidan aiko aisha alan albert alejandro alex
  alexander alexandra ali alice alicia alison amanda amara amelia amina amir amit amy ana anders andre andrea andrew andy
  angela anil anita anjali ann anna anne annie anthony antonio arjun arthur asha ashley astrid ava barbara bea beatriz becky
  ben benjamin beth betty bianca bob brandon brenda brian bruce bruno caleb callum camila carl carla carlos carmen carol
  caroline catherine charles charlie charlotte chen cheryl chloe chris christina christine christopher claire clara colin
  connor craig cynthia daisy dan dana daniel daniela danny darren dave david deborah deepak denise dennis derek dev diana
  diane diego dmitri dominic donald donna dorothy douglas dylan eddie edward elena eli elias elijah elizabeth ella ellen
  ellie emeka emil emily emma eric erica erik erin esther ethan eva evan evelyn farah fatima felix fernando finn fiona
  frances francisco frank fred freya gabriel gabriela gareth gary gavin gemma george gina giulia gloria gordon grace graham
  greg gregory greta hamza hana hannah hans harriet harry hassan heather hector helen henry hiro holly hugh hugo ian ibrahim
  igor imani imran ines ingrid irene iris isaac isabel isabella isla ivan jack jackie jacob jake jamal james jamie jan jane
  janet jasmine jason javier jean jeff jeffrey jennifer jenny jeremy jess jesse jessica jill jim jo joan joanna joe joel johan
  john jonah jonas jonathan jordan jorge jose joseph josh joshua joyce juan judith judy julia julian julie justin kai karen
  karim karl kate katherine kathleen katie keith kelly ken kenji kenneth kevin kieran kim kimberly kofi kwame kyle lara lars
  laura lauren layla leah lee leila lena leo leon lewis li liam lily linda lisa logan louis louise luca lucas lucia lucy luis
  lukas luke lydia malik manuel marco marcus margaret maria marie mario mark marta martha martin mary mason mateo matt
  matthew max maya megan mei melissa mia michael michelle miguel mike milo min mina miriam mohamed mohammed molly monica
  muhammad nadia nancy naomi natalia natalie natasha nathan neha neil niamh nicholas nick nicole nikhil nina noah noor nora
  olga oliver olivia omar oscar owen pablo pamela paolo patricia patrick paul paula pedro peter petra phil philip pierre
  pooja priya rachel rafael rahul raj ravi raymond rebecca ricardo richard rita rob robert roberto robin roger rohan ronald
  rosa rose ross ruby ruth ryan sally sam samantha samir samuel sandra sanjay sara sarah scott sean sebastian sergio shannon
  sharon simon simone siobhan sofia sonia sophia sophie stefan stella stephanie stephen steve steven stuart sunita susan sven
  tanya tara tariq teresa tess theo thomas tim timothy tina tobias toby tom tomas tony tracy tyler valentina vanessa vera
  victor victoria vikram vincent walter wei wendy will william xavier yara yasmin yuki yusuf zach zainab zara zoe`);
