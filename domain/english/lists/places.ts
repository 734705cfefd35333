/** A country's names, ISO 3166 codes and demonyms. */
const COUNTRIES = `
united_states usa us u.s. u.s.a. united_states_of_america america american
united_kingdom uk u.k. gb gbr great_britain britain british; england english; scotland scottish; wales welsh
afghanistan af afg afghan; albania al alb albanian; algeria dz dza algerian; angola ao ago angolan
argentina ar arg argentine argentinian; armenia am arm armenian; australia au aus australian; austria at aut austrian
azerbaijan az aze azerbaijani; bahamas bs bhs bahamian; bahrain bh bhr bahraini; bangladesh bd bgd bangladeshi
belarus by blr belarusian; belgium be bel belgian; bolivia bo bol bolivian
bosnia_and_herzegovina bosnia ba bih bosnian; botswana bw bwa; brazil br bra brazilian; bulgaria bg bgr bulgarian
cambodia kh khm cambodian; cameroon cm cmr cameroonian; canada ca can canadian; chile cl chl chilean
china cn chn prc chinese; colombia co col colombian; costa_rica cr cri costa_rican; croatia hr hrv croatian
cuba cu cub cuban; cyprus cy cyp cypriot; czech_republic czechia cz cze czech; denmark dk dnk danish
dominican_republic do dom dominican; ecuador ec ecu ecuadorian; egypt eg egy egyptian; el_salvador sv slv salvadoran
estonia ee est estonian; ethiopia et eth ethiopian; fiji fj fji fijian; finland fi fin finnish; france fr fra french
georgia ge geo georgian; germany de deu ger deutschland german; ghana gh gha ghanaian; greece gr grc greek
guatemala gt gtm guatemalan; haiti ht hti haitian; honduras hn hnd honduran; hong_kong hk hkg
hungary hu hun hungarian; iceland is isl icelandic; india in ind indian; indonesia id idn indonesian
iran ir irn iranian; iraq iq irq iraqi; ireland ie irl irish; israel il isr israeli; italy it ita italian
ivory_coast côte_d'ivoire ci civ ivorian; jamaica jm jam jamaican; japan jp jpn japanese; jordan jo jor jordanian
kazakhstan kz kaz kazakh; kenya ke ken kenyan; kuwait kw kwt kuwaiti; laos la lao laotian; latvia lv lva latvian
lebanon lb lbn lebanese; libya ly lby libyan; lithuania lt ltu lithuanian; luxembourg lu lux
madagascar mg mdg malagasy; malaysia my mys malaysian; mali ml mli malian; malta mt mlt maltese; mexico mx mex mexican
moldova md mda moldovan; monaco mc mco; mongolia mn mng mongolian; montenegro me mne montenegrin
morocco ma mar moroccan; mozambique mz moz mozambican; myanmar burma mm mmr burmese; namibia na nam namibian
nepal np npl nepalese nepali; netherlands holland nl nld dutch; new_zealand nz nzl new_zealander
nicaragua ni nic nicaraguan; nigeria ng nga nigerian; north_korea kp prk north_korean
north_macedonia macedonia mk mkd macedonian; norway no nor norwegian; oman om omn omani; pakistan pk pak pakistani
palestine ps pse palestinian; panama pa pan panamanian; paraguay py pry paraguayan; peru pe per peruvian
philippines ph phl filipino philippine; poland pl pol polish; portugal pt prt portuguese
puerto_rico pr pri puerto_rican; qatar qa qat qatari; romania ro rou romanian
russia russian_federation ru rus russian; rwanda rw rwa rwandan; saudi_arabia sa sau saudi; senegal sn sen senegalese
serbia rs srb serbian; singapore sg sgp singaporean; slovakia sk svk slovak; slovenia si svn slovenian
somalia so som somali; south_africa za zaf south_african
south_korea korea republic_of_korea kr kor korean south_korean; spain es esp spanish; sri_lanka lk lka sri_lankan
sudan sd sdn sudanese; sweden se swe swedish; switzerland ch che swiss; syria sy syr syrian; taiwan tw twn taiwanese
tanzania tz tza tanzanian; thailand th tha thai; tunisia tn tun tunisian; turkey türkiye tr tur turkish
uganda ug uga ugandan; ukraine ua ukr ukrainian; united_arab_emirates uae ae emirati; uruguay uy ury uruguayan
uzbekistan uz uzb uzbek; venezuela ve ven venezuelan; vietnam viet_nam vn vnm vietnamese; yemen ye yem yemeni
zambia zm zmb zambian; zimbabwe zw zwe zimbabwean; soviet_union ussr soviet`;

const STATES_AND_PROVINCES = `
alabama al; alaska ak alaskan; arizona az; arkansas ar; california ca californian; colorado co; connecticut ct
delaware de; florida fl floridian; georgia ga; hawaii hi hawaiian; idaho id; illinois il; indiana in; iowa ia
kansas ks; kentucky ky; louisiana la; maine me; maryland md; massachusetts ma; michigan mi; minnesota mn
mississippi ms; missouri mo; montana mt; nebraska ne; nevada nv; new_hampshire nh; new_jersey nj; new_mexico nm
new_york ny; north_carolina nc; north_dakota nd; ohio oh; oklahoma ok; oregon or; pennsylvania pa; rhode_island ri
south_carolina sc; south_dakota sd; tennessee tn; texas tx texan; utah ut; vermont vt; virginia va; washington wa
west_virginia wv; wisconsin wi; wyoming wy; district_of_columbia dc washington_dc; alberta ab; british_columbia bc
manitoba mb; new_brunswick nb; newfoundland_and_labrador newfoundland nl; nova_scotia ns; northwest_territories nt
nunavut nu; ontario on; prince_edward_island pe pei; quebec québec qc; saskatchewan sk; yukon yt; new_south_wales nsw
queensland qld; tasmania tas`;

const REGIONS_AND_CITIES = `
africa african; asia asian; europe european eu; north_america north_american na; south_america south_american
oceania oceanian; antarctica antarctic; latin_america latin_american latam; middle_east middle_eastern
asia_pacific asia-pacific apac; scandinavia scandinavian; new_york new_york_city nyc; los_angeles la; san_francisco sf
philadelphia philly; las_vegas vegas; mumbai bombay; bengaluru bangalore; kyiv kiev; munich münchen`;

export const PLACES = COUNTRIES + STATES_AND_PROVINCES + REGIONS_AND_CITIES;
