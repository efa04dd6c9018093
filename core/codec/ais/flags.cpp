#include "core/codec/ais/names.h"

#include "core/base/text.h"

#include <array>

namespace watchdeck::ais {

namespace {

/// Each country's ISO 3166 code, short name and the maritime identification digits (MIDs) that
/// the ITU has allocated to it.
constexpr std::string_view kAllocations =
    "AD Andorra 202;AE United Arab Emirates 470 471;AF Afghanistan 401;"
    "AG Antigua and Barbuda 304 305;AI Anguilla 301;AL Albania 201;AM Armenia 216;AO Angola 603;"
    "AQ Adélie Land 501;AR Argentina 701;AS American Samoa 559;AT Austria 203;AU Australia 503;"
    "AW Aruba 307;AZ Azerbaijan 423;BA Bosnia and Herzegovina 478;BB Barbados 314;"
    "BD Bangladesh 405;BE Belgium 205;BF Burkina Faso 633;BG Bulgaria 207;BH Bahrain 408;"
    "BI Burundi 609;BJ Benin 610;BM Bermuda 310;BN Brunei 508;BO Bolivia 720;BR Brazil 710;"
    "BS Bahamas 308 309 311;BT Bhutan 410;BW Botswana 611;BY Belarus 206;BZ Belize 312;"
    "CA Canada 316;CC Cocos Islands 523;CD DR Congo 676;CF Central African Republic 612;"
    "CG Congo 615;CH Switzerland 269;CI Côte d’Ivoire 619;CK Cook Islands 518;CL Chile 725;"
    "CM Cameroon 613;CN China 412 413 414;CO Colombia 730;CR Costa Rica 321;CU Cuba 323;"
    "CV Cabo Verde 617;CW Dutch Caribbean 306;CX Christmas Island 516;CY Cyprus 209 210 212;"
    "CZ Czechia 270;DE Germany 211 218;DJ Djibouti 621;DK Denmark 219 220;DM Dominica 325;"
    "DO Dominican Republic 327;DZ Algeria 605;EC Ecuador 735;EE Estonia 276;EG Egypt 622;"
    "ER Eritrea 625;ES Spain 224 225;ET Ethiopia 624;FI Finland 230;FJ Fiji 520;"
    "FK Falkland Islands 740;FM Micronesia 510;FO Faroe Islands 231;FR France 226 227 228;"
    "GA Gabon 626;GB United Kingdom 232 233 234 235;GD Grenada 330;GE Georgia 213;"
    "GF French Guiana 745;GH Ghana 627;GI Gibraltar 236;GL Greenland 331;GM Gambia 629;"
    "GN Guinea 632;GP Guadeloupe 329;GQ Equatorial Guinea 631;GR Greece 237 239 240 241;"
    "GT Guatemala 332;GW Guinea-Bissau 630;GY Guyana 750;HK Hong Kong 477;HN Honduras 334;"
    "HR Croatia 238;HT Haiti 336;HU Hungary 243;ID Indonesia 525;IE Ireland 250;IL Israel 428;"
    "IN India 419;IQ Iraq 425;IR Iran 422;IS Iceland 251;IT Italy 247;JM Jamaica 339;"
    "JO Jordan 438;JP Japan 431 432;KE Kenya 634;KG Kyrgyzstan 451;KH Cambodia 514 515;"
    "KI Kiribati 529;KM Comoros 616 620;KN Saint Kitts and Nevis 341;KP North Korea 445;"
    "KR South Korea 440 441;KW Kuwait 447;KY Cayman Islands 319;KZ Kazakhstan 436;LA Laos 531;"
    "LB Lebanon 450;LC Saint Lucia 343;LI Liechtenstein 252;LK Sri Lanka 417;LR Liberia 636 637;"
    "LS Lesotho 644;LT Lithuania 277;LU Luxembourg 253;LV Latvia 275;LY Libya 642;MA Morocco 242;"
    "MC Monaco 254;MD Moldova 214;ME Montenegro 262;MG Madagascar 647;MH Marshall Islands 538;"
    "MK North Macedonia 274;ML Mali 649;MM Myanmar 506;MN Mongolia 457;MO Macao 453;"
    "MP Northern Mariana Islands 536;MQ Martinique 347;MR Mauritania 654;MS Montserrat 348;"
    "MT Malta 215 229 248 249 256;MU Mauritius 645;MV Maldives 455;MW Malawi 655;MX Mexico 345;"
    "MY Malaysia 533;MZ Mozambique 650;NA Namibia 659;NC New Caledonia 540;NE Niger 656;"
    "NG Nigeria 657;NI Nicaragua 350;NL Netherlands 244 245 246;NO Norway 257 258 259;"
    "NP Nepal 459;NR Nauru 544;NU Niue 542;NZ New Zealand 512;OM Oman 461;"
    "PA Panama 351 352 353 354 355 356 357 370 371 372 373 374;PE Peru 760;"
    "PF French Polynesia 546;PG Papua New Guinea 553;PH Philippines 548;PK Pakistan 463;"
    "PL Poland 261;PM Saint Pierre and Miquelon 361;PN Pitcairn Islands 555;PR Puerto Rico 358;"
    "PS Palestine 443;PT Portugal 204 255 263;PW Palau 511;PY Paraguay 755;QA Qatar 466;"
    "RE Réunion 660;RO Romania 264;RS Serbia 279;RU Russia 273;RW Rwanda 661;SA Saudi Arabia 403;"
    "SB Solomon Islands 557;SC Seychelles 664;SD Sudan 662;SE Sweden 265 266;"
    "SG Singapore 563 564 565 566;SH Saint Helena and Ascension 608 665;SI Slovenia 278;"
    "SK Slovakia 267;SL Sierra Leone 667;SM San Marino 268;SN Senegal 663;SO Somalia 666;"
    "SR Suriname 765;SS South Sudan 638;ST São Tomé and Príncipe 668;SV El Salvador 359;"
    "SY Syria 468;SZ Eswatini 669;TC Turks and Caicos Islands 364;TD Chad 670;"
    "TF French Southern Lands 607 618 635;TG Togo 671;TH Thailand 567;TJ Tajikistan 472;"
    "TL Timor-Leste 550;TM Turkmenistan 434;TN Tunisia 672;TO Tonga 570;TR Türkiye 271;"
    "TT Trinidad and Tobago 362;TV Tuvalu 572;TW Taiwan 416;TZ Tanzania 674 677;UA Ukraine 272;"
    "UG Uganda 675;US United States 303 338 366 367 368 369;UY Uruguay 770;UZ Uzbekistan 437;"
    "VA Vatican City 208;VC Saint Vincent and the Grenadines 375 376 377;VE Venezuela 775;"
    "VG British Virgin Islands 378;VI US Virgin Islands 379;VN Vietnam 574;VU Vanuatu 576 577;"
    "WF Wallis and Futuna Islands 578;WS Samoa 561;YE Yemen 473 475;ZA South Africa 601;"
    "ZM Zambia 678;ZW Zimbabwe 679;";

using FlagTable = std::array<Flag, 1000>;

FlagTable indexByMid()
{
    FlagTable flags;
    for (const std::string_view entry : split(kAllocations, ';')) {
        const auto mids = entry.find_first_of("234567");
        if (mids == std::string_view::npos) {
            continue;
        }
        for (const std::string_view mid : split(entry.substr(mids), ' ')) {
            flags.at(static_cast<std::size_t>(*parseInteger(mid))) = {entry.substr(0, 2),
                                                                      entry.substr(3, mids - 4)};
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
