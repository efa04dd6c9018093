#include "core/codec/ais/names.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <array>

namespace watchdeck::ais {

namespace {

struct Allocation {
    std::string_view code;
    std::string_view country;
    std::string_view mids;
};

/// Each country's ISO 3166 code, short name and the maritime identification digits (MIDs) that
/// the ITU has allocated to it.
constexpr auto kAllocations = std::to_array<Allocation>({
    {"AD", phrase("Andorra"), "202"},
    {"AE", phrase("United Arab Emirates"), "470 471"},
    {"AF", phrase("Afghanistan"), "401"},
    {"AG", phrase("Antigua and Barbuda"), "304 305"},
    {"AI", phrase("Anguilla"), "301"},
    {"AL", phrase("Albania"), "201"},
    {"AM", phrase("Armenia"), "216"},
    {"AO", phrase("Angola"), "603"},
    {"AQ", phrase("Adélie Land"), "501"},
    {"AR", phrase("Argentina"), "701"},
    {"AS", phrase("American Samoa"), "559"},
    {"AT", phrase("Austria"), "203"},
    {"AU", phrase("Australia"), "503"},
    {"AW", phrase("Aruba"), "307"},
    {"AZ", phrase("Azerbaijan"), "423"},
    {"BA", phrase("Bosnia and Herzegovina"), "478"},
    {"BB", phrase("Barbados"), "314"},
    {"BD", phrase("Bangladesh"), "405"},
    {"BE", phrase("Belgium"), "205"},
    {"BF", phrase("Burkina Faso"), "633"},
    {"BG", phrase("Bulgaria"), "207"},
    {"BH", phrase("Bahrain"), "408"},
    {"BI", phrase("Burundi"), "609"},
    {"BJ", phrase("Benin"), "610"},
    {"BM", phrase("Bermuda"), "310"},
    {"BN", phrase("Brunei"), "508"},
    {"BO", phrase("Bolivia"), "720"},
    {"BR", phrase("Brazil"), "710"},
    {"BS", phrase("Bahamas"), "308 309 311"},
    {"BT", phrase("Bhutan"), "410"},
    {"BW", phrase("Botswana"), "611"},
    {"BY", phrase("Belarus"), "206"},
    {"BZ", phrase("Belize"), "312"},
    {"CA", phrase("Canada"), "316"},
    {"CC", phrase("Cocos Islands"), "523"},
    {"CD", phrase("DR Congo"), "676"},
    {"CF", phrase("Central African Republic"), "612"},
    {"CG", phrase("Congo"), "615"},
    {"CH", phrase("Switzerland"), "269"},
    {"CI", phrase("Côte d’Ivoire"), "619"},
    {"CK", phrase("Cook Islands"), "518"},
    {"CL", phrase("Chile"), "725"},
    {"CM", phrase("Cameroon"), "613"},
    {"CN", phrase("China"), "412 413 414"},
    {"CO", phrase("Colombia"), "730"},
    {"CR", phrase("Costa Rica"), "321"},
    {"CU", phrase("Cuba"), "323"},
    {"CV", phrase("Cabo Verde"), "617"},
    {"CW", phrase("Dutch Caribbean"), "306"},
    {"CX", phrase("Christmas Island"), "516"},
    {"CY", phrase("Cyprus"), "209 210 212"},
    {"CZ", phrase("Czechia"), "270"},
    {"DE", phrase("Germany"), "211 218"},
    {"DJ", phrase("Djibouti"), "621"},
    {"DK", phrase("Denmark"), "219 220"},
    {"DM", phrase("Dominica"), "325"},
    {"DO", phrase("Dominican Republic"), "327"},
    {"DZ", phrase("Algeria"), "605"},
    {"EC", phrase("Ecuador"), "735"},
    {"EE", phrase("Estonia"), "276"},
    {"EG", phrase("Egypt"), "622"},
    {"ER", phrase("Eritrea"), "625"},
    {"ES", phrase("Spain"), "224 225"},
    {"ET", phrase("Ethiopia"), "624"},
    {"FI", phrase("Finland"), "230"},
    {"FJ", phrase("Fiji"), "520"},
    {"FK", phrase("Falkland Islands"), "740"},
    {"FM", phrase("Micronesia"), "510"},
    {"FO", phrase("Faroe Islands"), "231"},
    {"FR", phrase("France"), "226 227 228"},
    {"GA", phrase("Gabon"), "626"},
    {"GB", phrase("United Kingdom"), "232 233 234 235"},
    {"GD", phrase("Grenada"), "330"},
    {"GE", phrase("Georgia"), "213"},
    {"GF", phrase("French Guiana"), "745"},
    {"GH", phrase("Ghana"), "627"},
    {"GI", phrase("Gibraltar"), "236"},
    {"GL", phrase("Greenland"), "331"},
    {"GM", phrase("Gambia"), "629"},
    {"GN", phrase("Guinea"), "632"},
    {"GP", phrase("Guadeloupe"), "329"},
    {"GQ", phrase("Equatorial Guinea"), "631"},
    {"GR", phrase("Greece"), "237 239 240 241"},
    {"GT", phrase("Guatemala"), "332"},
    {"GW", phrase("Guinea-Bissau"), "630"},
    {"GY", phrase("Guyana"), "750"},
    {"HK", phrase("Hong Kong"), "477"},
    {"HN", phrase("Honduras"), "334"},
    {"HR", phrase("Croatia"), "238"},
    {"HT", phrase("Haiti"), "336"},
    {"HU", phrase("Hungary"), "243"},
    {"ID", phrase("Indonesia"), "525"},
    {"IE", phrase("Ireland"), "250"},
    {"IL", phrase("Israel"), "428"},
    {"IN", phrase("India"), "419"},
    {"IQ", phrase("Iraq"), "425"},
    {"IR", phrase("Iran"), "422"},
    {"IS", phrase("Iceland"), "251"},
    {"IT", phrase("Italy"), "247"},
    {"JM", phrase("Jamaica"), "339"},
    {"JO", phrase("Jordan"), "438"},
    {"JP", phrase("Japan"), "431 432"},
    {"KE", phrase("Kenya"), "634"},
    {"KG", phrase("Kyrgyzstan"), "451"},
    {"KH", phrase("Cambodia"), "514 515"},
    {"KI", phrase("Kiribati"), "529"},
    {"KM", phrase("Comoros"), "616 620"},
    {"KN", phrase("Saint Kitts and Nevis"), "341"},
    {"KP", phrase("North Korea"), "445"},
    {"KR", phrase("South Korea"), "440 441"},
    {"KW", phrase("Kuwait"), "447"},
    {"KY", phrase("Cayman Islands"), "319"},
    {"KZ", phrase("Kazakhstan"), "436"},
    {"LA", phrase("Laos"), "531"},
    {"LB", phrase("Lebanon"), "450"},
    {"LC", phrase("Saint Lucia"), "343"},
    {"LI", phrase("Liechtenstein"), "252"},
    {"LK", phrase("Sri Lanka"), "417"},
    {"LR", phrase("Liberia"), "636 637"},
    {"LS", phrase("Lesotho"), "644"},
    {"LT", phrase("Lithuania"), "277"},
    {"LU", phrase("Luxembourg"), "253"},
    {"LV", phrase("Latvia"), "275"},
    {"LY", phrase("Libya"), "642"},
    {"MA", phrase("Morocco"), "242"},
    {"MC", phrase("Monaco"), "254"},
    {"MD", phrase("Moldova"), "214"},
    {"ME", phrase("Montenegro"), "262"},
    {"MG", phrase("Madagascar"), "647"},
    {"MH", phrase("Marshall Islands"), "538"},
    {"MK", phrase("North Macedonia"), "274"},
    {"ML", phrase("Mali"), "649"},
    {"MM", phrase("Myanmar"), "506"},
    {"MN", phrase("Mongolia"), "457"},
    {"MO", phrase("Macao"), "453"},
    {"MP", phrase("Northern Mariana Islands"), "536"},
    {"MQ", phrase("Martinique"), "347"},
    {"MR", phrase("Mauritania"), "654"},
    {"MS", phrase("Montserrat"), "348"},
    {"MT", phrase("Malta"), "215 229 248 249 256"},
    {"MU", phrase("Mauritius"), "645"},
    {"MV", phrase("Maldives"), "455"},
    {"MW", phrase("Malawi"), "655"},
    {"MX", phrase("Mexico"), "345"},
    {"MY", phrase("Malaysia"), "533"},
    {"MZ", phrase("Mozambique"), "650"},
    {"NA", phrase("Namibia"), "659"},
    {"NC", phrase("New Caledonia"), "540"},
    {"NE", phrase("Niger"), "656"},
    {"NG", phrase("Nigeria"), "657"},
    {"NI", phrase("Nicaragua"), "350"},
    {"NL", phrase("Netherlands"), "244 245 246"},
    {"NO", phrase("Norway"), "257 258 259"},
    {"NP", phrase("Nepal"), "459"},
    {"NR", phrase("Nauru"), "544"},
    {"NU", phrase("Niue"), "542"},
    {"NZ", phrase("New Zealand"), "512"},
    {"OM", phrase("Oman"), "461"},
    {"PA", phrase("Panama"), "351 352 353 354 355 356 357 370 371 372 373 374"},
    {"PE", phrase("Peru"), "760"},
    {"PF", phrase("French Polynesia"), "546"},
    {"PG", phrase("Papua New Guinea"), "553"},
    {"PH", phrase("Philippines"), "548"},
    {"PK", phrase("Pakistan"), "463"},
    {"PL", phrase("Poland"), "261"},
    {"PM", phrase("Saint Pierre and Miquelon"), "361"},
    {"PN", phrase("Pitcairn Islands"), "555"},
    {"PR", phrase("Puerto Rico"), "358"},
    {"PS", phrase("Palestine"), "443"},
    {"PT", phrase("Portugal"), "204 255 263"},
    {"PW", phrase("Palau"), "511"},
    {"PY", phrase("Paraguay"), "755"},
    {"QA", phrase("Qatar"), "466"},
    {"RE", phrase("Réunion"), "660"},
    {"RO", phrase("Romania"), "264"},
    {"RS", phrase("Serbia"), "279"},
    {"RU", phrase("Russia"), "273"},
    {"RW", phrase("Rwanda"), "661"},
    {"SA", phrase("Saudi Arabia"), "403"},
    {"SB", phrase("Solomon Islands"), "557"},
    {"SC", phrase("Seychelles"), "664"},
    {"SD", phrase("Sudan"), "662"},
    {"SE", phrase("Sweden"), "265 266"},
    {"SG", phrase("Singapore"), "563 564 565 566"},
    {"SH", phrase("Saint Helena and Ascension"), "608 665"},
    {"SI", phrase("Slovenia"), "278"},
    {"SK", phrase("Slovakia"), "267"},
    {"SL", phrase("Sierra Leone"), "667"},
    {"SM", phrase("San Marino"), "268"},
    {"SN", phrase("Senegal"), "663"},
    {"SO", phrase("Somalia"), "666"},
    {"SR", phrase("Suriname"), "765"},
    {"SS", phrase("South Sudan"), "638"},
    {"ST", phrase("São Tomé and Príncipe"), "668"},
    {"SV", phrase("El Salvador"), "359"},
    {"SY", phrase("Syria"), "468"},
    {"SZ", phrase("Eswatini"), "669"},
    {"TC", phrase("Turks and Caicos Islands"), "364"},
    {"TD", phrase("Chad"), "670"},
    {"TF", phrase("French Southern Lands"), "607 618 635"},
    {"TG", phrase("Togo"), "671"},
    {"TH", phrase("Thailand"), "567"},
    {"TJ", phrase("Tajikistan"), "472"},
    {"TL", phrase("Timor-Leste"), "550"},
    {"TM", phrase("Turkmenistan"), "434"},
    {"TN", phrase("Tunisia"), "672"},
    {"TO", phrase("Tonga"), "570"},
    {"TR", phrase("Türkiye"), "271"},
    {"TT", phrase("Trinidad and Tobago"), "362"},
    {"TV", phrase("Tuvalu"), "572"},
    {"TW", phrase("Taiwan"), "416"},
    {"TZ", phrase("Tanzania"), "674 677"},
    {"UA", phrase("Ukraine"), "272"},
    {"UG", phrase("Uganda"), "675"},
    {"US", phrase("United States"), "303 338 366 367 368 369"},
    {"UY", phrase("Uruguay"), "770"},
    {"UZ", phrase("Uzbekistan"), "437"},
    {"VA", phrase("Vatican City"), "208"},
    {"VC", phrase("Saint Vincent and the Grenadines"), "375 376 377"},
    {"VE", phrase("Venezuela"), "775"},
    {"VG", phrase("British Virgin Islands"), "378"},
    {"VI", phrase("US Virgin Islands"), "379"},
    {"VN", phrase("Vietnam"), "574"},
    {"VU", phrase("Vanuatu"), "576 577"},
    {"WF", phrase("Wallis and Futuna Islands"), "578"},
    {"WS", phrase("Samoa"), "561"},
    {"YE", phrase("Yemen"), "473 475"},
    {"ZA", phrase("South Africa"), "601"},
    {"ZM", phrase("Zambia"), "678"},
    {"ZW", phrase("Zimbabwe"), "679"},
});

using FlagTable = std::array<Flag, 1000>;

FlagTable indexByMid()
{
    FlagTable flags;
    for (const auto& [code, country, mids] : kAllocations) {
        for (const std::string_view mid : split(mids, ' ')) {
            flags.at(static_cast<std::size_t>(*parseInteger(mid))) = {code, country};
        }
    }
    return flags;
}

/// ITU-R M.585. Beacons give 970 to 974, which are allocated to nobody.
std::uint32_t midOf(std::uint32_t mmsi)
{
    if (mmsi < 10'000'000) {
        return mmsi / 10'000; // 00MIDxxxx, a coast station
    }
    if (mmsi < 100'000'000 || mmsi / 100'000'000 == 8) {
        return mmsi / 100'000 % 1000; // 0MIDxxxxx, a group; 8MIDxxxxx, a handheld
    }
    if (mmsi / 1'000'000 == 111) {
        return mmsi / 1000 % 1000; // 111MIDxxx, an aircraft
    }
    if (mmsi >= 980'000'000) {
        return mmsi / 10'000 % 1000; // 98MIDxxxx, a daughter craft; 99MIDxxxx, an aid
    }
    return mmsi / 1'000'000;
}

} // namespace

std::optional<Flag> flagOf(Mmsi mmsi)
{
    static const FlagTable kFlags = indexByMid();
    if (mmsi.value > 999'999'999) {
        return std::nullopt;
    }
    const Flag& flag = kFlags.at(midOf(mmsi.value));
    return flag.code.empty() ? std::nullopt : std::optional(flag);
}

} // namespace watchdeck::ais
